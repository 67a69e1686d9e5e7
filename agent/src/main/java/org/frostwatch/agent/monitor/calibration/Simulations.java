package org.frostwatch.agent.monitor.calibration;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.host.Cores;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Passage;
import org.frostwatch.agent.model.probe.ProbeScale;
import org.frostwatch.solver.Structure;

/** Solves the walls that a fit asks for, on all cores, and remembers them. */
final class Simulations {
    /**
     * What one wall's probes would have read, by series and block.
     *
     * @param faceWaterKgM3 the mean just under the face, while there were probes
     */
    record Run(List<double[]> modelled, double faceWaterKgM3) {}

    private static final double FACE_DEPTH_M = 0.01;

    /** Of the remembered numbers: 32 MB. */
    private static final int MOST_KEPT = 4 << 20;

    private final ProbeRecord record;
    private final Unknowns unknowns;
    private final List<Event> events;
    private final int mostRuns;
    private final Instant probesFrom;
    private final Map<Shifts, CompletableFuture<Optional<Run>>> runs = new HashMap<>();

    Simulations(ProbeRecord record, Unknowns unknowns, List<Event> events) {
        this.record = record;
        this.unknowns = unknowns;
        this.events = events;
        mostRuns =
                MOST_KEPT / record.series().stream().mapToInt(ProbeSeries::size).sum();
        probesFrom = record.series().stream()
                .map(each -> each.time(0))
                .min(Instant::compareTo)
                .orElseThrow();
    }

    /** Of a wall that is known to be solvable. */
    Run of(Shifts wall) {
        return ofAll(List.of(wall))
                .get(0)
                .orElseThrow(() -> new FailureException("the solver does not converge for the fitted wall"));
    }

    /**
     * None for a wall whose values contradict each other, or that the solver fails on. The fit then looks elsewhere.
     */
    List<Optional<Run>> ofAll(List<Shifts> walls) {
        if (runs.size() > mostRuns) {
            runs.clear();
        }
        List<CompletableFuture<Optional<Run>>> started = walls.stream()
                .map(wall -> runs.computeIfAbsent(
                        wall, unused -> CompletableFuture.supplyAsync(() -> solve(wall), Cores.ALL)))
                .toList();
        return started.stream().map(Cores::await).toList();
    }

    private Optional<Run> solve(Shifts shifts) {

        List<ProbeSeries> series = record.series();
        float[][] byHour = new float[series.size()][record.hours().size()];
        var water = new DoubleSummaryStatistics();
        try {
            Assessor assessor = unknowns.wall(shifts);
            for (int hour = 0; hour < record.hours().size(); hour++) {
                List<Passage> legs = record.hours().get(hour);
                legs.forEach(leg -> assessor.advance(leg, events));
                Structure wall = assessor.wall();
                for (int i = 0; i < series.size(); i++) {
                    ProbeScale scale = series.get(i).scale;
                    byHour[i][hour] = (float) scale.modelled(scale.pointIn(wall));
                }
                if (hour == record.hours().size() - 1 || !legs.get(0).to().isBefore(probesFrom)) {
                    water.accept(
                            wall.at(Math.min(FACE_DEPTH_M, wall.thicknessM())).waterKgM3());
                }
            }
        } catch (FailureException | IllegalArgumentException impossible) {
            return Optional.empty();
        }
        return Optional.of(new Run(
                IntStream.range(0, series.size())
                        .mapToObj(i -> series.get(i).meansOf(byHour[i]))
                        .toList(),
                water.getAverage()));
    }
}
