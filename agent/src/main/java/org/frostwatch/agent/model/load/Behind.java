package org.frostwatch.agent.model.load;

import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.weather.WeatherPoint;

/**
 * What stands behind the wall: the site file's {@code [inside]} table.
 *
 * @param stated whether the site file names the climate
 * @param temperatureC of a constant climate, like the humidity
 */
public record Behind(Climate climate, boolean stated, Side side, double temperatureC, double humidityPct) {
    public static final double DEFAULT_C = 10;
    private static final double DEFAULT_PCT = 60;

    /** Measured inside channels win over the first three. */
    public enum Climate implements Keyed {
        CONSTANT,
        UNHEATED,
        HEATED,
        OUTDOORS;

        public static Climate read(TomlSection inside) {
            return inside.choice("climate", Climate.class, CONSTANT);
        }
    }

    static Behind read(TomlSection inside, Side outside) {
        Climate climate = Climate.read(inside);
        inside.defaultIs("climate", Climate.CONSTANT.key());
        Side side = climate == Climate.OUTDOORS ? Side.read(inside, outside) : Side.read(inside, 8, 2.5e-8);
        if (climate == Climate.OUTDOORS && side.isPrescribed()) {
            throw inside.problem(
                    "boundary", "cannot be \"surface\" with climate = \"outdoors\", where the back meets the weather");
        }
        if (climate == Climate.CONSTANT) {
            return new Behind(
                    climate,
                    inside.has("climate"),
                    side,
                    inside.number("temperature_c", DEFAULT_C, -60, 70),
                    inside.number("humidity_pct", DEFAULT_PCT, 0, 100));
        }
        for (String key : List.of("temperature_c", "humidity_pct")) {
            inside.remark(key, "has no effect with climate = \"" + climate.key() + "\".");
        }
        return new Behind(climate, true, side, DEFAULT_C, DEFAULT_PCT);
    }

    public boolean isOutdoors() {
        return climate == Climate.OUTDOORS;
    }

    /** Whether nothing in the site file rules out that the wall stands free. */
    public boolean isUnsaid() {
        return !stated && temperatureC == DEFAULT_C;
    }

    /** In a few words. */
    public String describe() {
        return switch (climate) {
            case CONSTANT -> "a room at " + Numbers.plain(temperatureC) + " °C";
            case UNHEATED -> "an unheated room";
            case HEATED -> "a heated room";
            case OUTDOORS -> "the open air";
        };
    }

    /** The room's side of the wall, with the room no colder than a limit. */
    FaceClimate room(WeatherPoint point, RecentWeather.Means recent, double coldestC) {
        // EN 15026 for a heated room of normal occupancy.
        double usualC = switch (climate) {
            case UNHEATED -> recent.smoothedC();
            case HEATED -> 20 + 5 * Numbers.share(recent.dailyC(), 10, 20);
            default -> temperatureC;
        };
        double usualPct = switch (climate) {
            case UNHEATED -> Math.min(100, recent.smoothedPct());
            case HEATED -> 30 + 30 * Numbers.share(recent.dailyC(), -10, 20);
            default -> humidityPct;
        };
        double roomC = Math.max(coldestC, point.valueOr(Channel.INSIDE_TEMPERATURE, usualC));
        double humidity = point.valueOr(Channel.INSIDE_HUMIDITY, usualPct) / 100;
        return FaceClimate.of(roomC, humidity, side.transfer(0, 0), side.isPrescribed());
    }
}
