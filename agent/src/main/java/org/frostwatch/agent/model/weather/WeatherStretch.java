package org.frostwatch.agent.model.weather;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/** What one reading adds to the course of the weather. */
public sealed interface WeatherStretch {
    Reading reading();

    /** The stretches of single readings that it consists of. */
    default List<WeatherStretch> parts() {
        return List.of(this);
    }

    /** Where its known weather begins; nowhere if it has none, or crosses a gap. */
    default Optional<Instant> knownSince() {
        return parts().get(0) instanceof Known known ? Optional.of(known.from().time()) : Optional.empty();
    }

    /** The range of a channel over the ends of its parts. */
    default DoubleSummaryStatistics range(Channel channel) {
        var range = new DoubleSummaryStatistics();
        for (WeatherStretch part : parts()) {
            if (part instanceof Known known) {
                range.accept(known.to().value(channel));
            } else if (part instanceof AcrossGap gap) {
                range.accept(gap.to().value(channel));
            }
        }
        return range;
    }

    /** The air is unknown at this reading: it comes before the first sample, or lies within a long gap. */
    record AirUnknown(Reading reading) implements WeatherStretch {}

    /**
     * Weather that changes linearly between two points. The first of a record has no length.
     *
     * @param lawRain the integral of r^(8/9) over the stretch, with r the hourly rain in mm/h and time in hours
     */
    record Known(Reading reading, WeatherPoint from, WeatherPoint to, double lawRain) implements WeatherStretch {}

    /** Known weather of several readings, which the wall has crossed at once. Its reading is the last. */
    record Joined(List<WeatherStretch> parts) implements WeatherStretch {
        @Override
        public Reading reading() {
            return parts.get(parts.size() - 1).reading();
        }
    }

    /** The air is known again after a long gap, of which only the two ends are known. */
    record AcrossGap(Reading reading, WeatherPoint from, WeatherPoint to) implements WeatherStretch {}
}
