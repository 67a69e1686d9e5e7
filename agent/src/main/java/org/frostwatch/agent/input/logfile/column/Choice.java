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
import org.frostwatch.agent.input.logfile.text.Findings;
import org.jspecify.annotations.Nullable;

/** Which field of a table plays each role. Where two are equally likely to be the outside air, the user must say. */
public final class Choice {
    /** In place of a column: the channel is left out. */
    public static final String NONE = "none";

    /**
     * What the user has said.
     *
     * @param select words in the name of the sensor to use, or empty
     * @param inside whether the table is from an indoor logger
     * @param severalLogs whether a wish may be meant for another file
     */
    public record Wishes(Map<Role, String> columns, String select, boolean inside, boolean severalLogs) {}

    private final List<Field> fields;
    private final Wishes wishes;
    private final Findings findings;
    private final Map<Role, Field> chosen = new LinkedHashMap<>();
    private final Set<Role> named = new HashSet<>();
    private final boolean selects;

    public Choice(List<Field> fields, Wishes wishes, Findings findings) {
        this.fields = fields;
        this.wishes = wishes;
        this.findings = findings;
        selects = !wishes.select.isEmpty() && fields.stream().anyMatch(field -> field.mentions(wishes.select));
        wishes.columns.forEach(this::takeNamed);
        Map<Role, List<Field>> candidates = new LinkedHashMap<>();
        // The temperature comes first, because its sensor settles a tie for the others.
        candidates.put(Role.AIR, new ArrayList<>());
        for (Field field : fields) {
            Role role = roleOf(field);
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

    public Map<Role, Field> chosen() {
        return Collections.unmodifiableMap(chosen);
    }

    /** The roles for which the user's column was found here. */
    public Set<Role> named() {
        return Collections.unmodifiableSet(named);
    }

    /** Whether the sensor that the user selected is here. */
    public boolean selects() {
        return selects;
    }

    private @Nullable Role roleOf(Field field) {
        Role role = field.meaning().role();
        if (role == null || !wishes.inside || role.isInside()) {
            return role;
        }
        Role inner = Role.of(role.equals(Role.AIR) ? Channel.INSIDE_TEMPERATURE : Channel.INSIDE_HUMIDITY);
        if (role.isOutsideAir()) {
            return fields.stream().anyMatch(each -> inner.equals(each.meaning().role())) ? null : inner;
        }
        return role.equals(Role.DEW_POINT) || role.probe() != null ? role : null;
    }

    private void takeNamed(Role role, String text) {
        if (NONE.equalsIgnoreCase(text)) {
            named.add(role);
            return;
        }
        List<Field> found =
                fields.stream().filter(field -> field.isCalled(text)).toList();
        if (found.isEmpty()) {
            found = fields.stream().filter(field -> field.mayBeCalled(text)).toList();
        }
        if (wishes.severalLogs) {
            found = found.stream().filter(field -> !isOtherThan(role, field)).toList();
        }
        found = narrowed(selected(role, found), field -> role.equals(roleOf(field)));
        if (found.size() > 1) {
            throw findings.refusal(Findings.quote(text) + " fits more than one column or sensor for " + role.key()
                    + ": " + names(found) + ". Give the whole name or the column's number, or --select the sensor");
        }
        if (!found.isEmpty()) {
            named.add(role);
            chosen.put(role, found.get(0));
        }
    }

    private static boolean isOtherThan(Role role, Field field) {
        Role own = field.meaning().role();
        return own != null && own.quantity() != role.quantity();
    }

    /** The air must come from the selected sensor. Rain and the like may come from another. */
    private List<Field> selected(Role role, List<Field> all) {
        if (!selects) {
            return all;
        }
        List<Field> kept =
                all.stream().filter(field -> field.mentions(wishes.select)).toList();
        boolean sensorHasAir =
                fields.stream().anyMatch(field -> field.mentions(wishes.select) && Role.AIR.equals(roleOf(field)));
        if (kept.isEmpty()) {
            return role.isOutsideAir() && sensorHasAir && all.size() > 1 ? kept : all;
        }
        return narrowed(kept, field -> field.hasLabel(wishes.select));
    }

    private void takeBest(Role role, List<Field> all) {
        if (all.size() <= 1) {
            all.forEach(field -> chosen.put(role, field));
            return;
        }
        List<Field> best = highest(all, field -> field.meaning().rank());
        Field air = chosen.get(Role.AIR);
        if (air != null) {
            best = highest(best, field -> kinship(field, air));
        }
        Field first = highest(best, field -> (int) field.count()).get(0);
        boolean tie = best.stream().anyMatch(field -> !field.equals(first) && !areTwins(field, first));
        String cure = "--column " + role.key() + "=NAME";
        if (tie && (role.isOutsideAir() || (wishes.inside && role.isInside()))) {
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
        List<Field> others = (ofAPlace ? all : best)
                .stream()
                        .filter(field -> !field.equals(first) && !areTwins(field, first))
                        .toList();
        if (!others.isEmpty() && !role.isHelper()) {
            findings.warn(role.key() + " is taken from " + Findings.quote(first.name()) + ", not from " + names(others)
                    + ". Otherwise give " + cure);
        }
    }

    /** One sensor in two units, or as a sample and as a mean. */
    private static boolean areTwins(Field one, Field other) {
        String trimmings = Vocabulary.SCALES + "|" + Vocabulary.AVERAGE;
        return one.series() == other.series()
                && !one.words().toString().equals(other.words().toString())
                && one.words()
                        .without(trimmings)
                        .toString()
                        .equals(other.words().without(trimmings).toString());
    }

    /** How many words of their names two fields share. */
    private static int kinship(Field field, Field air) {
        Set<String> shared =
                new HashSet<>(Words.of(field.name()).without(Vocabulary.SCALES).list());
        shared.retainAll(Words.of(air.name()).list());
        return shared.size() + (field.series() == air.series() ? 100 : 0);
    }

    private static List<Field> highest(List<Field> all, ToIntFunction<Field> score) {
        int most = all.stream().mapToInt(score).max().orElse(0);
        return all.stream().filter(field -> score.applyAsInt(field) == most).toList();
    }

    private static List<Field> narrowed(List<Field> all, Predicate<Field> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static String names(List<Field> all) {
        return Findings.list(all.stream().map(Field::name).toList());
    }
}
