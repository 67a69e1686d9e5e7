package org.frostwatch.agent.input.logfile.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Magnus;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.RainForm;
import org.frostwatch.agent.input.logfile.series.RowSpool;
import org.frostwatch.agent.input.logfile.series.TimedRows;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LineFaults;
import org.jspecify.annotations.Nullable;

/** Converts the chosen series of one table, and derives the channels that it has only in parts. */
public final class TableConverter {
    /**
     * What is known besides the headings and the values.
     *
     * @param rain null unless the user has said how it was counted
     * @param missing the user's own codes
     * @param preambleUnit of temperatures, if it is stated above the table
     * @param exact whether Frostwatch wrote the table, so that every value is as it is to be used
     * @param severalLogs whether a unit may be meant for another file, so that one stated here comes first
     */
    public record ConversionOptions(
            Map<ColumnRole, Unit> units,
            @Nullable RainForm rain,
            List<Double> missing,
            @Nullable Unit preambleUnit,
            boolean designYear,
            boolean exact,
            boolean severalLogs) {}

    /** A channel or a probe of the converted rows. */
    public record ConvertedSeries(ColumnRole role, int slot, String column, String method, long usualMs) {}

    private final List<SeriesConverter> converters = new ArrayList<>();
    private final List<ConvertedSeries> outputs = new ArrayList<>();
    private final FileNotes findings;
    private final LineFaults impossible = new LineFaults();
    private int airSlot;
    private int dewSlot;
    private int diffuseSlot;
    private int directSlot;

    /**
     * Goes through the rows to settle each unit, and how rain was counted.
     *
     * @param rows sorted, with one for each instant
     */
    public TableConverter(List<Series> all, RowSpool rows, ConversionOptions options, FileNotes findings) {
        this.findings = findings;
        Series.survey(all, rows);
        Map<ColumnRole, Unit> units = UnitChoice.of(all, options, findings);
        for (Series series : all) {
            var converter = new SeriesConverter(series, requireNonNull(units.get(series.role())), options);
            if (series.role().quantity() != Quantity.RAIN || options.exact() || isRainData(converter, rows, options)) {
                converters.add(converter);
                if (!series.role().isHelper()) {
                    outputs.add(output(series.role(), converter, series.field().name(), converter.method()));
                }
            }
        }
        deriveHumidity();
        deriveGlobalSun();
    }

    public List<ConvertedSeries> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    /** Converts a row in place. Rows must come in order of time. */
    public void convert(long[] row) {
        for (SeriesConverter converter : converters) {
            row[converter.series().slot()] = Double.doubleToRawLongBits(converter.next(row));
        }
        if (dewSlot > 0) {
            double pct = Magnus.humidityPct(value(row, airSlot), value(row, dewSlot));
            boolean sound = ColumnRole.AIR.canBeTrue(value(row, airSlot)) && Double.isFinite(pct);
            row[dewSlot] = sound ? Double.doubleToRawLongBits(Numbers.round(pct, 2)) : TimedRows.NO_VALUE;
        }
        if (directSlot > 0) {
            row[directSlot] =
                    Double.doubleToRawLongBits(Numbers.tidy(value(row, directSlot) + value(row, diffuseSlot)));
        }
        for (ConvertedSeries output : outputs) {
            double value = value(row, output.slot);
            if (!Double.isNaN(value) && !output.role.canBeTrue(value)) {
                impossible.add(
                        (int) row[TimedRows.LINE],
                        impossible.isListing() ? output.role.key() + " would be " + (float) value : "");
            }
        }
    }

    /** After the last row. */
    public void report(long rows) {
        converters.forEach(converter -> converter.report(findings));
        impossible.report("value", "rejected as impossible", findings);
        if (10 * impossible.count() > rows && impossible.count() > 1) {
            findings.warn("so many impossible values suggest a wrong column or unit. Check them with `frostwatch"
                    + " inspect`, and give --column, --unit or --missing");
        }
    }

    private boolean isRainData(SeriesConverter converter, RowSpool rows, ConversionOptions options) {
        var choice = new RainChoice(converter.series(), options, findings);
        RowSpool.Cursor row = rows.cursor();
        int slot = converter.series().slot();
        while (row.next()) {
            choice.add(row.get(TimedRows.TIME), converter.plain(row.value(slot)));
        }
        Optional<RainAmounts> amounts = choice.decide(rows.size());
        amounts.ifPresent(converter::countRainAs);
        return amounts.isPresent();
    }

    private void deriveHumidity() {
        SeriesConverter air = find(ColumnRole.AIR);
        SeriesConverter dew = find(ColumnRole.DEW_POINT);
        if (air != null && dew != null && find(ColumnRole.HUMIDITY) == null) {
            airSlot = air.series().slot();
            dewSlot = dew.series().slot();
            outputs.add(
                    1, output(ColumnRole.HUMIDITY, dew, dew.series().field().name(), "a dew point in " + dew.method()));
            findings.warn("there is no humidity, so it is computed from the dew point "
                    + dew.series().name());
        }
    }

    private void deriveGlobalSun() {
        SeriesConverter diffuse = find(ColumnRole.of(Channel.SOLAR_DIFFUSE));
        SeriesConverter direct = find(ColumnRole.DIRECT_SUN);
        ColumnRole global = ColumnRole.of(Channel.SOLAR_GLOBAL);
        if (diffuse != null && direct != null && find(global) == null) {
            diffuseSlot = diffuse.series().slot();
            directSlot = direct.series().slot();
            String name = direct.series().field().name() + " + "
                    + diffuse.series().field().name();
            outputs.add(output(global, direct, name, direct.method()));
        }
    }

    private static ConvertedSeries output(ColumnRole role, SeriesConverter from, String column, String method) {
        return new ConvertedSeries(
                role, from.series().slot(), column, method, from.series().usualMs());
    }

    private @Nullable SeriesConverter find(ColumnRole role) {
        return converters.stream()
                .filter(each -> each.series().role().equals(role))
                .findFirst()
                .orElse(null);
    }

    private static double value(long[] row, int slot) {
        return Double.longBitsToDouble(row[slot]);
    }
}
