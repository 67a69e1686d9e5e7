package org.frostwatch.agent.daemon.forecast;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.model.alert.Wetness;
import org.frostwatch.agent.output.report.history.Slice;

/**
 * What the coming hours would do to the wall.
 *
 * @param fetched when the forecast behind it was asked for
 * @param until where the look-ahead ends: 72 hours on, unless the forecast ends sooner
 * @param covered the same look-ahead with rain and sun kept off from now on; absent if the wall has a cover
 * @param hasRain whether the forecast gave rain values, without which the wall may get wetter than was solved
 * @param wetness whether the wall may be wetter than the model already
 * @param course the open wall hour by hour, with the range of its ensemble
 */
record Outlook(
        Instant fetched,
        Instant until,
        Prospect open,
        Optional<Prospect> covered,
        double lowestAirC,
        double temperatureBiasK,
        boolean hasRain,
        Wetness wetness,
        List<Slice> course) {
    /** The wall under a cover, which is the wall as it is if it has one. */
    Prospect underCover() {
        return covered.orElse(open);
    }
}
