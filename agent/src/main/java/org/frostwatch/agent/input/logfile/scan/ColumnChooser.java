package org.frostwatch.agent.input.logfile.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.option.LogJob;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.input.logfile.option.LogSetting;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.jspecify.annotations.Nullable;

/** Which field of a table plays each role. Where two are equally likely to be the outside air, the user must say. */
public final class ColumnChooser {
    private final List<TableField> fields;
    private final LogJob job;
    private final String select;
    private final FileNotes findings;
    private final Map<ColumnRole, TableField> chosen = new LinkedHashMap<>();
    private final Set<ColumnRole> named = new HashSet<>();
    private final boolean selects;

    /** @param exported whether the log says all there is to say, whatever a site file says of the logger's own files */
    public ColumnChooser(List<TableField> fields, boolean exported, LogJob job) {
        this.fields = fields;
        this.job = job;
        findings = job.findings();
        select = exported ? "" : job.options().text(LogSetting.SELECT);
        selects = !select.isEmpty() && fields.stream().anyMatch(field -> field.mentions(select));
        if (selects) {
            job.obedience().obeyed("--select");
        }
        job.options().columns().forEach((role, name) -> {
            if (LogOptions.NONE.equalsIgnoreCase(name) || (!exported && takeNamed(role, name))) {
                named.add(role);
                job.obedience().obeyed("--column " + role.key());
            } else if (exported
                    && fields.stream().anyMatch(field -> field.isCalled(name) && !role.equals(roleOf(field)))) {
                findings.warn("it is an export, whose columns keep their meaning, so " + FileNotes.quote(name)
                        + " is not taken for " + role.key() + ". To change that, change the heading in a copy");
            }
        });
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

    private @Nullable ColumnRole roleOf(TableField field) {
        ColumnRole role = field.meaning().role();
        if (role == null || !job.inside() || role.isInside()) {
            return role;
        }
        ColumnRole inner =
                ColumnRole.of(role.equals(ColumnRole.AIR) ? Channel.INSIDE_TEMPERATURE : Channel.INSIDE_HUMIDITY);
        if (role.isOutsideAir()) {
            return fields.stream().anyMatch(each -> inner.equals(each.meaning().role())) ? null : inner;
        }
        return role.equals(ColumnRole.DEW_POINT) || role.target() instanceof Probe ? role : null;
    }

    private boolean takeNamed(ColumnRole role, String text) {
        List<TableField> found =
                fields.stream().filter(field -> field.isCalled(text)).toList();
        if (found.isEmpty()) {
            found = fields.stream().filter(field -> field.mayBeCalled(text)).toList();
        }
        if (job.severalLogs()) {
            found = found.stream()
                    .filter(field -> mayBe(role, field.meaning().role()))
                    .toList();
        }
        found = narrowed(selected(role, found), field -> role.equals(roleOf(field)));
        // A profile may read one column in several ways.
        if (found.stream().map(TableField::name).distinct().count() > 1
                || (found.size() > 1 && found.get(0).counted() == null)) {
            throw findings.refusal(FileNotes.quote(text) + " fits more than one column or sensor for " + role.key()
                    + ": " + names(found) + ". Give the whole name or the column's number, or --select the sensor");
        }
        best(found).stream().limit(1).forEach(field -> chosen.put(role, field));
        return !found.isEmpty();
    }

    private static boolean mayBe(ColumnRole role, @Nullable ColumnRole own) {
        // Many languages have one word for the air's humidity and a material's moisture.
        boolean inWall = role.quantity() == Quantity.WATER || role.quantity() == Quantity.MOISTURE;
        return own == null || own.quantity() == role.quantity() || (inWall && own.quantity() == Quantity.HUMIDITY);
    }

    /** The air must come from the selected sensor. Rain and the like may come from another. */
    private List<TableField> selected(ColumnRole role, List<TableField> all) {
        if (!selects) {
            return all;
        }
        List<TableField> kept =
                all.stream().filter(field -> field.mentions(select)).toList();
        boolean sensorHasAir =
                fields.stream().anyMatch(field -> field.mentions(select) && ColumnRole.AIR.equals(roleOf(field)));
        if (kept.isEmpty()) {
            // The stations in a service's file are far apart.
            boolean ofAir = role.isOutsideAir() && sensorHasAir && all.size() > 1;
            boolean ofStation = all.stream()
                    .anyMatch(each -> each.counted() != null && !each.labels().isEmpty());
            return ofAir || ofStation ? kept : all;
        }
        return narrowed(kept, field -> field.hasLabel(select));
    }

    private void takeBest(ColumnRole role, List<TableField> all) {
        if (all.size() <= 1) {
            all.forEach(field -> chosen.put(role, field));
            return;
        }
        List<TableField> best = best(all);
        TableField air = chosen.get(ColumnRole.AIR);
        if (air != null) {
            best = highest(best, field -> kinship(field, air));
        }
        TableField first = highest(best, field -> (int) field.count()).get(0);
        boolean tie = best.stream().anyMatch(field -> !field.equals(first) && !areTwins(field, first));
        String cure = "--column " + role.key() + "=NAME";
        if (tie && (role.isOutsideAir() || (job.inside() && role.isInside()))) {
            throw findings.refusal("more than one column or sensor could be " + role.key() + ": " + names(best)
                    + ". Name one with " + cure + " (under [log.columns]), or its sensor with --select");
        }
        boolean ofAPlace = role.quantity() == Quantity.TEMPERATURE || role.quantity() == Quantity.HUMIDITY;
        // Nobody needs to hear of a helper.
        Consumer<String> warn = role.isHelper() ? text -> {} : findings::warn;
        if (tie && ofAPlace) {
            warn.accept(role.key() + " is left out, because it could be any of " + names(best) + ". Give " + cure);
            return;
        }
        chosen.put(role, first);
        List<TableField> others = new ArrayList<>(ofAPlace && first.counted() == null ? all : best);
        others.removeIf(field -> field.equals(first) || areTwins(field, first));
        if (!others.isEmpty()) {
            warn.accept(role.key() + " is taken from " + FileNotes.quote(first.name()) + ", not from " + names(others)
                    + ". Otherwise give " + cure);
        }
    }

    private static List<TableField> best(List<TableField> all) {
        List<TableField> full = narrowed(all, field -> all.stream().noneMatch(field::isThinBeside));
        return highest(full, field -> field.meaning().rank());
    }

    /** One sensor in two units, or as a sample and as a mean. */
    private static boolean areTwins(TableField one, TableField other) {
        HeadingWords words = one.words();
        String bare = other.words().without("@scales|@average").toString();
        return one.series() == other.series()
                && !words.is(other.words().toString())
                && words.without("@scales|@average").is(bare);
    }

    /** How many words of their names two fields share. */
    private static int kinship(TableField field, TableField air) {
        Set<String> shared =
                new HashSet<>(HeadingWords.of(field.name()).without("@scales").list());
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
