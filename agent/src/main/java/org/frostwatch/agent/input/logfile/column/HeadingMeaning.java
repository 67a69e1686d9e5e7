package org.frostwatch.agent.input.logfile.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says that its column is.
 *
 * @param role null if the column is of no use
 * @param rank of two columns with one role, the higher is the more surely meant
 * @param whyNot for a column of no use
 */
public record HeadingMeaning(@Nullable ColumnRole role, int rank, String whyNot) {
    /** Of a heading that is a channel's own name. */
    public static final int EXACT = 100;

    private static final String LABEL = "LBL:";
    private static final HeadingMeaning UNKNOWN = new HeadingMeaning(null, 0, "not a quantity that the model uses");

    public static HeadingMeaning of(String heading) {
        return of(heading, "");
    }

    /**
     * Reads a heading in a table of several sensors.
     *
     * @param sensor the name of the sensor, which may tell its place but never its quantity
     */
    public static HeadingMeaning of(String heading, String sensor) {
        Optional<ColumnRole> exact = ColumnRole.byKey(heading.strip().toLowerCase(Locale.ROOT));
        if (exact.isPresent()) {
            return new HeadingMeaning(exact.get(), EXACT, "");
        }
        // HOBO appends the user's label. A word or two may say what is measured ("soil"), but more only say where.
        int label = heading.indexOf(LABEL);
        if (label > 0
                && HeadingWords.of(heading.substring(label + LABEL.length()))
                                .list()
                                .size()
                        > 2) {
            return of(
                    heading.substring(0, label),
                    sensor + " " + heading.substring(label).replace(" in ", " "));
        }
        HeadingWords all = HeadingWords.of(heading);
        int minutes = all.numberBefore("min");
        HeadingWords words = all.without(Vocabulary.HARMLESS + "|" + minutes + " min");
        HeadingWords bare = words.without(Vocabulary.SKY_UNITS);
        if (bare.is(Vocabulary.CLOUD + "|" + Vocabulary.LONGWAVE)) {
            return sky(bare.is(Vocabulary.CLOUD) ? Channel.CLOUD_COVER : Channel.LONGWAVE_DOWN, words);
        }
        HeadingMeaning meaning = byQuantity(words, sensor.isEmpty() ? words : HeadingWords.of(sensor + " " + heading));
        if (meaning.role == null) {
            return meaning;
        }
        if (words.has(Vocabulary.EXTREME)) {
            return unused("an extreme or a spread, not the reading itself");
        }
        if (words.has(Vocabulary.NO_READING)) {
            return unused("about a reading, not the reading itself");
        }
        String other = words.find(Vocabulary.OTHER_THING);
        return other.isEmpty() ? meaning : unused("\"" + other.strip() + "\" marks it as another quantity");
    }

    public boolean isUseful() {
        return role != null;
    }

    private static HeadingMeaning sky(Channel channel, HeadingWords words) {
        return words.unit(channel.quantity()).isPresent()
                ? used(channel, 1)
                : unused("its unit is not stated. Name it with --column and --unit");
    }

    private static HeadingMeaning byQuantity(HeadingWords words, HeadingWords place) {
        if (words.has(Vocabulary.DEW_POINT)) {
            return place.has(Vocabulary.INSIDE)
                    ? unused("an indoor dew point")
                    : new HeadingMeaning(ColumnRole.DEW_POINT, 1, "");
        }
        boolean degrees = words.unit(Quantity.TEMPERATURE).isPresent();
        boolean humid = words.has(Vocabulary.HUMIDITY);
        boolean warm = words.has(Vocabulary.TEMPERATURE) && !isOnlyLookalike(words);
        if (humid && warm && !degrees && !words.has(" pct ")) {
            // "temperature_humidity_sensor_temperature": the last word tells.
            List<String> list = words.list();
            humid = HeadingWords.of(list.get(list.size() - 1)).has(Vocabulary.HUMIDITY);
            warm = HeadingWords.of(list.get(list.size() - 1)).has(Vocabulary.TEMPERATURE);
        }
        if (humid && !degrees) {
            return placed(Quantity.HUMIDITY, words, place, 2);
        }
        if (warm) {
            return placed(Quantity.TEMPERATURE, words, place, 2);
        }
        HeadingMeaning weather = degrees ? UNKNOWN : weather(words);
        return weather.equals(UNKNOWN) ? bySign(words, place, degrees) : weather;
    }

    private static boolean isOnlyLookalike(HeadingWords words) {
        return words.has(Vocabulary.NOT_TEMPERATURE) && !words.has(" temp |temperat|celsius|fahrenheit");
    }

