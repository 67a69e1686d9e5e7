package org.frostwatch.agent.monitor.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity.Outcome;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Takes all trials through the weather that a pipeline solves, on the other cores. It must hear the whole record. */
public final class Trials implements Observer {
    /**
     * Hours are handed over in batches of so many readings, and at most two wait, so memory does not grow with the
     * record.
     */
    private static final int BATCH = 512;

    /** Several copies of a larger section would fill a small computer's memory. */
    private static final int MOST_NODES = 3000;

    private final Sensitivity.Extent extent;
    private final Archive archive;
    private final List<Trial> trials;

    /** Each trial's wall once its batches are done; absent if the solver failed on it. */
    private final List<CompletableFuture<Optional<Assessor>>> walls = new ArrayList<>();

    private List<Hour> batch = new ArrayList<>();
    private int readings;
    private @Nullable List<Event> events;

    /** The archive is asked for its events only once solving has begun. */
    public Trials(Site site, Archive archive, Set<Channel> channels, boolean wanted) {
        this.archive = archive;
        extent = extent(site.wall(), wanted);
        trials = chosen(site, channels, extent);
        trials.forEach(trial -> walls.add(
                CompletableFuture.supplyAsync(() -> Optional.of(trial.wall().get()), Cores.ALL)));
    }

    /** How many walls there are at most, whatever the record holds. */
    public static int most(Site site, boolean wanted) {
        return chosen(site, Set.of(Channel.RAIN), extent(site.wall(), wanted)).size();
    }

    @Override
    public void approaching(Hour hour) {
        if (trials.isEmpty()) {
            return;
        }
        events(); // Before another thread reads on in the archive.
        batch.add(hour);
        readings += hour.stretches().size();
        if (readings >= BATCH) {
            handOver();
        }
    }

    /** Waits for the last trial. */
    public Sensitivity finish(RecordSummary summary) {
        handOver();
        boolean soaked = summary.neverKnewRain();
        Outcome own = outcome("", summary.condition().assessor(), soaked);
        List<Sensitivity.Effect> effects = trials.stream()
                .map(Trial::guess)
                .distinct()
                .sorted()
                .map(guess -> effect(guess, own))
                .toList();
        return new Sensitivity(own, effects, extent);
    }

    private static Sensitivity.Extent extent(WallSpec wall, boolean wanted) {
        if (!wanted || (!wall.isFlat() && wall.heapNeed().nodes() > MOST_NODES)) {
            return Sensitivity.Extent.NOTHING;
        }
        return wall.isFlat() ? Sensitivity.Extent.BOTH_ENDS : Sensitivity.Extent.HARSH_ENDS;
    }

    private static List<Trial> chosen(Site site, Set<Channel> channels, Sensitivity.Extent extent) {
        return Trial.all(site, channels).stream()
                .filter(trial -> extent == Sensitivity.Extent.BOTH_ENDS
                        || (extent == Sensitivity.Extent.HARSH_ENDS && trial.harsh()))
                .toList();
    }

    private Sensitivity.Effect effect(Guess guess, Outcome own) {
        List<Outcome> ends = new ArrayList<>();
        List<String> unsolved = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            if (trial.guess() == guess) {
                walls.get(i)
                        .join()
                        .ifPresentOrElse(
                                wall -> ends.add(outcome(trial.value(), wall.afterEvents(events()), own.soaked())),
                                () -> unsolved.add(trial.value()));
            }
        }
        return new Sensitivity.Effect(guess, own, ends, unsolved);
    }

    private void handOver() {
        List<Hour> full = batch;
        readings = 0;
        List<Event> acting = events();
        batch = new ArrayList<>();
        List<CompletableFuture<Optional<Assessor>>> earlier = List.copyOf(walls);
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            walls.set(
                    i,
                    walls.get(i)
                            .thenApplyAsync(wall -> wall.filter(own -> advance(trial, own, full, acting)), Cores.ALL));
        }
        earlier.forEach(CompletableFuture::join);
    }

    private List<Event> events() {
        if (events == null) {
            events = archive.events();
        }
        return events;
    }

    private static boolean advance(Trial trial, Assessor wall, List<Hour> hours, List<Event> events) {
        try {
            for (Hour hour : hours) {
                wall.advance(
                        trial.course()
                                .map(own -> own.next(hour.stretches(), events))
                                .orElse(hour),
                        events);
            }
            return true;
        } catch (FailureException unsolved) {
            return false; // The report on the site file's own wall still stands, and lacks this end.
        }
    }

    private static Outcome outcome(String value, Assessor wall, boolean soaked) {
        return new Outcome(
                value,
                soaked ? wall.peaks().soakedUtilisation() : wall.peaks().utilisation(),
                wall.figures().damageMax(),
                soaked);
    }
}
