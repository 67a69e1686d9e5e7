package org.frostwatch.agent.daemon.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.store.ReadingTable;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.trust.Trust;

/**
 * How the site has lately differed from the feed: measured less forecast, and for wind their ratio.
 */
public record ForecastBias(double temperatureK, double humidityPct, double windFactor) {
    public static final ForecastBias NONE = new ForecastBias(0, 0, 1);

    /** Two whole days, so that the sun on a sensor and one mistimed front both average out. */
    static final Duration WINDOW = Duration.ofDays(2);

    /** So many hours of no difference are counted in, so that the first few samples cannot swing the forecast. */
    private static final double PRIOR_HOURS = 3;

    private static final double PRIOR_WIND_MS = 3;
    private static final int READINGS_PER_HOUR = 5;
    private static final Duration NEAR = Duration.ofMinutes(30);

    /** Compares each past hour of a response with the first believed value in the half hour from it. */
    public static ForecastBias of(FeedResponse response, ReadingTable readings, Trust trust, Instant now) {
        var temperature = new Sums(Channel.AIR_TEMPERATURE, trust);
        var humidity = new Sums(Channel.RELATIVE_HUMIDITY, trust);
        var wind = new Sums(Channel.WIND_SPEED, trust);
        for (Reading hour : response.between(now.minus(WINDOW), now)) {
            List<Reading> own = readings.between(hour.time(), hour.time().plus(NEAR), READINGS_PER_HOUR);
            List.of(temperature, humidity, wind).forEach(sums -> sums.add(hour, own));
        }
        double prior = PRIOR_HOURS * PRIOR_WIND_MS;
        // A larger difference is more likely a sensor's fault than the site's climate.
        return new ForecastBias(
                within(temperature.difference(), -6, 6),
                within(humidity.difference(), -25, 25),
                within((wind.measured + prior) / (wind.forecast + prior), 0.2, 2));
    }

    private static double within(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    private static final class Sums {
        private final Channel channel;
        private final Instant believedAfter;
        private double measured;
        private double forecast;
        private int hours;

        Sums(Channel channel, Trust trust) {
            this.channel = channel;
            believedAfter = trust.believedAfter(channel).orElse(Instant.MAX);
        }

        void add(Reading hour, List<Reading> own) {
            own.stream()
                    .filter(each -> hour.has(channel)
                            && each.isMeasured(channel)
                            && each.time().isAfter(believedAfter))
                    .findFirst()
                    .ifPresent(reading -> {
                        measured += reading.value(channel);
                        forecast += hour.value(channel);
                        hours++;
                    });
        }

        double difference() {
            return (measured - forecast) / (hours + PRIOR_HOURS);
        }
    }
}
