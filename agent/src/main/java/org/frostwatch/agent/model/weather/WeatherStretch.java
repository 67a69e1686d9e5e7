package org.frostwatch.agent.model.weather;

import org.frostwatch.agent.core.reading.Reading;

/** What one reading adds to the course of the weather. */
public sealed interface WeatherStretch {
    Reading reading();

    /** The air is unknown at this reading: it comes before the first sample, or lies within a long gap. */
    record AirUnknown(Reading reading) implements WeatherStretch {}

    /**
     * Weather that changes linearly between two points. The first of a record has no length.
     *
     * @param lawRain the integral of r^(8/9) over the stretch, with r the hourly rain in mm/h and time in hours
     */
    record Known(Reading reading, WeatherPoint from, WeatherPoint to, double lawRain) implements WeatherStretch {}

    /** The air is known again after a long gap, of which only the two ends are known. */
    record AcrossGap(Reading reading, WeatherPoint from, WeatherPoint to) implements WeatherStretch {}
}
