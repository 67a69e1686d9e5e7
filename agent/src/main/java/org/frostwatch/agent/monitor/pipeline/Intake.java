package org.frostwatch.agent.monitor.pipeline;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.host.ReadAhead;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Course;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.trust.Screen;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.agent.monitor.site.Site;

/** From stored readings to hours that are ready for the walls. Nothing in it depends on a wall's state. */
final class Intake {
    /** An hour, and a verdict on the inputs for each of its stretches. */
    record ScreenedHour(Hour hour, List<Screen.InputVerdict> verdicts) {}

    final Screen screen;
    final WeatherTimeline timeline;
    final Course course;

    private final Site site;
    private final List<Event> events;
    /** Whether it began in the middle of a record, and so knows nothing of the wall's water. */
    private boolean blind;

    Intake(Site site, List<Event> events) {
        this(site, events, new WeatherTimeline(), new Course(site.wall(), site.exposure()));
    }

    private Intake(Site site, List<Event> events, WeatherTimeline timeline, Course course) {
        this.site = site;
        this.events = events;
        this.timeline = timeline;
        this.course = course;
        screen = new Screen(events);
    }

    Intake blind() {
        blind = true;
        return this;
    }

    void add(Reading reading) {
        screen.add(reading, timeline::add);
    }

    /** The next hour that no later reading can change. */
    Optional<ScreenedHour> nextHour() {
        List<WeatherStretch> stretches = timeline.nextHour();
        if (stretches.isEmpty()) {
            return Optional.empty();
        }
        screen.endHour();
        return Optional.of(screened(stretches));
    }

    /** The next single stretch: one that is final or, if provisional, any up to the newest sample. */
    Optional<ScreenedHour> nextStretch(boolean provisional) {
        screen.stopSaving();
        return (provisional ? timeline.nextProvisional() : timeline.nextFinal())
                .map(stretch -> screened(List.of(stretch)));
    }

    /** The whole hours of all the rest of a record. Until they have ended, another thread may be at work in here. */
    Iterator<ScreenedHour> hoursOf(Iterator<Reading> rest) {
        screen.stopSaving();
        return new ReadAhead<>(
                () -> {
                    Optional<ScreenedHour> next = nextHour();
                    while (next.isEmpty() && rest.hasNext()) {
                        add(rest.next());
                        next = nextHour();
                    }
                    return next.orElse(null);
                },
                next -> next.verdicts.size());
    }

    /** Whether the wall may be wetter than the model at the newest reading. */
    boolean hasMissedRain() {
        return screen.newest().hasMissedRain()
                || blind
                || timeline.lastKnown().filter(this::missesBack).isPresent();
    }

    Intake copy() {
        var copy = new Intake(site, events, timeline.copy(), course.copy());
        copy.screen.copyFrom(screen);
        return copy;
    }

    void save(DataOutput out) throws IOException {
        timeline.save(out);
        screen.save(out);
        course.save(out);
    }

    static Intake load(Site site, List<Event> events, DataInput in) throws IOException {
        var intake = new Intake(site, events, WeatherTimeline.load(in), new Course(site.wall(), site.exposure()));
        intake.screen.load(in);
        intake.course.load(in);
        return intake;
    }

    private ScreenedHour screened(List<WeatherStretch> stretches) {
        List<Screen.InputVerdict> verdicts = new ArrayList<>(stretches.size());
        for (WeatherStretch stretch : stretches) {
            Screen.InputVerdict verdict = screen.pass();
            boolean missed = stretch instanceof WeatherStretch.Known known && (blind || missesBack(known.to()));
            verdicts.add(missed ? new Screen.InputVerdict(true, verdict.changes()) : verdict);
        }
        return new ScreenedHour(course.next(stretches, events), verdicts);
    }

    /** A gauge on the front of a free-standing wall misses all the rain on its back. */
    private boolean missesBack(WeatherPoint weather) {
        return site.wall().freeStanding() && RainSource.isForFaceAlone(weather);
    }
}
