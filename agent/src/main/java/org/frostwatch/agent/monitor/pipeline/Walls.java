package org.frostwatch.agent.monitor.pipeline;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Ensemble;
import org.frostwatch.agent.monitor.site.Site;

/** The site file's own wall and its ensemble. With other cores, the members go a batch of hours ahead on those. */
final class Walls {
    /** A batch has hours of about so many readings, which bounds what waits in memory. */
    private static final int BATCH_READINGS = 512;

    final OwnWall own;

    private final Site site;
    private final List<Event> events;
    private Ensemble ensemble;
    private Executor cores = Cores.ONE;
    private List<Intake.ScreenedHour> waiting = new ArrayList<>();
    private int waitingReadings;
    /** The batch that the members are solving, and what they will have found. */
    private List<Intake.ScreenedHour> running = List.of();

    private CompletableFuture<List<Ensemble.Extremes>> extremes = CompletableFuture.completedFuture(List.of());

    /** One wall in its initial state, with no ensemble. */
    Walls(Site site, List<Event> events) {
        this(site, events, new OwnWall(site, events, new Assessor(site.wall())), Ensemble.none());
    }

    private Walls(Site site, List<Event> events, OwnWall own, Ensemble ensemble) {
        this.site = site;
        this.events = events;
        this.own = own;
        this.ensemble = ensemble;
    }

    /** Lets the members part from the wall here, if the site carries an ensemble. */
    Walls branched() {
        ensemble = site.carriesEnsemble() ? Ensemble.branching(own.assessor, site.ensemble()) : ensemble;
        return this;
    }

    Ensemble ensemble() {
        return ensemble;
    }

    void use(Executor others) {
        cores = others;
    }

    void cross(Intake.ScreenedHour next, Observer observer) {
        if (ensemble.members().isEmpty()) {
            own.cross(next.hour(), next.verdicts(), UnaryOperator.identity(), observer);
            return;
        }
        waiting.add(next);
        waitingReadings += next.verdicts().size();
        if (cores.equals(Cores.ONE)) {
            settle(observer);
        } else if (waitingReadings >= BATCH_READINGS) {
            handOver(observer);
        }
    }

    /** Finishes the hours that wait for the members. */
    void settle(Observer observer) {
        while (!waiting.isEmpty() || !running.isEmpty()) {
            handOver(observer);
        }
    }

    Walls copy(boolean withEnsemble) {
        return new Walls(site, events, own.copy(), withEnsemble ? ensemble.copy() : Ensemble.none());
    }

    void save(DataOutput out) throws IOException {
        own.save(out);
        out.writeUTF(ensemble.members().isEmpty() ? "" : site.ensemble().toString());
        ensemble.save(out);
    }

    /** An ensemble that was saved goes on. One that is new, or has new spreads, parts from the wall here. */
    Walls load(DataInput in) throws IOException {
        own.load(in);
        if (!in.readUTF().equals(site.ensemble().toString())) {
            return branched();
        }
        ensemble = Ensemble.branching(own.assessor, site.ensemble());
        ensemble.load(in);
        return this;
    }

    /**
     * Starts the members on the next batch, and meanwhile takes the site file's wall through the one they have done.
     */
    private void handOver(Observer observer) {
        List<Intake.ScreenedHour> done = running;
        List<Ensemble.Extremes> found = Cores.await(extremes);
        running = waiting;
        waiting = new ArrayList<>();
        waitingReadings = 0;
        if (!running.isEmpty()) {
            extremes = ensemble.advance(
                    running.stream().map(Intake.ScreenedHour::hour).toList(), events, cores);
        }
        for (int i = 0; i < done.size(); i++) {
            Ensemble.Extremes members = found.get(i);
            own.cross(
                    done.get(i).hour(),
                    done.get(i).verdicts(),
                    now -> now.with(ensemble.spread(now, members)),
                    observer);
        }
    }
}
