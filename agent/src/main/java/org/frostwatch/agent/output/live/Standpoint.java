package org.frostwatch.agent.output.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.alert.Level;

/**
 * A site as a page knows it: its last state, and whether that still counts. The agent's page, the fleet's and the
 * figures for Prometheus all judge by this, so they agree.
 */
public record Standpoint(Optional<PublishedState> last, Reach reach, Freshness freshness) {
    /** Whether the agent is there. */
    public enum Reach {
        ONLINE,
        OFFLINE,
        /** The broker has said neither. */
        UNTOLD,
        BROKER_LOST
    }

    /** How the state's time stands to the present. */
    public enum Freshness {
        FRESH,
        OLD,
        AHEAD
    }

    public boolean isOnline() {
        return reach == Reach.ONLINE;
    }

    public boolean isStale() {
        return last.isEmpty() || freshness != Freshness.FRESH;
    }

    public Urgency urgency() {
        return current().map(Standpoint::urgency).orElse(Urgency.UNKNOWN);
    }

    /** What the last state said when it was new. */
    Urgency lastUrgency() {
        return last.map(Standpoint::urgency).orElse(Urgency.UNKNOWN);
    }

    public FigureValues describe() {
        return new FigureValues()
                .put(Figure.ONLINE, isOnline())
                .put(Figure.STALE, isStale())
                .put(Figure.URGENCY, urgency().key());
    }

    /** The state, if it tells of the present. */
    Optional<PublishedState> current() {
        return last.filter(unused -> isOnline() && !isStale());
    }

    /** Why there is no current state, in a sentence. */
    Optional<String> silence() {
        String why = switch (reach) {
            case OFFLINE -> "The agent is offline, so nothing is known of the wall.";
            case BROKER_LOST -> "The broker is lost, so nothing is known of the wall.";
            case UNTOLD ->
                last.isEmpty()
                        ? "Nothing has been heard of this agent."
                        : "The broker does not say that the agent is online.";
            case ONLINE ->
                last.isEmpty()
                        ? "The agent has sent no state that can be read."
                        : freshness == Freshness.AHEAD
                                ? "Its state is dated in the future, so a clock is wrong."
                                : "The data are old: the agent has gone silent, or its clock is wrong.";
        };
        return Optional.of(why).filter(unused -> current().isEmpty());
    }

    /** All that keeps a quiet wall from being called safe, in sentences. */
    static List<String> troubles(PublishedState state) {
        List<String> all = new ArrayList<>();
        if (state.hasDoubts()) {
            all.add(Texts.clipped(state.text(Figure.DOUBTS_TEXT), 1000));
        }
        List<String> failed = state.subjects(Figure.SENSOR_OK, false);
        if (!failed.isEmpty() || state.isPositive(Figure.SENSORS_FAULTY)) {
            all.add((failed.size() > 1 ? "Sensors have failed" : "A sensor has failed") + listed(failed));
        }
        String faults = state.text(Figure.FAULTS).strip();
        if (!faults.isEmpty() || state.isPositive(Figure.FAULT_COUNT)) {
            all.add("The agent has a fault" + listed(List.of(faults.split(" ", -1))));
        }
        if (state.hasFeed() && !state.hasForecast()) {
            all.add("There is no recent forecast.");
        }
        return all;
    }

    private static String listed(List<String> names) {
        String text = Texts.clipped(String.join(", ", names), 200);
        return text.isEmpty() ? "." : ": " + text + ".";
    }

    private static Urgency urgency(PublishedState state) {
        Level level = state.level();
        if (level == Level.DAMAGE || level == Level.WARNING) {
            return level == Level.DAMAGE ? Urgency.DAMAGE : Urgency.WARNING;
        }
        if (state.time(Figure.FORECAST_ONSET).isPresent()) {
            return Urgency.FORECAST;
        }
        if (level == Level.UNKNOWN) {
            return Urgency.UNKNOWN;
        }
        if (state.isTrue(Figure.NEEDS_INSPECTION)) {
            return Urgency.INSPECT;
        }
        if (level == Level.WATCH) {
            return Urgency.WATCH;
        }
        if (!troubles(state).isEmpty()) {
            return Urgency.DOUBT;
        }
        // Last, since a wall may wait years for its repair, and that must hide no news.
        return state.isTrue(Figure.FOUND_DAMAGED) ? Urgency.UNREPAIRED : Urgency.OK;
    }
}
