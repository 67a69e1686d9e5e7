package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Hint;

/** A driver and its thread. A read in the kernel cannot be cancelled, so a reader that hangs is left behind whole. */
final class Reader {
    private static final int TRIES = 3;

    private final Chip chip;
    private final Context context;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        var daemon = new Thread(task, "sensor");
        daemon.setDaemon(true);
        return daemon;
    });

    /** An outcome, and when it came on the monotonic clock. */
    record Answer(Outcome outcome, long nanos) {}

    Reader(Chip chip, Context context) {
        this.chip = chip;
        this.context = context;
    }

    Future<Answer> ask() {
        return thread.submit(() -> new Answer(persist(), context.nanos()));
    }

    void dismiss() {
        thread.shutdownNow();
    }

    boolean hasEnded() {
        return thread.isTerminated();
    }

    private Outcome persist() throws InterruptedException {
        Outcome outcome = once();
        for (int tries = 1; tries < TRIES && isWorthRepeating(outcome); tries++) {
            context.board().ports().pause(chip.retryPauseMs());
            outcome = once();
        }
        return outcome;
    }

    private Outcome once() throws InterruptedException {
        try {
            return chip.measure();
        } catch (AdviceException e) {
            return new Outcome.Failed(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return new Outcome.Failed(chip.explain(Causes.describe(e)));
        }
    }

    private static boolean isWorthRepeating(Outcome outcome) {
        return outcome instanceof Outcome.Failed
                || (outcome instanceof Outcome.Measured measured && measured.hint() == Hint.UNMEASURED);
    }
}
