package org.frostwatch.agent.input.logfile.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.jspecify.annotations.Nullable;

/** Which field of a table plays each role. Where two are equally likely to be the outside air, the user must say. */
public final class ColumnChooser {
    /** In place of a column: the channel is left out. */
    public static final String NONE = "none";

    /**
     * What the user has said.
     *
     * @param select words in the name of the sensor to use, or empty
     * @param inside whether the table is from an indoor logger
     * @param severalLogs whether a wish may be meant for another file
     */
    public record ColumnOptions(Map<ColumnRole, String> columns, String select, boolean inside, boolean severalLogs) {}

    private final List<TableField> fields;
    private final ColumnOptions options;
    private final FileNotes findings;
    private final Map<ColumnRole, TableField> chosen = new LinkedHashMap<>();
    private final Set<ColumnRole> named = new HashSet<>();
    private final boolean selects;

    public ColumnChooser(List<TableField> fields, ColumnOptions options, FileNotes findings) {
        this.fields = fields;
        this.options = options;
        this.findings = findings;
        selects = !options.select.isEmpty() && fields.stream().anyMatch(field -> field.mentions(options.select));
        options.columns.forEach(this::takeNamed);
        Map<ColumnRole, List<TableField>> candidates = new LinkedHashMap<>();
        // The temperature comes first, because its sensor settles a tie for the others.
        candidates.put(ColumnRole.AIR, new ArrayList<>());
        for (TableField field : fields) {
            ColumnRole role = roleOf(field);
            if (role != null && field.count() > 0 && !chosen.containsValue(field)) {
                candidates.computeIfAbsent(role, unused -> new ArrayList<>()).add(field);
            }
        }
        candidates.forEach((role, all) -> {
            if (!named.contains(role)) {
                takeBest(role, selected(role, all));
            }
        });
    }

    public Map<ColumnRole, TableField> chosen() {
        return Collections.unmodifiableMap(chosen);
    }

    /** The roles for which the user's column was found here. */
    public Set<ColumnRole> named() {
        return Collections.unmodifiableSet(named);
    }

    /** Whether the sensor that the user selected is here. */
    public boolean selects() {
        return selects;
    }

    private @Nullable ColumnRole roleOf(TableField field) {
        ColumnRole role = field.meaning().role();
        if (role == null || !options.inside || role.isInside()) {
            return role;
        }
        ColumnRole inner =
                ColumnRole.of(role.equals(ColumnRole.AIR) ? Channel.INSIDE_TEMPERATURE : Channel.INSIDE_HUMIDITY);
        if (role.isOutsideAir()) {
            return fields.stream().anyMatch(each -> inner.equals(each.meaning().role())) ? null : inner;
        }
        return role.equals(ColumnRole.DEW_POINT) || role.target() instanceof Probe ? role : null;
    }

    private void takeNamed(ColumnRole role, String text) {
        if (NONE.equalsIgnoreCase(text)) {
            named.add(role);
            return;
        }
        List<TableField> found =
                fields.stream().filter(field -> field.isCalled(text)).toList();
        if (found.isEmpty()) {
            found = fields.stream().filter(field -> field.mayBeCalled(text)).toList();
        }
        if (options.severalLogs) {
            found = found.stream().filter(field -> !isOtherThan(role, field)).toList();
        }
        found = narrowed(selected(role, found), field -> role.equals(roleOf(field)));
        if (found.size() > 1) {
            throw findings.refusal(FileNotes.quote(text) + " fits more than one column or sensor for " + role.key()
                    + ": " + names(found) + ". Give the whole name or the column's number, or --select the sensor");
        }
        if (!found.isEmpty()) {
            named.add(role);
            chosen.put(role, found.get(0));
        }
    }

    private static boolean isOtherThan(ColumnRole role, TableField field) {
        ColumnRole own = field.meaning().role();
        return own != null && own.quantity() != role.quantity();
    }

    /** The air must come from the selected sensor. Rain and the like may come from another. */
    private List<TableField> selected(ColumnRole role, List<TableField> all) {
        if (!selects) {
            return all;
        }
        List<TableField> kept =
                all.stream().filter(field -> field.mentions(options.select)).toList();
        boolean sensorHasAir = fields.stream()
                .anyMatch(field -> field.mentions(options.select) && ColumnRole.AIR.equals(roleOf(field)));
        if (kept.isEmpty()) {
            return role.isOutsideAir() && sensorHasAir && all.size() > 1 ? kept : all;
        }
        return narrowed(kept, field -> field.hasLabel(options.select));
    }

    private void takeBest(ColumnRole role, List<TableField> all) {
        if (all.size() <= 1) {
            all.forEach(field -> chosen.put(role, field));
            return;
        }
        List<TableField> best = highest(all, field -> field.meaning().rank());
        TableField air = chosen.get(ColumnRole.AIR);
        if (air != null) {
            best = highest(best, field -> kinship(field, air));
        }
        TableField first = highest(best, field -> (int) field.count()).get(0);
        boolean tie = best.stream().anyMatch(field -> !field.equals(first) && !areTwins(field, first));
        String cure = "--column " + role.key() + "=NAME";
        if (tie && (role.isOutsideAir() || (options.inside && role.isInside()))) {
            throw findings.refusal("more than one column or sensor could be " + role.key() + ": " + names(best)
                    + ". Name one with " + cure + " (under [log.columns]), or its sensor with --select");
        }
        boolean ofAPlace = role.quantity() == Quantity.TEMPERATURE || role.quantity() == Quantity.HUMIDITY;
        if (tie && ofAPlace) {
            if (!role.isHelper()) {
                findings.warn(
                        role.key() + " is left out, because it could be any of " + names(best) + ". Give " + cure);
            }
            return;
        }
        chosen.put(role, first);
        List<TableField> others = (ofAPlace ? all : best)
                .stream()
                        .filter(field -> !field.equals(first) && !areTwins(field, first))
                        .toList();
        if (!others.isEmpty() && !role.isHelper()) {
            findings.warn(role.key() + " is taken from " + FileNotes.quote(first.name()) + ", not from " + names(others)
                    + ". Otherwise give " + cure);
        }
    }

    /** One sensor in two units, or as a sample and as a mean. */
    private static boolean areTwins(TableField one, TableField other) {
        String trimmings = Vocabulary.SCALES + "|" + Vocabulary.AVERAGE;
        return one.series() == other.series()
                && !one.words().toString().equals(other.words().toString())
                && one.words()
                        .without(trimmings)
                        .toString()
                        .equals(other.words().without(trimmings).toString());
    }

    /** How many words of their names two fields share. */
    private static int kinship(TableField field, TableField air) {
        Set<String> shared = new HashSet<>(
                HeadingWords.of(field.name()).without(Vocabulary.SCALES).list());
        shared.retainAll(HeadingWords.of(air.name()).list());
        return shared.size() + (field.series() == air.series() ? 100 : 0);
    }

    private static List<TableField> highest(List<TableField> all, ToIntFunction<TableField> score) {
        int most = all.stream().mapToInt(score).max().orElse(0);
        return all.stream().filter(field -> score.applyAsInt(field) == most).toList();
    }

    private static List<TableField> narrowed(List<TableField> all, Predicate<TableField> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static String names(List<TableField> all) {
        return FileNotes.list(all.stream().map(TableField::name).toList());
    }
}
