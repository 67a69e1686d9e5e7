package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Structure;

/**
 * The last two weeks of a wall that is being watched. Whatever is solved again takes the place of what was heard
 * before. Any thread may use it.
 */
public final class Trail implements Observer {
    public static final Duration LENGTH = Duration.ofDays(14);

    /** The newest stretches are kept as they came, and older ones by the hour. */
    private static final int NEWEST = 240;

    private static final Duration LONGEST_IN_DETAIL = Duration.ofHours(12);

    private final Deque<Slice> hours = new ArrayDeque<>();
    private final Deque<Slice> newest = new ArrayDeque<>();

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        provisional(stretch, now);
    }

    @Override
    public synchronized void provisional(WeatherStretch stretch, Assessment now) {
        Slice slice = Slice.of(stretch, now);
        if (stretch instanceof WeatherStretch.AcrossGap gap) {
            dropAfter(gap.from().time());
        } else {
            // Only the first stretch of a record has no length.
            dropAfter(slice.start.equals(slice.end) ? Instant.MIN : slice.start);
        }
        newest.addLast(slice);
        if (newest.size() > NEWEST) {
            fold(newest.removeFirst());
        }
        for (Deque<Slice> part : List.of(hours, newest)) {
            while (!part.isEmpty() && part.getFirst().end.isBefore(slice.end.minus(LENGTH))) {
                part.removeFirst();
            }
        }
    }

    public Optional<Instant> start() {
        return slices().stream().findFirst().map(first -> first.start);
    }

    /** Takes from another trail what lies before this one. */
    public synchronized void precede(Trail earlier) {
        Instant start = start().orElse(Instant.MAX);
        List<Slice> past = earlier.slices();
        for (int i = past.size() - 1; i >= 0; i--) {
            if (!past.get(i).end.isAfter(start)) {
                hours.addFirst(past.get(i));
            }
        }
    }

    /** The two weeks up to a time, and then the hours that are forecast. What is not known is a gap. */
    public TimeSeries series(Instant now, List<Slice> forecast) {
        List<Slice> course = new ArrayList<>(slices());
        course.removeIf(slice -> slice.end.isBefore(now.minus(LENGTH)));
        Instant known = course.isEmpty() ? now : course.get(course.size() - 1).end;
        if (known.isBefore(now.minus(Duration.ofHours(1)))) {
            course.add(Slice.blank(now));
            known = now;
        }
        for (Slice hour : forecast) {
            if (hour.end.isAfter(known)) {
                course.add(hour.start.isBefore(known) ? hour.between(known, hour.end) : hour);
            }
        }
        var series = new TimeSeries();
        boolean hourly = !course.isEmpty()
                && course.get(course.size() - 1).end.isAfter(course.get(0).start.plus(LONGEST_IN_DETAIL));
        course.forEach(slice -> series.add(slice, hourly));
        return series;
    }

    private synchronized List<Slice> slices() {
        return Stream.concat(hours.stream(), newest.stream()).toList();
    }

    private void dropAfter(Instant time) {
        for (Deque<Slice> part : List.of(newest, hours)) {
            while (!part.isEmpty() && part.getLast().end.isAfter(time)) {
                Slice last = part.removeLast();
                if (last.start.isBefore(time)) {
                    part.addLast(last.between(last.start, time));
                }
            }
        }
    }

    private void fold(Slice slice) {
        Slice last = hours.peekLast();
        boolean sameHour = last != null
                && last.end.equals(slice.start)
                && last.start.truncatedTo(ChronoUnit.HOURS).equals(slice.start.truncatedTo(ChronoUnit.HOURS));
        hours.addLast(sameHour ? hours.removeLast().through(slice) : slice);
    }
}
