package org.frostwatch.agent.core.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest {

    @Test
    void eachChannelIsHeldByItselfAndAChangeLeavesTheOriginalAlone() {
        for (Channel channel : Channel.ALL) {
            Reading reading = Reading.at(Instant.EPOCH).put(channel, 50).build();
            Reading emptied =
                    reading.movedTo(Instant.EPOCH).put(channel, Double.NaN).build();

            assertEquals(
                    List.of(channel), Channel.ALL.stream().filter(reading::has).toList());
            assertEquals(50, reading.value(channel));
            assertTrue(emptied.isEmpty());
        }
    }
}
