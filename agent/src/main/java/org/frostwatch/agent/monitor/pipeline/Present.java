package org.frostwatch.agent.monitor.pipeline;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The wall at the newest sample, while the record itself waits for the end of the hour or for a channel that lags. Each
 * of its two copies stands for as long as the one that it was made from does, so a sample costs one step.
 */
final class Present {
    /** Has solved each sample whose weather is final. */
    private final Pipeline exact;
    /** What that has found and nobody has taken yet. */
    private final AlertCollector found = new AlertCollector();

    private final Observer course;
    private final Observer listener;
    /** The ids of the alerts that it has found. */
    private final Set<String> exactIds = new HashSet<>();
    /** Has gone on past the channels that lag. */
    private @Nullable Pipeline ahead;

    /** The observer hears only the pulse, and each stretch as provisional. */
    Present(Pipeline record, Observer observer) {
        course = new Observer() {
            @Override
            public void pulse() {
                observer.pulse();
            }

            @Override
            public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
                observer.provisional(stretch, assessment);
            }
        };
        listener = Observer.all(List.of(found, course));
        exact = record.copy();
        exact.follow(listener);
    }

    void add(Reading reading) {
        Optional<Instant> before = exact.position();
        exact.add(reading, listener);
        if (ahead != null && exact.position().equals(before)) {
            ahead.add(reading, course);
        } else {
            ahead = null;
        }
    }

    /**
     * Solves on to the newest sample, and gives the alerts since the last time.
     *
     * @param standing the ids of the alerts that were told early, of which it drops those that must be found again
     */
    List<Alert> catchUp(Optional<Instant> newest, Set<String> standing) {
        found.alerts.forEach(alert -> exactIds.add(alert.id()));
        if (ahead == null) {
            standing.retainAll(exactIds);
            ahead = exact.position().equals(newest) ? null : exact.copy();
        }
        if (ahead != null) {
            ahead.addProvisional(listener);
        }
        List<Alert> alerts = List.copyOf(found.alerts);
        found.clear();
        return alerts;
    }

    Pipeline pipeline() {
        return ahead == null ? exact : ahead;
    }
}
