package org.frostwatch.agent.daemon;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.alert.Alert;

/** The agent's own troubles. Each is announced once when it begins, and once when it has been over for a while. */
final class AgentFaults {
    /** A disk that is nearly full takes a write now and then. */
    private static final long PROOF_MS = 3_600_000;

    /** What is in trouble. */
    enum Cause implements Keyed {
        STORAGE(Alert.Severity.CRITICAL, "The database takes readings again, and those that waited are stored."),
        DISK_SPACE(Alert.Severity.WARNING, "The database's disk has room again."),
        DATABASE(Alert.Severity.WARNING, "The database is sound again."),
        BACKUP(Alert.Severity.WARNING, "Backups work again."),
        CLOCK(Alert.Severity.WARNING, "The agent goes by the computer's clock again."),
        MODEL(Alert.Severity.CRITICAL, "The wall is being solved again."),
        FEED(Alert.Severity.WARNING, "The weather feed works again, and the hours that it missed are filled in."),
        WEB(Alert.Severity.WARNING, "The page is being served again."),
        POWER(Alert.Severity.WARNING, "The supply voltage has been in order for a day.");

        private final Alert.Severity severity;
        private final String recovery;

        Cause(Alert.Severity severity, String recovery) {
            this.severity = severity;
            this.recovery = recovery;
        }
    }

    private final String siteId;
    private final Consumer<Alert> alerts;
    private final Map<Cause, Long> lastSeenMs = new EnumMap<>(Cause.class);

    AgentFaults(String siteId, Consumer<Alert> alerts) {
        this.siteId = siteId;
        this.alerts = alerts;
    }

    /** Notes how a cause stands now: a sentence on its trouble, or none. */
    void note(Cause cause, Optional<String> trouble, long uptimeMs, Instant now) {
        if (trouble.isPresent()) {
            if (lastSeenMs.put(cause, uptimeMs) == null) {
                tell(cause, trouble.get(), now);
            }
        } else if (uptimeMs - lastSeenMs.getOrDefault(cause, uptimeMs) >= (cause == Cause.POWER ? 24 : 1) * PROOF_MS) {
            lastSeenMs.remove(cause);
            alerts.accept(alert(Alert.Kind.AGENT_RECOVERED, cause, cause.recovery, now));
        }
    }

    /** Announces something that the agent has already dealt with. */
    void tell(Cause cause, String message, Instant now) {
        alerts.accept(alert(Alert.Kind.AGENT_FAULT, cause, message, now).with(now, cause.severity));
    }

    List<String> active() {
        return lastSeenMs.keySet().stream().map(Cause::key).toList();
    }

    private Alert alert(Alert.Kind kind, Cause cause, String message, Instant now) {
        return Alert.of(siteId, kind, now, message, new FigureValues().put(Figure.CAUSE, cause.key()));
    }
}
