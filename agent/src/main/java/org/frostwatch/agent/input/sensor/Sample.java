package org.frostwatch.agent.input.sensor;

import java.util.List;
import org.frostwatch.agent.core.reading.Reading;

/**
 * What the sensors gave in one interval.
 *
 * @param reading fresh values only, rejected ones included; it may be empty
 * @param health one entry for each sensor, in the order of the site file
 */
public record Sample(Reading reading, List<HealthChange> changes, List<SensorHealth> health) {}
