package org.frostwatch.agent.input.logfile.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.frostwatch.agent.input.logfile.series.RowSpool;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** How the dates of one table are to be read, as proved by all of them: which exist, and which follow each other. */
final class DateResolver {
    private static final String OPTION = "--date-order dmy, mdy or ymd (date_order under [log])";

    /** A common year and a leap year on which a typical year is laid. */
    private static final int TYPICAL_YEAR = 2001;

    private static final int TYPICAL_LEAP_YEAR = 2004;

    /** One way to read the dates, and how well it fits them. */
    private static final class DateReading {
        private final DateOrder order;
        private final boolean repaired;
        private long impossibleRows;
        private long nextDays;
        private long lastDay = Stamp.NO_DAY;

        DateReading(DateOrder order, boolean repaired) {
            this.order = order;
            this.repaired = repaired;
        }

        void see(long date, int rows) {
            long day = epochDay(date, order, repaired);
            if (day == Stamp.NO_DAY) {
                impossibleRows += rows;
                return;
            }
            nextDays += lastDay != Stamp.NO_DAY && Math.abs(day - lastDay) == 1 ? 1 : 0;
            lastDay = day;
        }
    }

    private final RowSpool rows;
    private final FileNotes findings;
    private final List<DateReading> ways = new ArrayList<>();
    private final boolean[] shapes = new boolean[3];
    private long firstDoubtful;
    private int firstDoubtfulLine;
    private boolean readingsDiffer;
    private DateReading way;
    private int typicalYear;
    private long lastDate = -1;
    private long lastDay;

    DateResolver(RowSpool rows, InstantResolver.Rules rules, FileNotes findings) {
        this.rows = rows;
        this.findings = findings;
        for (DateOrder order : DateOrder.values()) {
            if (rules.order() == null || rules.order() == order) {
                ways.add(new DateReading(order, false));
                ways.add(new DateReading(order, true));
            }
        }
        way = ways.get(0);
        survey();
        if (firstDoubtfulLine > 0) {
            choose();
        }
        follow(rules.weatherYear());
    }

    /** Days since 1970, or {@link Stamp#NO_DAY}. */
    long day(long date) {
        if (date != lastDate) {
            lastDate = date;
            lastDay = epochDay(date, way.order, way.repaired);
            if (typicalYear > 0 && lastDay != Stamp.NO_DAY) {
                lastDay = LocalDate.ofEpochDay(lastDay).withYear(typicalYear).toEpochDay();
            }
        }
        return lastDay;
    }

    boolean isTypicalYear() {
        return typicalYear > 0;
    }

    /** @param repaired whether a spreadsheet took two-digit dates such as 04/01/19 for 2004-01-19 */
    static long epochDay(long date, DateOrder order, boolean repaired) {
        int first = Stamp.number(date, 0);
        int second = Stamp.number(date, 1);
        int third = Stamp.number(date, 2);
        int shape = Stamp.shape(date);
        if (shape == Stamp.CERTAIN && !repaired) {
            return Stamp.epochDay(first, second, third);
        }
        first = shape == Stamp.CERTAIN ? first % 100 : first;
        int year = shape == Stamp.YEAR_LAST ? third : Stamp.fullYear(third);
        return switch (order) {
            case DMY -> Stamp.epochDay(year, second, first);
            case MDY -> Stamp.epochDay(year, first, second);
            case YMD -> shape == Stamp.YEAR_LAST ? Stamp.NO_DAY : Stamp.epochDay(Stamp.fullYear(first), second, third);
        };
    }

    private void survey() {
        RowSpool.Cursor row = rows.cursor();
        long date = -1;
        int run = 0;
        while (row.next()) {
            if (row.get(StampedRows.DATE) != date) {
                see(date, run);
                date = row.get(StampedRows.DATE);
                run = 0;
                shapes[Stamp.shape(date)] = true;
                if (Stamp.shape(date) != Stamp.CERTAIN && firstDoubtfulLine == 0) {
                    firstDoubtful = date;
                    firstDoubtfulLine = Math.max(1, StampedRows.line(row));
                }
            }
            run++;
        }
        see(date, run);
    }

    private void see(long date, int run) {
        if (run > 0) {
            for (DateReading each : ways) {
                each.see(date, run);
            }
            readingsDiffer |= Stamp.shape(date) == Stamp.SHORT || Stamp.number(date, 0) != Stamp.number(date, 1);
        }
    }

    private void choose() {
        ways.removeIf(each -> each.repaired && !(shapes[Stamp.CERTAIN] && shapes[Stamp.SHORT]));
        // One mistyped date must not overturn what all the others show.
        long tolerated =
                ways.stream().mapToLong(each -> each.impossibleRows).min().orElse(0) + rows.size() / 40;
        List<DateReading> fitting = ways.stream()
                .filter(each -> each.impossibleRows <= tolerated)
                .sorted(Comparator.<DateReading>comparingLong(each -> -each.nextDays)
                        .thenComparingLong(each -> each.impossibleRows)
                        .thenComparing(each -> each.repaired))
                .toList();
        way = fitting.get(0);
        List<DateReading> rivals = fitting.stream()
                .filter(each -> each.order != way.order
                        && each.nextDays == way.nextDays
                        && each.impossibleRows == way.impossibleRows)
                .toList();
        if (!rivals.isEmpty() && readingsDiffer && way.impossibleRows < rows.size()) {
            settle(rivals.get(0));
        } else if (fitting.stream().anyMatch(each -> each.order != way.order) && readingsDiffer) {
            findings.warn("dates are read " + way.order.words() + ", because only so do the days follow each other");
        }
        if (way.repaired) {
            findings.warn("a spreadsheet has turned some dates round, as 04/01/19 into 2004-01-19. They are read "
                    + way.order.words() + " like the others, because only so do the days follow each other");
        }
    }

    private void settle(DateReading rival) {
        if (Stamp.isDotted(firstDoubtful) && way.order == DateOrder.DMY) {
            findings.warn("nothing proves the order in " + Stamp.text(firstDoubtful)
                    + ", so the day is assumed to be first, as is usual with dots. Otherwise give " + OPTION);
            return;
        }
        throw findings.refusal(
                firstDoubtfulLine,
                "the date " + Stamp.text(firstDoubtful) + " is ambiguous: it can be read " + way.order.words() + " or "
                        + rival.order.words() + ", and no other row settles it. Give " + OPTION);
    }

    /** Looks at each step from one date to the next for the marks of a typical year, and of a spreadsheet's damage. */
    private void follow(boolean weatherYear) {
        var steps = new DateSteps();
        RowSpool.Cursor row = rows.cursor();
        long date = -1;
        while (row.next()) {
            int clock = Stamp.millisOfDay(row.get(StampedRows.CLOCK));
            if (row.get(StampedRows.DATE) != date) {
                date = row.get(StampedRows.DATE);
                if (day(date) != Stamp.NO_DAY) {
                    steps.toDate(LocalDate.ofEpochDay(day(date)), clock, StampedRows.line(row));
                }
            }
            steps.toClock(clock);
        }
        if (steps.isTypicalYear(weatherYear)) {
            typicalYear = steps.hasLeapDay() ? TYPICAL_LEAP_YEAR : TYPICAL_YEAR;
            lastDate = -1;
        } else if (steps.firstSwappedLine() > 0) {
            throw findings.refusal(
                    steps.firstSwappedLine(),
                    "day and month change places from here on in some dates, as when a spreadsheet has opened and"
                            + " saved the file. No --date-order fits them all: export the file from the logger again");
        }
    }
}
