package org.frostwatch.agent.output.format;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;

/** What outlasts the present level: an inspection that is due, or what the last one found. */
public final class Standing {
    private Standing() {}

    /** In a sentence, with dates as {@code day} writes them; absent if nothing does. */
    public static Optional<String> of(RecordSummary summary, Function<Instant, String> day) {
        return of(summary.site(), summary.condition(), day);
    }

    public static Optional<String> of(Site site, WallCondition wall, Function<Instant, String> day) {
        if (wall.needsInspection()) {
            return wall.past()
                    .lastDamageAlert()
                    .map(time -> "The wall needs inspection: damage was reported on " + day.apply(time)
                            + ". Record what you find with `frostwatch observe`.");
        }
        return wall.finding(site)
                .map(event -> "An inspection on " + day.apply(event.time()) + " found the wall "
                        + (event.kind() == Event.Kind.FOUND_SOUND
                                ? "sound" + (wall.figures().damageMax() > 0 ? ", although the model has damage." : ".")
                                : "damaged, and no repair is recorded."));
    }

    /** The same sentence for a reader who has no terminal before them. */
    public static String forPage(String text) {
        return text.replace("`frostwatch observe`", "the command “frostwatch observe”");
    }
}
