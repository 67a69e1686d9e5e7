package org.frostwatch.agent.input.synthetic;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;

/**
 * A mid-latitude northern climate as a pure function of seed and time, so that a restart or a look ahead sees the same
 * weather. Every 24 days a wet spell with a westerly gale is followed by a cold snap: the sequence that breaks walls.
 */
public record GeneratedWeather(long seed) {
    /** The channels that it can fill. */
    public static final List<Channel> CHANNELS = List.of(
            Channel.AIR_TEMPERATURE,
            Channel.RELATIVE_HUMIDITY,
            Channel.RAIN,
            Channel.WIND_SPEED,
            Channel.WIND_DIRECTION,
            Channel.SOLAR_GLOBAL);

    private static final double CYCLE_DAYS = 24;
    private static final double YEAR_DAYS = 365.2425;

    /** The weather at a time, with the rain of the interval that ends there. Noon is at 11:00 UTC. */
    public Reading at(Instant time, Duration interval) {
        double day = time.toEpochMilli() / 86_400_000.0;
        double winter = (1 + Math.cos(2 * Math.PI * (day - 18) / YEAR_DAYS)) / 2;
        double noon = Math.cos(2 * Math.PI * (day - 11.0 / 24));
        double phase = day - CYCLE_DAYS * Math.floor(day / CYCLE_DAYS);
        double storm = bump(phase, 9, 2.2);
        double snap = bump(phase, 13, 3.4) * (0.8 + 0.2 * noise(1, Math.floor(day / CYCLE_DAYS)));
        double cloud = Math.min(1, Math.max(storm * 2, (0.6 + 0.5 * noise(2, day / 1.5)) * (1 - snap)));
        double airC = 18
                - 16 * winter
                + 3 * noise(3, day / 2.5) * (1 - storm)
                + 3 * winter * storm
                - (4 + 17 * winter) * snap
                + (1 + (6 - 3.5 * winter) * (1 - cloud)) * Math.cos(2 * Math.PI * (day - 13.5 / 24));
        double rainMmH = storm * (2.2 + noise(4, day * 6)) + 4 * Math.max(0, noise(5, day * 2) - 0.65) * (1 - snap);
        double humidityPct = 66 + 12 * winter + 14 * cloud - 12 * (1 - cloud) * noon + 12 * Math.min(1, rainMmH);
        double sunHeight = 0.3 - 0.6 * winter + 0.6 * noon;
        var mark = Mark.of(Origin.GENERATED);
        return Reading.at(time)
                .put(Channel.AIR_TEMPERATURE, Numbers.round(airC, 2), mark)
                .put(Channel.RELATIVE_HUMIDITY, Numbers.round(Math.min(100, humidityPct), 1), mark)
                .put(Channel.RAIN, Numbers.round(rainMmH * interval.toMillis() / 3.6e6, 5), mark)
                .put(Channel.WIND_SPEED, Numbers.round(3.5 + 2 * noise(6, day * 3) + 6 * storm, 1), mark)
                .put(Channel.WIND_DIRECTION, Math.rint(240 + 110 * noise(7, day / 2) * (1 - storm)), mark)
                .put(Channel.SOLAR_GLOBAL, Math.rint(Math.max(0, sunHeight) * 950 * (1 - 0.8 * cloud)), mark)
                .build();
    }

    /** 1 at the centre, falling smoothly to 0 at the half width. */
    private static double bump(double x, double centre, double halfWidth) {
        double distance = Math.min(1, Math.abs(x - centre) / halfWidth);
        return (1 + Math.cos(Math.PI * distance)) / 2;
    }

    /** Smooth noise from −1 to 1, with an independent value at each whole x. */
    private double noise(int stream, double x) {
        long cell = (long) Math.floor(x);
        double share = (1 - Math.cos(Math.PI * (x - cell))) / 2;
        return lattice(stream, cell) * (1 - share) + lattice(stream, cell + 1) * share;
    }

    private double lattice(int stream, long cell) {
        return new SplittableRandom((seed * 31 + stream) * 1_000_003 + cell).nextDouble(-1, 1);
    }
}
