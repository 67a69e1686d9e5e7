package org.frostwatch.agent.monitor.pipeline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.FrostAlerter;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.model.weather.WeatherTimeline;
import org.frostwatch.agent.monitor.site.Site;

/** Readings to weather, weather to loads on the solver, assessments to alerts. It does no I/O and reads no clock. */
public final class Pipeline {
    private final WeatherTimeline timeline;
    private final Assessor assessor;
    private final FrostAlerter alerter;
    private final List<Event> events;
    private final Site site;
    private Ensemble ensemble = Ensemble.none();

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
        alerter = new FrostAlerter(site.id(), site.thresholds());
    }

    /** Takes the next reading, and solves as far as no later reading can change the result. */
    void add(Reading reading, Observer observer) {
        timeline.add(reading);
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
        Level level = present.latest().map(alerter::level).orElse(Level.UNKNOWN);
        return new WallCondition(
                present, ensemble.afterEvents(events), timeline.lastKnown(), level, timeline.knownUntil());
    }

    Pipeline copy() {
        var copy = new Pipeline(site, events, timeline.copy(), assessor.copy());
        copy.alerter.copyFrom(alerter);
        copy.ensemble = ensemble.copy();
        return copy;
    }

    byte[] save() {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            timeline.save(out);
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
            var pipeline =
                    new Pipeline(site, events, WeatherTimeline.load(in), new Assessor(site.wall(), site.exposure()));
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

    private void solve(Supplier<Optional<WeatherStretch>> next, Observer observer) {
        for (Optional<WeatherStretch> stretch = next.get(); stretch.isPresent(); stretch = next.get()) {
            Optional<Assessment> assessment = assessor.advance(stretch.get(), events);
            ensemble.advance(stretch.get(), events);
            if (assessment.isPresent()) {
                observer.assessed(
                        stretch.get(), assessment.get().with(ensemble.spread(assessment.get())), assessor.wall());
                alerter.observe(assessment.get()).forEach(observer::alert);
            } else {
                observer.airUnknown(stretch.get().reading());
            }
        }
    }
}
