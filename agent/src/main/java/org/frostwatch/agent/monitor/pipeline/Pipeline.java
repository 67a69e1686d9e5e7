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
import java.util.function.Supplier;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.DoubtMessages;
import org.frostwatch.agent.model.alert.FrostAlerter;
import org.frostwatch.agent.model.alert.FrostPast;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.trust.Screen;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.agent.monitor.site.Site;

/** Trusted readings to weather, weather to loads, assessments to alerts. It does no I/O and reads no clock. */
public final class Pipeline {
    private final Screen screen;
    private final WeatherTimeline timeline;
    private final Assessor assessor;
    private final FrostAlerter alerter;
    private final List<Event> events;

    private final Site site;
    private Ensemble ensemble = Ensemble.none();

    /** Whether it began in the middle of a record, and so knows nothing of the wall's water. */
    private boolean blind;

    Pipeline(Site site, List<Event> events) {
        this(site, events, new WeatherTimeline(), new Assessor(site.wall(), site.exposure()));
        if (site.carriesEnsemble()) {
            ensemble = Ensemble.branching(assessor, site.ensemble());
        }
    }

    private Pipeline(Site site, List<Event> events, WeatherTimeline timeline, Assessor assessor) {
        this.site = site;
        this.events = events;
        this.timeline = timeline;
        this.assessor = assessor;

        screen = new Screen(events);
        alerter = new FrostAlerter(site.id(), site.thresholds());
    }

    /** One that may begin anywhere in a record, and takes the wall for soaked. It must not be saved. */
    static Pipeline blind(Site site, List<Event> events) {
        var pipeline = new Pipeline(site, events, new WeatherTimeline(), new Assessor(site.wall(), site.exposure()));
        pipeline.blind = true;
        return pipeline;
    }

    /** Takes the next reading, and solves as far as no later reading can change the result. */
    void add(Reading reading, Observer observer) {
        screen.add(reading, timeline::add);
        solve(timeline::nextFinal, observer);
    }

    /** Solves on to the newest sample, holding the channels that lag. A pipeline that did this must not be saved. */
    void addProvisional(Observer observer) {
        solve(timeline::nextProvisional, observer);
    }

    /** The time of the last reading that was solved. */
    Optional<Instant> position() {
        return timeline.position();
    }

    /** The wall as it stands, with any later events. It is valid until the pipeline moves on. */
    WallCondition condition() {
        Assessor present = assessor.afterEvents(events);
        Trust trust = screen.newest();
        Level level = present.latest()
                .map(now -> alerter.level(
                        now, hasMissedRain(trust), trust.mayHaveMissedFrost(), isInexact(trust, now.time())))
                .orElse(Level.UNKNOWN);
        FrostPast past = alerter.past();
        return new WallCondition(
                present,
                ensemble.afterEvents(events),
                timeline.lastKnown(),
                level,
                timeline.knownUntil()
                        .map(until -> Collections.min(List.of(until, trust.airKnownUntil(site::patience)))),
                trust,
                screen.unproven(),
                past,
                past.lastDamageAlert().filter(this::isUnanswered).isPresent());
    }

    Pipeline copy() {
        Pipeline copy = withoutEnsemble();
        copy.ensemble = ensemble.copy();
        return copy;
    }

    /** A copy of the site file's own wall alone. */
    Pipeline withoutEnsemble() {
        var copy = new Pipeline(site, events, timeline.copy(), assessor.copy());
        copy.screen.copyFrom(screen);
        copy.alerter.copyFrom(alerter);
        return copy;
    }

    byte[] save() {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeInt(ResumePoint.LAYOUT.hashCode());
            timeline.save(out);
            screen.save(out);
            assessor.save(out);
            alerter.save(out);
            out.writeUTF(ensemble.members().isEmpty() ? "" : site.ensemble().toString());
            ensemble.save(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The pipeline that was saved, or none if the bytes do not fit this release's. */
    static Optional<Pipeline> load(Site site, List<Event> events, byte[] state) {
        try (var in = new DataInputStream(new ByteArrayInputStream(state))) {
            if (in.readInt() != ResumePoint.LAYOUT.hashCode()) {
                return Optional.empty();
            }
            var pipeline =
                    new Pipeline(site, events, WeatherTimeline.load(in), new Assessor(site.wall(), site.exposure()));
            pipeline.screen.load(in);
            pipeline.assessor.load(in);
            pipeline.alerter.load(in);
            // An ensemble that was saved goes on. One that is new, or has new spreads, parts from the wall here.
            boolean saved = in.readUTF().equals(site.ensemble().toString());
            if (saved || site.carriesEnsemble()) {
                pipeline.ensemble = Ensemble.branching(pipeline.assessor, site.ensemble());
            }
            if (saved) {
                pipeline.ensemble.load(in);
            }
            return Optional.of(pipeline);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A gauge on the front of a free-standing wall misses all the rain on its back. */
    private boolean hasMissedRain(Trust trust) {
        return blind
                || trust.hasMissedRain()
                || (site.wall().freeStanding()
                        && timeline.lastKnown()
                                .filter(RainSource::isForFaceAlone)
                                .isPresent());
    }

    private boolean isInexact(Trust trust, Instant now) {
        return trust.wasLatelyTroubled()
                || !trust.doubts(now, site::patience, site.weather().isPresent())
                        .isEmpty();
    }

    private boolean isUnanswered(Instant alert) {
        return events.stream()
                .filter(event -> event.kind().isFinding() || event.kind() == Event.Kind.REPAIR)
                .allMatch(event -> event.time().isBefore(alert));
    }

    private void solve(Supplier<Optional<WeatherStretch>> next, Observer observer) {
        for (Optional<WeatherStretch> stretch = next.get(); stretch.isPresent(); stretch = next.get()) {
            Trust trust = screen.pass(change -> observer.alert(DoubtMessages.of(site.id(), site.zone(), change)));
            Optional<Assessment> assessment = assessor.advance(stretch.get(), events);
            ensemble.advance(stretch.get(), events);
            if (assessment.isPresent()) {
                observer.assessed(
                        stretch.get(), assessment.get().with(ensemble.spread(assessment.get())), assessor.wall());
                alerter.observe(assessment.get(), hasMissedRain(trust)).forEach(observer::alert);
            } else {
                observer.airUnknown(stretch.get().reading());
            }
        }
    }
}
