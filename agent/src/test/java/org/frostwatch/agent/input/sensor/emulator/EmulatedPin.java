package org.frostwatch.agent.input.sensor.emulator;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.input.sensor.port.InputPin;

/** A pin with a reed switch to ground. Each change returns once the driver has dealt with it. */
public final class EmulatedPin implements InputPin {
    private final Semaphore dealtWith = new Semaphore(0);
    private final BlockingQueue<Optional<PinEdge>> events = new LinkedBlockingQueue<>();
    private volatile boolean high = true;
    private volatile boolean broken;
    private boolean dealing;
    private long nanos;

    /** Turns the switch over after each of these times. */
    public void toggle(double... afterMs) {
        for (double each : afterMs) {
            nanos += (long) (each * 1e6);
            high = !high;
            offer(Optional.of(new PinEdge(high, nanos)));
        }
    }

    /** Lets the driver's wait run out, as it does twice a second. */
    public void timeOut() {
        offer(Optional.empty());
    }

    /** The driver's wait fails, and this returns once it has closed the pin. */
    public void fail() {
        broken = true;
        timeOut();
    }

    @Override
    public boolean isHigh() {
        return high;
    }

    @Override
    public Optional<PinEdge> await() throws IOException, InterruptedException {
        finish();
        Optional<PinEdge> event = events.take();
        dealing = true;
        if (broken) {
            broken = false;
            throw new IOException("No such device");
        }
        return event;
    }

    @Override
    public void close() {
        finish();
    }

    private void finish() {
        if (dealing) {
            dealing = false;
            dealtWith.release();
        }
    }

    private void offer(Optional<PinEdge> event) {
        events.add(event);
        assertTrue(assertDoesNotThrow(() -> dealtWith.tryAcquire(1, TimeUnit.MINUTES)), "nobody watches the pin");
    }
}
