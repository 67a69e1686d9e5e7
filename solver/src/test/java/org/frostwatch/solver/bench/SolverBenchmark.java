package org.frostwatch.solver.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.WallState;
import org.frostwatch.solver.cases.En15026;
import org.frostwatch.solver.cases.Hamstad5;
import org.frostwatch.solver.cases.PaperExample;
import org.frostwatch.solver.cases.Weather;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The solver's speed, on the cases and settings that the tests verify. bench/solver.sh runs it; the suite does not. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class SolverBenchmark {
    /** The 19 months of the reference case. */
    @State(Scope.Benchmark)
    public static class Espoo {
        final Weather weather = Weather.espoo();
    }

    /** The default corner, minute by minute through a frost in which its damage grows. */
    @State(Scope.Benchmark)
    public static class Live {
        private static final int HOURS = 12;

        private final Section corner = reference().buildCorner();
        private final WallState start;
        private final List<Weather.Hour> frost;
        private int minute;

        public Live() {
            List<Weather.Hour> hours =
                    Weather.generated(2, 31, -2, Weather.EXPOSED, Weather.TOWER).hours();
            int hour = 0;
            while (corner.figures().damageMax() == 0) {
                hours.get(hour++).drive(corner);
            }
            start = corner.state();
            frost = hours.subList(hour, hour + HOURS);
        }

        Figures step() {
            if (minute == 60 * HOURS) {
                corner.restore(start);
                minute = 0;
            }
            Weather.Hour hour = frost.get(minute / 60);
            double share = minute++ % 60 / 60.0;
            corner.advance(
                    60, hour.start().towards(hour.end(), share), hour.start().towards(hour.end(), share + 1 / 60.0));
            return corner.figures();
        }
    }

    @Benchmark
    public Wall flatWall(Espoo espoo) {
        return espoo.weather.drive(reference().build());
    }

    @Benchmark
    public Map<Integer, Wall> en15026() {
        return En15026.run(En15026.wall().build());
    }

    @Benchmark
    public Wall hamstad5() {
        return Hamstad5.run(Hamstad5.wall().build());
    }

    @Benchmark
    @Warmup(iterations = 2, time = 1)
    @Measurement(iterations = 4, time = 1)
    public Section paperExample() {
        return PaperExample.weather().drive(PaperExample.section());
    }

    /** With the quick compiler alone, as {@code frostwatch run} has it. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Measurement(iterations = 10, time = 1)
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"})
    public Figures liveCornerStep(Live live) {
        return live.step();
    }

    private static WallBuilder reference() {
        return Wall.builder().layer(Materials.weakMortar(), 0.5).initial(5, 0.8);
    }
}
