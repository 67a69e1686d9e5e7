package org.frostwatch.agent.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpansTest {
    @ParameterizedTest
    @CsvSource({
        "PT0.5S, 500 milliseconds",
        "PT1S, 1 second",
        "PT1M, 1 minute",
        "PT90S, 90 seconds",
        "PT10M, 10 minutes",
        "PT1H, 1 hour",
        "PT90M, 90 minutes",
        "PT6H, 6 hours",
        "P1D, 1 day",
        "PT47H, 47 hours",
        "PT60H, 3 days"
    })
    void aSpanIsToldInAUnitThatHidesLittle(Duration span, String words) {
        assertEquals(words, Times.span(span));
    }
}
