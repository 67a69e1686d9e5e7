package org.frostwatch.agent.core.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 10, 30_000, 30_001, 30_512, 100_000})
    void itGivesEveryItemInItsOrder(int count) {
        List<Integer> got = new ArrayList<>();
        Iterator<Integer> items = ReadAhead.of(IntStream.range(0, count).iterator());
        items.forEachRemaining(got::add);

        assertEquals(IntStream.range(0, count).boxed().toList(), got);
        assertFalse(items.hasNext());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 45_678})
    void aFailureComesAfterAllThatWasReadBeforeIt(int failing) {
        var read = new AtomicInteger();
        Iterator<Integer> items = new ReadAhead<>(
                () -> {
                    if (read.get() == failing) {
                        throw new BadInputException("row " + failing);
                    }
                    return read.getAndIncrement();
                },
                item -> 1);
        List<Integer> got = new ArrayList<>();

        assertEquals(
                "row " + failing,
                assertThrows(BadInputException.class, () -> items.forEachRemaining(got::add))
                        .getMessage());
        assertEquals(failing, got.size());
    }

    @Test
    void heavyItemsAreReadOnlyAFewAhead() {
        var read = new AtomicInteger();
        Iterator<Integer> items = new ReadAhead<>(read::incrementAndGet, item -> 1000);

        for (int taken = 1; taken <= 500; taken++) {
            assertEquals(taken, items.next());
            assertTrue(read.get() <= taken + 7);
        }
    }
}
