package org.frostwatch.agent.output.live;

import static org.frostwatch.agent.output.live.SampleStates.calm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.output.report.page.Wording;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the pages tell people to do. */
class AnswersTest {
    @ParameterizedTest
    @CsvSource({
        "found_damaged: false, true, 1",
        "found_damaged: true, true, 2",
        "needs_inspection: true, false, 1",
        "forecast_onset: \"2026-01-11T00:00:00Z\", false, 1"
    })
    void theAdviceOnIceGivesWayToNewsAndNotToAnOldFinding(String change, boolean given, int count) {
        var state = new PublishedState(calm(Instant.parse("2026-01-10T00:00:00Z"), "level: watch", change));
        var site = new Standpoint(Optional.of(state), Standpoint.Reach.ONLINE, Standpoint.Freshness.FRESH);

        List<String> advice = new Answers(site, new Wording(ZoneOffset.UTC)).advice();

        assertEquals(given, advice.contains("Keep water off the wall while it may hold ice."), advice::toString);
        assertEquals(count, advice.size(), advice::toString);
    }
}
