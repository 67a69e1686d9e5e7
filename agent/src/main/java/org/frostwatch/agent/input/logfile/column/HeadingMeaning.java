package org.frostwatch.agent.input.logfile.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.text.Vocabulary;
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
    public static final HeadingMeaning UNKNOWN = new HeadingMeaning(null, 0, "not a quantity that the model uses");

    public static HeadingMeaning of(String heading) {
        return of(heading, "");
    }

    /**
     * Reads a heading in a table of several sensors.
     *
     * @param sensor the name of the sensor, which may tell its place but never its quantity
     */
    public static HeadingMeaning of(String heading, String sensor) {
        // A name may be followed by its own unit, as when that stands in the cells.
        String[] named = heading.strip().split(" +", 2);
        Optional<ColumnRole> exact = ColumnRole.byKey(named[0].toLowerCase(Locale.ROOT))
                .filter(role -> named.length == 1
                        || Unit.bySymbol(role.quantity(), named[1])
                                .equals(Optional.of(role.quantity().unit())));
        if (exact.isPresent()) {
            return new HeadingMeaning(exact.get(), EXACT, "");
        }
        // HOBO appends the user's label. A word or two may say what is measured ("soil"), but more only say where.
        int label = heading.indexOf(LABEL);
        String labelled = label > 0 ? heading.substring(label + LABEL.length()) : "";
        if (HeadingWords.of(labelled).list().size() > 2) {
            return of(
                    heading.substring(0, label),
                    sensor + " " + heading.substring(label).replace(" in ", " "));
        }
        HeadingWords all = HeadingWords.of(heading);
        int minutes = all.numberBefore("min");
        HeadingWords words = all.without("@harmless|" + minutes + " min");
        HeadingWords bare = words.without("@sky_units");
        if (bare.is("@cloud") || bare.is("@longwave")) {
            return sky(bare.is("@cloud") ? Channel.CLOUD_COVER : Channel.LONGWAVE_DOWN, all);
        }

        HeadingMeaning meaning = byQuantity(words, sensor.isEmpty() ? words : HeadingWords.of(sensor + " " + heading));
        return meaning.role == null ? meaning : meaning.unlessMarked(heading, words);
    }

    private HeadingMeaning unlessMarked(String heading, HeadingWords words) {
        if (words.has("@extreme")) {
            return unused("an extreme or a spread, not the reading itself");
        }
        if (words.has("@no_reading") || endsAsFlag(heading)) {
            return unused("about a reading, not the reading itself");
        }
        // Humidity "over water" is the usual kind, and a component is not the wind's speed.
        boolean plain = ColumnRole.HUMIDITY.equals(role) || words.has("@eastward|@northward");
        String other = words.find(plain ? "@other_thing" : "@other_thing| water |component");
        return other.isEmpty() ? this : unused("\"" + other.strip() + "\" marks it as another quantity");
    }

    public static boolean endsAsFlag(String heading) {
        return heading.contains("_")
                && Vocabulary.of("@flag_ends").contains(heading.substring(heading.lastIndexOf('_') + 1));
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
        if (words.has("@dew_point")) {
            return place.has("@inside")
                    ? unused("an indoor dew point")
                    : new HeadingMeaning(ColumnRole.DEW_POINT, 1, "");
        }
        boolean degrees = words.unit(Quantity.TEMPERATURE).isPresent();
        boolean humid = words.has("@humidity");
        boolean warm = words.has("@temperature") && !isOnlyLookalike(words);
        if (humid && warm && !degrees && !words.has(" pct ")) {
            // "temperature_humidity_sensor_temperature": the last word tells.
            List<String> list = words.list();
            humid = HeadingWords.of(list.get(list.size() - 1)).has("@humidity");
            warm = HeadingWords.of(list.get(list.size() - 1)).has("@temperature");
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
        return words.has("@not_temperature") && !words.has(" temp |temperat|celsius|fahrenheit");
    }

    /** Columns that have only a letter or a unit to go by. */
    private static HeadingMeaning bySign(HeadingWords words, HeadingWords place, boolean degrees) {
        boolean anonymous =
                words.without("@anonymous|c|f").list().stream().allMatch(word -> Character.isDigit(word.charAt(0)));
        if (words.has(" pct ")) {
            boolean ofLogger = words.has(" ch | channel | kanal ") && !words.has("moist|wetness|level");
            return anonymous || ofLogger || words.has("@humidity_signs|@outside|@inside")
                    ? placed(Quantity.HUMIDITY, words, place, 1)
                    : UNKNOWN;
        }
        if (words.is("hr|ur")) {
            return placed(Quantity.HUMIDITY, words, place, 1);
        }
        boolean sign =
                words.has("@temperature_signs") && !words.is("text") && !words.has(" utc | gmt | s | h | sec | local ");
        boolean letter = anonymous && words.has(" value ") && words.has(" c | f ");
        return degrees || sign || letter ? placed(Quantity.TEMPERATURE, words, place, sign ? 2 : 1) : UNKNOWN;
    }

    private static HeadingMeaning placed(Quantity quantity, HeadingWords words, HeadingWords place, int rank) {
        boolean temperature = quantity == Quantity.TEMPERATURE;
        if (words.numberBefore("cm|mm") > 0 || words.has(" depth |tiefe")) {
            return unused("taken at a depth or near the ground. A probe in the wall is named with --column");
        }
        boolean outside = place.has("@outside");
        boolean inside = place.has("@inside") && !outside;
        if (words.has("@surface")) {
            return inside
                    ? unused("an inner surface")
                    : used(temperature ? Channel.SURFACE_TEMPERATURE : Channel.SURFACE_HUMIDITY, rank);
        }
        if (inside) {
            return used(temperature ? Channel.INSIDE_TEMPERATURE : Channel.INSIDE_HUMIDITY, rank);
        }
        // A column with a unit and a name of its own is as good as one that says "temperature": neither may win.
        int sure = outside ? 4 : words.has("@air") ? 3 : temperature ? 2 : rank;
        return used(
                temperature ? Channel.AIR_TEMPERATURE : Channel.RELATIVE_HUMIDITY,
                2 * sure + (words.has(" 2 m ") ? 1 : 0));
    }

    private static HeadingMeaning weather(HeadingWords words) {
        if (words.has("@rain|@precipitation")) {
            int rank = 2 * RainForm.of(words).rank() + (words.has("@precipitation") ? 1 : 0);
            return words.has(" hours ") && words.numberBefore("hours") == 0
                    ? UNKNOWN
                    : used(words.has("@driving") ? Channel.DRIVING_RAIN : Channel.RAIN, rank);
        }
        if (words.has("@sun|@diffuse")) {
            return sun(words);
        }
        int rank = words.has(" 10 m ") ? 3 : words.has(" avg |average| mean ") ? 2 : 1;
        if (words.has("@eastward|@northward") && words.has("@wind| m s ")) {
            return new HeadingMeaning(words.has("@eastward") ? ColumnRole.WIND_U : ColumnRole.WIND_V, rank, "");
        }
        if (words.has("@direction")) {
            return used(Channel.WIND_DIRECTION, rank);
        }
        if (words.has("@wind")) {
            return words.has(" run ") ? new HeadingMeaning(ColumnRole.WIND_RUN, 1, "") : used(Channel.WIND_SPEED, rank);
        }
        return UNKNOWN;
    }

    private static HeadingMeaning sun(HeadingWords words) {
        Optional<Unit> unit = words.unit(Quantity.SOLAR);
        if (words.has(" direct horizontal ")) {
            return new HeadingMeaning(ColumnRole.DIRECT_SUN, 1, "");
        }
        if (words.has("@other_sun") || (unit.isEmpty() && words.has("energ| v | w | kw "))) {
            return unused("neither the global nor the diffuse sun on a horizontal plane");
        }
        Channel channel = words.has("@diffuse")
                ? Channel.SOLAR_DIFFUSE
                : words.has("@facade") ? Channel.SOLAR_FACADE : Channel.SOLAR_GLOBAL;
        return used(channel, unit.isEmpty() ? 1 : unit.get().isEnergy() ? 2 : 3);
    }

    private static HeadingMeaning used(Channel channel, int rank) {
        return new HeadingMeaning(ColumnRole.of(channel), rank, "");
    }

    private static HeadingMeaning unused(String why) {
        return new HeadingMeaning(null, 0, why);
    }
}
