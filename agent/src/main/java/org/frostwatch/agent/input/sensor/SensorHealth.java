package org.frostwatch.agent.input.sensor;

import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.input.sensor.source.SensorStatus;

/**
 * A sensor's figures for a dashboard.
 *
 * @param ok false from the news of a fault to the news of its recovery
 * @param ageS the time since its last usable value; empty before the first
 */
public record SensorHealth(String sensor, boolean ok, OptionalDouble ageS, SensorStatus status) {
    public static FigureValues describe(List<SensorHealth> sensors) {
        var values = new FigureValues();
        for (SensorHealth each : sensors) {
            FigureValues own = values.about(each.sensor)
                    .put(Figure.SENSOR_OK, each.ok)
                    .put(Figure.SENSOR_AGE_S, each.ageS.isPresent() ? Math.round(each.ageS.getAsDouble()) : null)
                    .put(Figure.SENSOR_BATTERY_LOW, each.status.batteryLow())
                    .put(Figure.SENSOR_DROPPED, each.status.droppedMessages());
            each.status.batteryPct().ifPresent(pct -> own.put(Figure.SENSOR_BATTERY_PCT, pct));
        }
        return values.put(
                Figure.SENSORS_FAULTY, sensors.stream().filter(each -> !each.ok).count());
    }
}
