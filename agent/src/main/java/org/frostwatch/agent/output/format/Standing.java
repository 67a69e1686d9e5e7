package org.frostwatch.agent.output.format;

import java.time.ZoneId;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;

/** What outlasts the present level: an inspection that is due, or what the last one found. */
public final class Standing {
    private Standing() {}

    /** In a sentence; absent if nothing does. */
    public static Optional<String> of(RecordSummary summary) {
        ZoneId zone = summary.site().zone();
        WallCondition wall = summary.condition();
        if (wall.needsInspection()) {
            return wall.past()
                    .lastDamageAlert()
                    .map(time -> "The wall needs inspection: damage was reported on "
                            + time.atZone(zone).toLocalDate() + ". Record what you find with `frostwatch observe`.");
        }
        return summary.events().stream()
                .filter(event -> event.kind().isFinding())
                .reduce((earlier, later) -> later)
                .filter(event ->
                        summary.lastMended().filter(event.time()::isBefore).isEmpty())
                .map(event -> "An inspection on " + event.time().atZone(zone).toLocalDate() + " found the wall "
                        + (event.kind() == Event.Kind.FOUND_SOUND
                                ? "sound" + (wall.figures().damageMax() > 0 ? ", although the model has damage." : ".")
                                : "damaged, and no repair is recorded."));
    }
}