    /** Columns that have only a letter or a unit to go by. */
    private static HeadingMeaning bySign(HeadingWords words, HeadingWords place, boolean degrees) {
        boolean anonymous = words.without(Vocabulary.ANONYMOUS + "|c|f").list().stream()
                .allMatch(word -> Character.isDigit(word.charAt(0)));
        if (words.has(" pct ")) {
            boolean ofLogger = words.has(" ch | channel | kanal ") && !words.has("moist|wetness|level");
            return anonymous
                            || ofLogger
                            || words.has(Vocabulary.HUMIDITY_SIGNS + "|" + Vocabulary.OUTSIDE + "|" + Vocabulary.INSIDE)
                    ? placed(Quantity.HUMIDITY, words, place, 1)
                    : UNKNOWN;
        }
        if (words.is("hr|ur")) {
            return placed(Quantity.HUMIDITY, words, place, 1);
        }
        boolean sign = words.has(Vocabulary.TEMPERATURE_SIGNS)
                && !words.is("text")
                && !words.has(" utc | gmt | s | h | sec | local ");
        boolean letter = anonymous && words.has(" value ") && words.has(" c | f ");
        return degrees || sign || letter ? placed(Quantity.TEMPERATURE, words, place, sign ? 2 : 1) : UNKNOWN;
    }

    private static HeadingMeaning placed(Quantity quantity, HeadingWords words, HeadingWords place, int rank) {
        boolean temperature = quantity == Quantity.TEMPERATURE;
        if (words.numberBefore("cm|mm") > 0 || words.has(" depth |tiefe")) {
            return unused("taken at a depth or near the ground. A probe in the wall is named with --column");
        }
        boolean outside = place.has(Vocabulary.OUTSIDE);
        boolean inside = place.has(Vocabulary.INSIDE) && !outside;
        if (words.has(Vocabulary.SURFACE)) {
            return inside
                    ? unused("an inner surface")
                    : used(temperature ? Channel.SURFACE_TEMPERATURE : Channel.SURFACE_HUMIDITY, rank);
        }
        if (inside) {
            return used(temperature ? Channel.INSIDE_TEMPERATURE : Channel.INSIDE_HUMIDITY, rank);
        }
        // A column with a unit and a name of its own is as good as one that says "temperature": neither may win.
        int sure = outside ? 4 : words.has(Vocabulary.AIR) ? 3 : temperature ? 2 : rank;
        return used(
                temperature ? Channel.AIR_TEMPERATURE : Channel.RELATIVE_HUMIDITY,
                2 * sure + (words.has(" 2 m ") ? 1 : 0));
    }

    private static HeadingMeaning weather(HeadingWords words) {

        if (words.has(Vocabulary.RAIN + "|" + Vocabulary.PRECIPITATION)) {
            int rank = 2 * RainForm.of(words).rank() + (words.has(Vocabulary.PRECIPITATION) ? 1 : 0);
            return words.has(" hours ") && words.numberBefore("hours") == 0
                    ? UNKNOWN
                    : used(words.has(Vocabulary.DRIVING) ? Channel.DRIVING_RAIN : Channel.RAIN, rank);
        }
        if (words.has(Vocabulary.SUN + "|" + Vocabulary.DIFFUSE)) {
            return sun(words);
        }
        int rank = words.has(" 10 m ") ? 3 : words.has(" avg |average| mean ") ? 2 : 1;
        if (words.has(Vocabulary.DIRECTION)) {
            return used(Channel.WIND_DIRECTION, rank);
        }
        if (words.has(Vocabulary.WIND)) {
            return words.has(" run ") ? new HeadingMeaning(ColumnRole.WIND_RUN, 1, "") : used(Channel.WIND_SPEED, rank);
        }
        return UNKNOWN;
    }

    private static HeadingMeaning sun(HeadingWords words) {
        Optional<Unit> unit = words.unit(Quantity.SOLAR);
        if (words.has(" direct horizontal ")) {
            return new HeadingMeaning(ColumnRole.DIRECT_SUN, 1, "");
        }
        if (words.has(Vocabulary.OTHER_SUN) || (unit.isEmpty() && words.has("energ| v | w | kw "))) {
            return unused("neither the global nor the diffuse sun on a horizontal plane");
        }
        Channel channel = words.has(Vocabulary.DIFFUSE)
                ? Channel.SOLAR_DIFFUSE
                : words.has(Vocabulary.FACADE) ? Channel.SOLAR_FACADE : Channel.SOLAR_GLOBAL;
        return used(channel, unit.isEmpty() ? 1 : unit.get().isEnergy() ? 2 : 3);
    }

    private static HeadingMeaning used(Channel channel, int rank) {
        return new HeadingMeaning(ColumnRole.of(channel), rank, "");
    }

    private static HeadingMeaning unused(String why) {
        return new HeadingMeaning(null, 0, why);
    }
}
