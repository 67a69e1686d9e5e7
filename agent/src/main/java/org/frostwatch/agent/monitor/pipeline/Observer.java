package org.frostwatch.agent.monitor.pipeline;

import java.util.List;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Structure;

/** Hears what a pipeline finds, in order of time. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A stretch has been solved. The wall stands at its end, and is only to be read. */
    default void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {}

    /** A reading has passed at which the air, and so the wall, is unknown. */
    default void airUnknown(Reading reading) {}

    default void alert(Alert alert) {}

    static Observer all(List<Observer> observers) {
        return new Observer() {
            @Override
            public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
                for (Observer observer : observers) {
                    observer.assessed(stretch, assessment, wall);
                }
            }

            @Override
            public void airUnknown(Reading reading) {
                observers.forEach(observer -> observer.airUnknown(reading));
            }

            @Override
            public void alert(Alert alert) {
                observers.forEach(observer -> observer.alert(alert));
            }
        };
    }
}
