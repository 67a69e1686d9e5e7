package org.frostwatch.agent.model.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.frostwatch.agent.core.toml.Row;
import org.frostwatch.agent.core.toml.TomlSection;

/** A measured curve. Each but the pore table replaces one of Künzel's formulas. */
@SuppressWarnings("ImmutableEnumChecker") // A row is a record of two numbers.
public enum TableLaw {
    PORES(new Row(1e-12, 0), new Row(0.1, 1)),
    WATER_BY_HUMIDITY(new Row(0, 0), new Row(1, 1000)),
    DIFFUSIVITY_BY_WATER(new Row(0, 1e-300), new Row(1000, 1e12)),
    VAPOUR_PERMEABILITY_BY_WATER(new Row(0, 0), new Row(1000, 1e-8)),
    CONDUCTIVITY_BY_WATER(new Row(0, 1e-3), new Row(1000, 100));

    private final Row min;
    private final Row max;

    TableLaw(Row min, Row max) {
        this.min = min;
        this.max = max;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Optional<List<Row>> read(TomlSection section) {
        Optional<List<Row>> found = section.rows(key(), min, max);
        if (found.isPresent() && (this == PORES || this == WATER_BY_HUMIDITY)) {
            List<Row> rows = found.get();
            for (int i = 1; i < rows.size(); i++) {
                if (rows.get(i).y() < rows.get(i - 1).y()) {
                    throw section.problem(key(), "must not fall in its second column; see row " + (i + 1));
                }
            }
            if (rows.get(rows.size() - 1).y() == rows.get(0).y()) {
                throw section.problem(key(), "needs at least two rows, and must rise from the first to the last");
            }
        }
        return found;
    }
}
