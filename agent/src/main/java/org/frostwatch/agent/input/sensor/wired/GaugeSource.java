package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.port.InputPin;
import org.frostwatch.agent.input.sensor.port.PinTakenException;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.RainLimit;
import org.frostwatch.agent.input.sensor.source.SensorContext;
import org.frostwatch.agent.input.sensor.source.SensorProblem;
import org.frostwatch.agent.input.sensor.source.SensorSource;
import org.frostwatch.agent.input.sensor.source.ValueHint;
import org.jspecify.annotations.Nullable;

/** Watches the pin on a thread of its own, and reports the rain since the last sample, which is mostly none. */
final class GaugeSource implements SensorSource {
    /** The watcher wakes about twice a second. If it has not for this long, its silence does not mean "dry". */
    private static final long DEAF_NANOS = Duration.ofSeconds(10).toNanos();

    private final GaugeDevice device;
    private final SensorContext context;
    private @Nullable Thread watcher;
    private boolean starting;
    private boolean watching;
    private long awakeAt;
    private boolean active;
    private boolean activeAtLastSample = true;
    private long tips;
    private double allowanceMm = RainLimit.BURST_MM;
    private long collectedAt;
    private Optional<SensorProblem> problem = Optional.empty();

    GaugeSource(GaugeDevice device, SensorContext context) {
        this.device = device;
        this.context = context;
        collectedAt = context.nanos();
    }

    @Override
    public synchronized void begin() {
        if (!starting && !watching) {
            starting = true;
            watcher = new Thread(this::watch, "rain-gauge");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    @Override
    public synchronized void awaitValues(long waitNanos) {
        long deadline = System.nanoTime() + waitNanos;
        try {
            for (long left = waitNanos; starting && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized List<Measurement> collect(Instant now, long waitNanos) {
        awaitValues(waitNanos);
        long nanos = context.nanos();
        boolean sound = isSound(nanos);
        double rainMm = Numbers.round(tips * device.mmPerTip(), 6);
        // The allowance is used up even by what is rejected, so a chattering switch never passes for steady rain.
        allowanceMm = Math.min(allowanceMm, RainLimit.BURST_MM) + RainLimit.steadyMm(nanos - collectedAt);
        ValueHint hint = rainMm > allowanceMm ? ValueHint.TOO_MUCH : ValueHint.NONE;
        allowanceMm = Math.max(0, allowanceMm - rainMm);
        collectedAt = nanos;
        tips = 0;
        if (!sound && rainMm == 0) {
            return List.of();
        }
        return device.mappings().stream()
                .map(mapping -> new Measurement(mapping, rainMm, hint, nanos))
                .toList();
    }

    @Override
    public synchronized Optional<SensorProblem> problem() {
        return problem;
    }

    @Override
    public synchronized void close() {
        if (watcher != null) {
            watcher.interrupt();
        }
    }

    private boolean isSound(long nanos) {
        if (starting || (watching && nanos - awakeAt > DEAF_NANOS)) {
            problem =
                    Optional.of(new SensorProblem("Watching GPIO " + device.gpio() + " hangs. Restart the Pi.", true));
        } else if (watching) {
            boolean jammed = active && activeAtLastSample && tips == 0;
            problem = jammed ? Optional.of(jam()) : Optional.empty();
            activeAtLastSample = active;
        }
        return problem.isEmpty();
    }

    private SensorProblem jam() {
        String text = device.normallyClosed()
                ? "Its switch stays open. Free the bucket and look for a broken wire, or remove normally_closed."
                : "Its switch stays closed. Free the bucket and look for water in the cable. If this gauge rests"
                        + " closed, set normally_closed = true.";
        return new SensorProblem(text, true);
    }

    private void watch() {
        var counter = new TipCounter();
        try (InputPin pin = context.board().ports().openPin(device.gpio())) {
            while (!Thread.currentThread().isInterrupted()) {
                awake(pin.isHigh() == device.normallyClosed());
                Optional<InputPin.PinEdge> edge = pin.await();
                if (edge.isPresent()
                        && counter.tips(
                                edge.get().high() == device.normallyClosed(),
                                edge.get().nanos())) {
                    tipped();
                }
            }
        } catch (PinTakenException | AdviceException e) {
            stopped(String.valueOf(e.getMessage()), e instanceof AdviceException);
        } catch (IOException | RuntimeException e) {
            stopped(
                    "GPIO " + device.gpio() + " cannot be read (" + Causes.describe(e) + "). Check that no overlay"
                            + " or other program uses it.",
                    true);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void awake(boolean nowActive) {
        active = nowActive;
        awakeAt = context.nanos();
        starting = false;
        watching = true;
        notifyAll();
    }

    private synchronized void tipped() {
        tips++;
    }

    private synchronized void stopped(String why, boolean certain) {
        problem = Optional.of(new SensorProblem(why, certain));
        starting = false;
        watching = false;
        notifyAll();
    }
}
