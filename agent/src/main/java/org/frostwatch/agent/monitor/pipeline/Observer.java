package org.frostwatch.agent.monitor.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Structure;

/** Hears what a pipeline finds, in order of time. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A wall has taken a step, which may never be heard of otherwise. It is a sign of life. */
    default void pulse() {}

    /** An hour is about to be solved. */
    default void approaching(Hour hour) {}

    /** In the hour that approaches, the model may lack rain that the wall has had. */
    default void missingRain() {}

    /**
     * Whether to hear of each stretch of a joined hour, and not of the hour as one. It then hears what a live agent
     * showed at each sample. That costs the solving that was saved, and changes no result.
     */
    default boolean wantsEachSample(Hour hour) {
        return false;
    }

    /** Those behind this observer that want each sample of the hour, or those that do not. */
    default Optional<Observer> select(Hour hour, boolean eachSample) {
        return wantsEachSample(hour) == eachSample ? Optional.of(this) : Optional.empty();
    }

    /** A stretch has been solved. The wall stands at its end, and is only to be read. */
    default void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {}

    /** The same for a stretch that the record has yet to solve for good, and that will be heard of again. */
    default void provisional(WeatherStretch stretch, Assessment assessment) {}

    /** A reading has passed at which the air, and so the wall, is unknown. */
    default void airUnknown(Reading reading) {}

    default void alert(Alert alert) {}

    static Observer all(List<Observer> observers) {
        return new Observer() {
            @Override
            public void pulse() {
                for (Observer observer : observers) {
                    observer.pulse();
                }
            }

            @Override
            public void approaching(Hour hour) {
                for (Observer observer : observers) {
                    observer.approaching(hour);
                }
            }

            @Override
            public void missingRain() {
                observers.forEach(Observer::missingRain);
            }

            @Override
            public Optional<Observer> select(Hour hour, boolean eachSample) {
                List<Observer> chosen = new ArrayList<>();
                observers.forEach(observer -> observer.select(hour, eachSample).ifPresent(chosen::add));
                return chosen.isEmpty() ? Optional.empty() : Optional.of(all(chosen));
            }

            @Override
            public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
                for (Observer observer : observers) {
                    observer.assessed(stretch, assessment, wall);
                }
            }

            @Override
            public void provisional(WeatherStretch stretch, Assessment assessment) {
                observers.forEach(observer -> observer.provisional(stretch, assessment));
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
