package org.frostwatch.agent.input.sensor.port;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.frostwatch.agent.core.error.Causes;
import org.jspecify.annotations.Nullable;

/** Lets the sensors of one bus take turns, and switches the multiplexers around each turn. */
final class SharedBus {
    private static final long TURN_WAIT_MS = 2000;

    private final Ports ports;
    private final int number;
    private final ReentrantLock turn = new ReentrantLock(true);
    /** Those that may have a channel connected: after a failure, and at the start, since a crash leaves them so. */
    private final Set<Integer> unsettledMuxes = ConcurrentHashMap.newKeySet();

    private @Nullable I2cBus open;
    private volatile boolean closed;

    SharedBus(Ports ports, int number) {
        this.ports = ports;
        this.number = number;
    }

    void expectMux(int address) {
        unsettledMuxes.add(address);
    }

    /** Writes the bytes if there are any, and then reads if the count is not zero. */
    byte[] transfer(I2cRoute route, byte[] bytes, int count) throws IOException, InterruptedException {
        if (!turn.tryLock(TURN_WAIT_MS, TimeUnit.MILLISECONDS)) {
            throw new AdviceException("I2C bus " + number + " is blocked by a transfer that does not end. Look for"
                    + " water or a short circuit on the bus, then switch the power off and on.");
        }
        try {
            I2cBus bus = bus();
            Closeable reservation = bus.reserve();
            try (reservation) {
                return routed(bus, route, bytes, count);
            }
        } finally {
            turn.unlock();
            if (closed) {
                close();
            }
        }
    }

    /** Never waits: a transfer that is under way closes the bus when it ends. */
    void close() {
        closed = true;
        if (turn.tryLock()) {
            I2cBus bus = open;
            open = null;
            try {
                if (bus != null) {
                    bus.close();
                }
            } catch (IOException e) {
                // Nothing was buffered, and nobody is left to tell.
            } finally {
                turn.unlock();
            }
        }
    }

    private I2cBus bus() throws IOException {
        if (open == null) {
            open = ports.openBus(number);
        }
        return open;
    }

    private byte[] routed(I2cBus bus, I2cRoute route, byte[] bytes, int count) throws IOException {
        List.copyOf(unsettledMuxes).forEach(mux -> disconnect(bus, mux));
        try {
            if (route.branch().isPresent()) {
                connect(bus, route.branch().get());
            }
            if (bytes.length > 0) {
                bus.write(route.address(), bytes);
            }
            return count > 0 ? bus.read(route.address(), count) : new byte[0];
        } finally {
            route.branch().ifPresent(branch -> disconnect(bus, branch.mux()));
        }
    }

    /** Reads the choice back, because on a wrong channel a sensor of the same kind answers with a valid CRC. */
    private void connect(I2cBus bus, I2cRoute.Branch branch) throws IOException {
        byte[] choice = {(byte) (1 << branch.channel())};
        String mux = "The multiplexer at " + I2cRoute.hex(branch.mux()) + " on I2C bus " + number;
        byte[] chosen;
        try {
            bus.write(branch.mux(), choice);
            chosen = bus.read(branch.mux(), 1);
        } catch (AdviceException e) {
            throw e;
        } catch (IOException e) {
            throw new AdviceException(
                    mux + " does not answer (" + Causes.describe(e) + "). Check its wires and mux_address.", e);
        }
        if (!Arrays.equals(choice, chosen)) {
            throw new AdviceException(mux + " does not switch to channel " + branch.channel()
                    + ". Check its supply, and that no kernel overlay drives it.");
        }
    }

    /** A dead multiplexer must not stop the sensors beside it, so a failure only means another try next time. */
    private void disconnect(I2cBus bus, int mux) {
        try {
            bus.write(mux, new byte[] {0});
            unsettledMuxes.remove(mux);
        } catch (IOException e) {
            unsettledMuxes.add(mux);
        }
    }
}
