package org.frostwatch.agent.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.monitor.site.Site;

/**
 * The best state at hand, carried on beside a record that is being solved afresh or cannot be reached. It stores
 * nothing. What it tells counts as told early, so the record does not tell it again.
 */
public final class Stopgap {
    /** Long enough for the wall to take on the weather's temperature. */
    private static final Duration BLIND_RUN_UP = Duration.ofDays(3);

    /** A state that is older would take too long to bring up to date. */
    private static final Duration OLDEST = Duration.ofDays(14);

    /** What a wall with no past can tell. It would take old damage for new. */
    private static final Set<Alert.Kind> WITHOUT_PAST =
            Set.of(Alert.Kind.CRITICAL_FREEZE, Alert.Kind.FROST_LOAD, Alert.Kind.FROST_IF_WET);

    private final Pipeline pipeline;

    /** For a wall with no past, when its run-up ends. */
    private final Optional<Instant> blindUntil;

    private Instant fedUntil;

    Stopgap(Pipeline pipeline, Instant fedUntil) {
        this(pipeline, fedUntil, Optional.empty());
    }

    private Stopgap(Pipeline pipeline, Instant fedUntil, Optional<Instant> blindUntil) {
        this.pipeline = pipeline;
        this.fedUntil = fedUntil;
        this.blindUntil = blindUntil;
    }

    /** For when there is no state at all. */
    public static Stopgap blind(Site site, List<Event> events, Instant now) {
        return new Stopgap(Pipeline.blind(site, events), now.minus(BLIND_RUN_UP), Optional.of(now));
    }

    /** From a checkpoint that no longer holds, if it is recent and fits the mesh. */
    static Optional<Stopgap> outdated(Pipeline saved, Instant end) {
        return saved.position()
                .filter(time -> time.isAfter(end.minus(OLDEST)))
                .map(time -> new Stopgap(saved.withoutEnsemble(), time));
    }

    public Instant fedUntil() {
        return fedUntil;
    }

    /** Solves those of the readings that are new to it while there is time, and tells whether that was all. */
    public boolean add(Iterable<Reading> readings, BooleanSupplier thereIsTime, Consumer<Alert> news) {
        var found = new AlertCollector();
        boolean all = true;
        for (Iterator<Reading> rest = readings.iterator(); all && rest.hasNext(); ) {
            Reading reading = rest.next();
            if (reading.time().isAfter(fedUntil)) {
                pipeline.add(reading, found);
                fedUntil = reading.time();
                all = !rest.hasNext() || thereIsTime.getAsBoolean();
            }
        }
        if (all) {
            pipeline.addProvisional(found);
        }
        found.alerts.stream().filter(this::isNews).forEach(news);
        return all;
    }

    /** A wall with no past can warn, but can neither find damage nor give the all-clear. */
    public WallCondition condition() {
        WallCondition condition = pipeline.condition();
        return blindUntil.isEmpty()
                ? condition
                : condition.with(
                        switch (condition.lastLevel()) {
                            case OK, UNKNOWN -> Level.UNKNOWN;
                            case WATCH -> Level.WATCH;
                            case WARNING, DAMAGE -> Level.WARNING;
                        });
    }

    private boolean isNews(Alert alert) {
        return blindUntil
                .map(until ->
                        WITHOUT_PAST.contains(alert.kind()) && !alert.time().isBefore(until))
                .orElse(true);
    }
}
