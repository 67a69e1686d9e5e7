package org.frostwatch.agent.daemon.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;

/** The weather that a wall is run through: from its last known point into the corrected forecast. */
final class ForecastWeather {
    static final Duration HORIZON = Duration.ofDays(3);

    /** The share of the forecast's error at 72 hours that it has from the first hour. */
    private static final double EARLY_ERROR = 0.4;

    private static final double HOUR_S = 3600;

    private final WeatherPoint start;
    private final List<Reading> hours;
    private final ForecastBias bias;

    private ForecastWeather(WeatherPoint start, List<Reading> hours, ForecastBias bias) {
        this.start = start;
        this.hours = hours;
        this.bias = bias;
    }

    /** The forecast up to its first long gap in the air, if that leaves any hour after now. */
    static Optional<ForecastWeather> of(WeatherPoint start, FeedResponse response, ForecastBias bias, Instant now) {
        List<Reading> hours = new ArrayList<>();
        Instant last = start.time();
        for (Reading hour : response.between(start.time(), now.plus(HORIZON))) {
            boolean air = hour.has(Channel.AIR_TEMPERATURE) && hour.has(Channel.RELATIVE_HUMIDITY);
            if (air && !hour.time().isAfter(last.plus(Mark.PLAIN.longestShortGap()))) {
                last = hour.time();
            }
            hours.add(hour);
        }
        Instant end = last;
        hours.removeIf(hour -> hour.time().isAfter(end));
        return end.isAfter(now) && !hours.isEmpty()
                ? Optional.of(new ForecastWeather(start, hours, bias))
                : Optional.empty();
    }

    Instant start() {
        return start.time();
    }

    Instant end() {
        return hours.get(hours.size() - 1).time();
    }

    boolean hasRain() {
        return 2 * hours.stream().filter(hour -> hour.has(Channel.RAIN)).count() > hours.size();
    }

    double lowestAirC() {
        return bias.temperatureK()
                + hours.stream()
                        .filter(hour -> hour.has(Channel.AIR_TEMPERATURE))
                        .mapToDouble(hour -> hour.value(Channel.AIR_TEMPERATURE))
                        .min()
                        .orElseThrow();
    }

    /** The stretches for one wall, with that wall's own error of the forecast. */
    List<WeatherStretch> stretches(EnsembleSpec.Draw draw) {
        var timeline = new WeatherTimeline();
        Reading.Builder first = withInside(start.time());
        for (Channel channel : FeedResponse.CHANNELS) {
            first.put(channel, channel == Channel.RAIN ? 0 : start.value(channel));
        }
        timeline.add(first.build());
        hours.forEach(hour -> timeline.add(corrected(hour, draw)));
        // The first stretch only sets the start, where the wall already is.
        return Stream.generate(timeline::nextProvisional)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .skip(1)
                .toList();
    }

    private Reading corrected(Reading hour, EnsembleSpec.Draw draw) {
        double leadS = (double) Duration.between(start.time(), hour.time()).toMillis() / 1000;
        double errorK = draw.forecastErrorK()
                * Math.min(1, EARLY_ERROR + (1 - EARLY_ERROR) * leadS / (double) HORIZON.toSeconds());
        Reading.Builder corrected = withInside(hour.time());
        for (Channel channel : FeedResponse.CHANNELS) {
            double value = hour.value(channel);
            corrected.put(
                    channel,
                    switch (channel) {
                        case AIR_TEMPERATURE -> value + bias.temperatureK() + errorK;
                        case RELATIVE_HUMIDITY -> Math.max(0, Math.min(100, value + bias.humidityPct()));
                        case WIND_SPEED -> value * bias.windFactor();
                        // Part of the first hour has passed already.
                        case RAIN -> value * draw.forecastRain() * Math.min(1, leadS / HOUR_S);
                        default -> value;
                    });
        }
        return corrected.build();
    }

    /** Nothing forecasts the inside, so it stays as it was last measured. */
    private Reading.Builder withInside(Instant time) {
        return Reading.at(time)
                .put(Channel.INSIDE_TEMPERATURE, start.value(Channel.INSIDE_TEMPERATURE))
                .put(Channel.INSIDE_HUMIDITY, start.value(Channel.INSIDE_HUMIDITY));
    }
}
