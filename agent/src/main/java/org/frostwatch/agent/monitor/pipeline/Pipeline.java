package org.frostwatch.agent.monitor.pipeline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.monitor.site.Site;

/**
 * Trusted readings to weather, weather to loads, assessments to alerts. It does no I/O and reads no clock. It solves
 * for good an hour at a time, so that the walls' steps need not be as short as the samples'.
 */
public final class Pipeline {
    private final Site site;
    private final List<Event> events;
    private final Intake intake;
    private final Walls walls;
    /** Whether it has stopped waiting for the ends of hours. */
    private boolean following;

    Pipeline(Site site, List<Event> events) {
        this(site, events, new Intake(site, events), new Walls(site, events).branched());
    }

    private Pipeline(Site site, List<Event> events, Intake intake, Walls walls) {
        this.site = site;
        this.events = events;
        this.intake = intake;
        this.walls = walls;
    }

    /** One that may begin anywhere in a record, and takes the wall for soaked. It must not be saved. */
    static Pipeline blind(Site site, List<Event> events) {
        return new Pipeline(site, events, new Intake(site, events).blind(), new Walls(site, events));
    }

    /** Lets the members run beside it. It must then {@link #settle} before it is asked, copied or saved. */
    Pipeline on(Executor cores) {
        walls.use(cores);
        return this;
    }

    /** Takes the next reading, and solves as far as no later reading can change the result. */
    void add(Reading reading, Observer observer) {
        intake.add(reading);
        solve(following ? () -> intake.nextStretch(false) : intake::nextHour, observer);
    }

    /** Solves all the rest of a record, on all cores. A pipeline that did this must not be saved. */
    void finish(Iterable<Reading> rest, Observer observer) {
        walls.use(Cores.ALL);
        intake.hoursOf(rest.iterator()).forEachRemaining(hour -> walls.cross(hour, observer));
        addProvisional(observer);
    }

    /** From now on solves each sample as soon as its weather is final. A pipeline that did this must not be saved. */
    void follow(Observer observer) {
        following = true;
        solve(() -> intake.nextStretch(false), observer);
    }

    /** The same, and solves on to the newest sample, holding the channels that lag. */
    void addProvisional(Observer observer) {
        follow(observer);
        solve(() -> intake.nextStretch(true), observer);
        settle(observer);
    }

    /** Finishes the hours that wait for the members. */
    void settle(Observer observer) {
        walls.settle(observer);
    }

    /** The time of the last reading that was solved. */
    Optional<Instant> position() {
        return intake.timeline.position();
    }

    /** The wall as it stands, with any later events. It is valid until the pipeline moves on. */
    WallCondition condition() {
        Assessor present = walls.own.assessor.afterEvents(events);
        Trust trust = intake.screen.newest();
        Level level = present.latest()
                .map(now -> walls.own.alerter.level(
                        now,
                        walls.own.wetness(intake.hasMissedRain()),
                        trust.mayHaveMissedFrost(),
                        isInexact(trust, now.time())))
                .orElse(Level.UNKNOWN);
        return new WallCondition(
                intake.course,
                present,
                walls.ensemble().afterEvents(events),
                intake.timeline.lastKnown(),
                level,
                intake.timeline
                        .knownUntil()
                        .map(until -> Collections.min(List.of(until, trust.airKnownUntil(site::patience)))),
                trust,
                intake.screen.unproven(),
                walls.own.probes.wetProbes(),
                walls.own.alerter.past(),
                events);
    }

    Pipeline copy() {
        return copy(true);
    }

    /** A copy of the site file's own wall alone. */
    Pipeline withoutEnsemble() {
        return copy(false);
    }

    byte[] save() {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeInt(ResumePoint.LAYOUT.hashCode());
            intake.save(out);
            walls.save(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The pipeline that was saved, or none if the bytes do not fit this release's. */
    static Optional<Pipeline> load(Site site, List<Event> events, byte[] state) {
        try (var in = new DataInputStream(new ByteArrayInputStream(state))) {
            return in.readInt() == ResumePoint.LAYOUT.hashCode()
                    ? Optional.of(
                            new Pipeline(site, events, Intake.load(site, events, in), new Walls(site, events).load(in)))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Pipeline copy(boolean withEnsemble) {
        var copy = new Pipeline(site, events, intake.copy(), walls.copy(withEnsemble));
        copy.following = following;
        return copy;
    }

    private boolean isInexact(Trust trust, Instant now) {
        return trust.wasLatelyTroubled()
                || walls.own.probes.saysWet()
                || !trust.doubts(now, site::patience, site.weather().isPresent())
                        .isEmpty();
    }

    private void solve(Supplier<Optional<Intake.ScreenedHour>> next, Observer observer) {
        for (Optional<Intake.ScreenedHour> hour = next.get(); hour.isPresent(); hour = next.get()) {
            walls.cross(hour.get(), observer);
        }
    }
}
