package org.frostwatch.agent.monitor.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A steady 1.2 mm an hour, in a record and in a log with other stamps. */
class RainOverlapTest {
    @ParameterizedTest
    @CsvSource({"1, 60, 0", "10, 60, 3", "60, 10, 3", "60, 60, 30", "10, 10, 0"})
    void aLogAddsOnlyTheRainOfTheOutageAndOfTheTimeAfterTheRecord(int storedMinutes, int logMinutes, int shiftMinutes) {
        try (Store store = Store.scratch()) {
            Stream<Reading> live = rain(storedMinutes, 0, 20)
                    .filter(reading -> !reading.time().isAfter(SoakedWall.hour(8))
                            || reading.time().isAfter(SoakedWall.hour(12)));
            ReadingImport.into(store, live.toList());
            List<Reading> readings = rain(logMinutes, shiftMinutes, 24).toList();
            var log = new Archive() {
                @Override
                public Iterable<Reading> readings() {
                    return readings;
                }

                @Override
                public List<Event> events() {
                    return List.of();
                }
            };
            for (int time = 0; time < 2; time++) {
                ReadingImport.ofLog(store, log);
                double totalMm = StreamSupport.stream(store.readings().spliterator(), false)
                        .filter(reading -> reading.has(Channel.RAIN))
                        .mapToDouble(reading -> reading.value(Channel.RAIN))
                        .sum();
                assertEquals(1.2 * 24 + 0.02 * shiftMinutes, totalMm, 1e-6);
            }
        }
    }

    private static Stream<Reading> rain(int minutes, int shiftMinutes, int hours) {
        return IntStream.rangeClosed(1, 60 * hours / minutes)
                .mapToObj(i -> Reading.at(SoakedWall.START.plusSeconds(60L * (i * minutes + shiftMinutes)))
                        .put(Channel.RAIN, 0.02 * minutes)
                        .build());
    }
}
