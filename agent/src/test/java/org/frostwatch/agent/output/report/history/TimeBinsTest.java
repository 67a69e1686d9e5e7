package org.frostwatch.agent.output.report.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeBinsTest {
    @Test
    void tenYearsOfMinutesFitTheSameRoomAndLoseNothing() {
        var bins = new TimeBins();
        int lowest = bins.addColumn(Aggregation.LOWEST);
        int highest = bins.addColumn(Aggregation.HIGHEST);
        int sum = bins.addColumn(Aggregation.SUM);
        var random = new Random(7);
        var all = new DoubleSummaryStatistics();
        int minutes = 3653 * 1440;
        int fullest = 0;
        for (long minute = 0; minute < minutes; minute++) {
            double value = random.nextInt(2_000_000_000);
            all.accept(value);
            bins.moveTo(Instant.ofEpochSecond(60 * minute), Instant.ofEpochSecond(60 * (minute + 1)), false);
            bins.put(lowest, value);
            bins.put(highest, value);
            bins.put(sum, value);
            fullest = Math.max(fullest, bins.size());
        }
        assertEquals(TimeBins.MOST, fullest);
        assertEquals(3653, bins.size());
        assertEquals(Optional.of(Duration.ofDays(1)), bins.width());
        assertEquals(all.getMin(), Arrays.stream(bins.column(lowest)).min().orElseThrow());
        assertEquals(all.getMax(), Arrays.stream(bins.column(highest)).max().orElseThrow());
        assertEquals(all.getSum(), Arrays.stream(bins.column(sum)).sum());
    }

    @Test
    void joinedHoursWidenTheBinsAndEachKeepsToItsOwnHour() {
        var bins = new TimeBins();
        int rain = bins.addColumn(Aggregation.SUM);
        // Samples come 17 s after the minute. Two hours are heard by the minute, and the one between them as a whole.
        for (int minute = 0; minute < 179; minute += minute == 60 ? 60 : 1) {
            int length = minute == 60 ? 60 : 1;
            bins.moveTo(
                    Instant.ofEpochSecond(60L * minute + 17),
                    Instant.ofEpochSecond(60L * (minute + length) + 17),
                    length > 1);
            bins.put(rain, length);
        }

        assertEquals(Optional.of(Duration.ofHours(1)), bins.width());
        assertArrayEquals(new double[] {59, 61, 59}, bins.column(rain));
    }
}
