package org.frostwatch.agent.input.sensor.emulator;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.port.I2cBus;
import org.frostwatch.agent.input.sensor.port.InputPin;
import org.frostwatch.agent.input.sensor.port.PinTakenException;
import org.frostwatch.agent.input.sensor.port.Ports;

/** Emulated hardware on a fake clock, which only a pause moves. */
public final class FakePorts implements Ports {
    public final EmulatedPin pin = new EmulatedPin();
    public volatile boolean pinTaken;
    private final Map<Integer, EmulatedBus> buses = new ConcurrentHashMap<>();
    private final AtomicLong nanos;

    public FakePorts(AtomicLong nanos) {
        this.nanos = nanos;
    }

    public EmulatedBus bus(int number) {
        return buses.computeIfAbsent(number, unused -> new EmulatedBus(nanos::get));
    }

    @Override
    public I2cBus openBus(int number) throws IOException {
        if (!buses.containsKey(number)) {
            throw new AdviceException("There is no bus " + number + ".");
        }
        return bus(number);
    }

    @Override
    public InputPin openPin(int gpio) throws IOException {
        if (pinTaken) {
            throw new PinTakenException(gpio);
        }
        return pin;
    }

    @Override
    public void pause(long millis) {
        nanos.addAndGet(millis * 1_000_000);
    }
}
