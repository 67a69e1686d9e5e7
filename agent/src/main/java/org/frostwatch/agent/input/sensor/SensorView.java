package org.frostwatch.agent.input.sensor;

import java.util.List;
import org.frostwatch.agent.core.reading.Measurand;

/** A sensor for people: its health, and the last usable value of each of its channels that has had one. */
public record SensorView(SensorHealth health, List<LastValue> values) {
    /** Rain is the amount of one interval. */
    public record LastValue(Measurand measurand, double value, double ageS) {}
}
