package org.frostwatch.agent.monitor.pipeline;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.alert.DoubtMessages;
import org.frostwatch.agent.model.alert.FrostAlerter;
import org.frostwatch.agent.model.alert.Wetness;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.FrostPeaks;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.assess.Passage;
import org.frostwatch.agent.model.probe.ProbeWatch;
import org.frostwatch.agent.model.trust.Screen;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.site.Site;

/**
 * The site file's own wall, and its alerts. It crosses an hour by its legs only while frost leaves no mark and no alert
 * is near. Any other hour is solved sample by sample, just as the live agent showed it, so that the record confirms
 * each alert to the sample and takes back no damage.
 */
final class OwnWall {
    final Assessor assessor;
    final FrostAlerter alerter;
    final ProbeWatch probes;

    private final Site site;
    private final List<Event> events;
    /** A copy of the alerter for trying an hour out. */
    private final FrostAlerter trial;
    /** Whether the last hour was eventful. The peak of a frost may then lie within the next. */
    private boolean wary;

    OwnWall(Site site, List<Event> events, Assessor assessor) {
        this.site = site;
        this.events = events;
        this.assessor = assessor;
        alerter = new FrostAlerter(site.id(), site.thresholds());
        trial = new FrostAlerter(site.id(), site.thresholds());
        probes = new ProbeWatch(site.wall(), site.exposure().surfaceIsFree());
    }

    /** @param verdicts one for each stretch */
    void cross(Hour hour, List<Screen.InputVerdict> verdicts, UnaryOperator<Assessment> withSpread, Observer observer) {
        observer.approaching(hour);
        if (verdicts.get(verdicts.size() - 1).missedRain()) {
            observer.missingRain();
        }
        solve(hour, verdicts, withSpread, observer);
        if (hour.lastLeg()
                .filter(leg -> leg.basis() == Assessment.Basis.READINGS)
                .isPresent()) {
            probes.observe(hour.stretches(), assessor.latest().orElseThrow().time(), assessor.wall())
                    .ifPresent(turn -> observer.alert(DoubtMessages.of(site.id(), site.zone(), turn)));
        }
    }

    Wetness wetness(boolean missedRain) {
        return Wetness.of(missedRain, probes.saysWet());
    }

    private void solve(
            Hour hour, List<Screen.InputVerdict> verdicts, UnaryOperator<Assessment> withSpread, Observer observer) {
        if (hour.isJoined() && !wary && isSteady(verdicts)) {
            Assessor.Bookmark start = assessor.bookmark();
            Optional<Assessment> whole =
                    crossQuietly(hour, wetness(verdicts.get(0).missedRain()), observer);
            if (whole.isPresent()) {
                // Both are chosen first, as hearing may change an observer's mind.
                Optional<Observer> others = observer.select(hour, false);
                observer.select(hour, true).ifPresent(each -> retrace(hour, start, withSpread, each));
                others.ifPresent(rest -> rest.assessed(
                        new WeatherStretch.Joined(hour.stretches()), withSpread.apply(whole.get()), assessor.wall()));
                return;
            }
            assessor.returnTo(start);
        }
        wary = false;
        Iterator<Passage> samples = hour.samples().iterator();
        for (int i = 0; i < verdicts.size(); i++) {
            WeatherStretch stretch = hour.stretches().get(i);
            for (Trust.DoubtChange change : verdicts.get(i).changes()) {
                observer.alert(DoubtMessages.of(site.id(), site.zone(), change));
            }
            if (stretch instanceof WeatherStretch.AirUnknown) {
                observer.airUnknown(stretch.reading());
                continue;
            }
            Wetness wetness = wetness(verdicts.get(i).missedRain());
            wary |= step(samples.next(), wetness, alerter);
            observer.pulse();
            Assessment now = assessor.latest().orElseThrow();
            observer.assessed(stretch, withSpread.apply(now), assessor.wall());
            alerter.observe(now, wetness).forEach(observer::alert);
        }
    }

    OwnWall copy() {
        var copy = new OwnWall(site, events, assessor.copy());
        copy.alerter.copyFrom(alerter);
        copy.probes.copyFrom(probes);
        copy.wary = wary;
        return copy;
    }

    void save(DataOutput out) throws IOException {
        assessor.save(out);
        alerter.save(out);
        probes.save(out);
        out.writeBoolean(wary);
    }

    void load(DataInput in) throws IOException {
        assessor.load(in);
        alerter.load(in);
        probes.load(in);
        wary = in.readBoolean();
    }

    /** The hour as a whole, or nothing if it proves eventful, which leaves the wall half-way. */
    private Optional<Assessment> crossQuietly(Hour hour, Wetness wetness, Observer observer) {
        trial.copyFrom(alerter);
        Assessment whole = null;
        for (Passage leg : hour.legs()) {
            boolean eventful = step(leg, wetness, trial);
            observer.pulse();
            Assessment now = assessor.latest().orElseThrow();
            if (eventful || !trial.observe(now, wetness).isEmpty()) {
                return Optional.empty();
            }
            whole = whole == null ? now : now.including(whole);
        }
        alerter.copyFrom(trial);
        return Optional.ofNullable(whole);
    }

    /** Solves a passage, and tells whether it was eventful. */
    private boolean step(Passage passage, Wetness wetness, FrostAlerter judge) {
        Optional<Assessment> before = assessor.latest();
        FrostPeaks peaksBefore = assessor.peaks();
        Assessment now = assessor.advance(passage, events);
        return before.isEmpty()
                || now.isMarkedSince(before.get())
                || assessor.peaks().exceeds(peaksBefore)
                || judge.isNearAlert(now, wetness);
    }

    /** Shows the samples of an hour that has been crossed. The last is the state that the wall goes on from. */
    private void retrace(Hour hour, Assessor.Bookmark start, UnaryOperator<Assessment> withSpread, Observer observer) {
        Assessor.Bookmark end = assessor.bookmark();
        assessor.returnTo(start);
        for (int i = 0; i < hour.samples().size(); i++) {
            Assessment now = assessor.advance(hour.samples().get(i), events);
            if (i == hour.samples().size() - 1) {
                assessor.returnTo(end);
                now = assessor.latest().orElseThrow().withRain(now.drivingRainMm());
            }
            observer.assessed(hour.stretches().get(i), withSpread.apply(now), assessor.wall());
        }
    }

    private static boolean isSteady(List<Screen.InputVerdict> verdicts) {
        for (Screen.InputVerdict verdict : verdicts) {
            if (!verdict.changes().isEmpty()
                    || verdict.missedRain() != verdicts.get(0).missedRain()) {
                return false;
            }
        }
        return true;
    }
}
