package org.frostwatch.agent.input.logfile.time;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The steps from each date of a table to the next, in the order of the file. */
final class DateSteps {
    private @Nullable LocalDate last;
    private int lastClock;
    private int jumps;
    private int splicedMonths;
    private int skippedLeapDays;
    private int newYears;
    private int swaps;
    private int firstSwappedLine;
    private boolean leapDay;
    private boolean pastFirstYear;

    void toClock(int millisOfDay) {
        lastClock = millisOfDay;
    }

    void toDate(LocalDate date, int millisOfDay, int line) {
        LocalDate before = last;
        last = date;
        leapDay |= date.getMonthValue() == 2 && date.getDayOfMonth() == 29;
        if (before == null) {
            return;
        }
        pastFirstYear |= newYears > 0;
        newYears += date.getDayOfYear() == 1 && before.getMonthValue() == 12 ? 1 : 0;
        if (Math.abs(date.toEpochDay() - before.toEpochDay()) <= 1) {
            return;
        }
        if (date.getDayOfMonth() == 1 && before.getMonth().plus(1) == date.getMonth() && endsMonth(before)) {
            splicedMonths += date.getYear() == before.getYear() ? 0 : 1;
            skippedLeapDays += date.getYear() == before.getYear() ? 1 : 0;
            return;
        }
        jumps++;
        if (millisOfDay < lastClock && followsIfSwapped(before, date) && swaps++ == 0) {
            firstSwappedLine = line;
        }
    }

    /**
     * Whether the months run through one year but come from several. A design file is also typical if its February
     * is from a leap year and lacks the 29th.
     */
    boolean isTypicalYear(boolean weatherYear) {
        return jumps == 0 && !pastFirstYear && splicedMonths + (weatherYear ? skippedLeapDays : 0) > 0;
    }

    boolean hasLeapDay() {
        return leapDay;
    }

    /** Where jumps begin that vanish if day and month are swapped, or 0. One such jump may be a real gap. */
    int firstSwappedLine() {
        return swaps >= 2 && 5 * swaps >= jumps ? firstSwappedLine : 0;
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() >= date.getMonth().minLength();
    }

    private static boolean followsIfSwapped(LocalDate before, LocalDate date) {
        long from = before.toEpochDay();
        long to = date.toEpochDay();
        long swappedFrom = Stamp.epochDay(before.getYear(), before.getDayOfMonth(), before.getMonthValue());
        long swappedTo = Stamp.epochDay(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
        return swappedTo == from + 1 || to == swappedFrom + 1 || swappedTo == swappedFrom + 1;
    }
}
