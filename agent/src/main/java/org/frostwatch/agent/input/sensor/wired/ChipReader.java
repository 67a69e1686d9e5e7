package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** A driver and its thread. A read in the kernel cannot be cancelled, so a reader that hangs is left behind whole. */
final class ChipReader {
    private static final int TRIES = 3;

    private final Chip chip;
    private final SensorContext context;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        var daemon = new Thread(task, "sensor");
        daemon.setDaemon(true);
        return daemon;
    });

    /** An outcome, and when it came on the monotonic clock. */
    record TimedResult(ChipResult outcome, long nanos) {}

    ChipReader(Chip chip, SensorContext context) {
        this.chip = chip;
        this.context = context;
    }

    Future<TimedResult> ask() {
        return thread.submit(() -> new TimedResult(persist(), context.nanos()));
    }

    void dismiss() {
        thread.shutdownNow();
    }

    boolean hasEnded() {
        return thread.isTerminated();
    }

    private ChipResult persist() throws InterruptedException {
        ChipResult outcome = once();
        for (int tries = 1; tries < TRIES && isWorthRepeating(outcome); tries++) {
            context.board().ports().pause(chip.retryPauseMs());
            outcome = once();
        }
        return outcome;
    }

    private ChipResult once() throws InterruptedException {
        try {
            return chip.measure();
        } catch (AdviceException e) {
            return new ChipResult.Failed(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return new ChipResult.Failed(chip.explain(Causes.describe(e)));
        }
    }

    private static boolean isWorthRepeating(ChipResult outcome) {
        return outcome instanceof ChipResult.Failed
                || (outcome instanceof ChipResult.Measured measured && measured.hint() == ValueHint.UNMEASURED);
    }
}
