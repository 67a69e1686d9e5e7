package org.frostwatch.solver.bench;

import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Adds the process's CPU time to JMH's results. Other work on the machine disturbs it less than elapsed time. */
public final class CpuTime implements InternalProfiler {
    private long startNs;

    @Override
    public String getDescription() {
        return "CPU time for each operation";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        startNs = usedNs();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double eachMs = (usedNs() - startNs) / 1e6 / result.getMetadata().getAllOps();
        return List.of(new ScalarResult("cpu", eachMs, "ms/op", AggregationPolicy.AVG));
    }

    private static long usedNs() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}
