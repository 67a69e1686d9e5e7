package org.frostwatch.agent.input.sensor.emulator;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.frostwatch.agent.input.sensor.port.I2cBus;

/** An open-drain bus: where several chips answer one address, a zero wins. */
public final class EmulatedBus implements I2cBus {
    public volatile boolean closed;
    private final Map<Integer, EmulatedChip> chips = new ConcurrentHashMap<>();
    private final LongSupplier nanos;
    private volatile CompletableFuture<Boolean> free = CompletableFuture.completedFuture(true);

    EmulatedBus(LongSupplier nanos) {
        this.nanos = nanos;
    }

    public <C extends EmulatedChip> C attach(int address, C chip) {
        chips.put(address, chip);
        return chip;
    }

    /** Transfers block from now on, deaf to interrupts as a call into the kernel is. */
    public void hang() {
        free = new CompletableFuture<>();
    }

    public void release() {
        free.complete(true);
    }

    @Override
    public void write(int address, byte[] bytes) throws IOException {
        for (EmulatedChip chip : addressed(address)) {
            chip.write(bytes, nanos.getAsLong());
        }
    }

    @Override
    public byte[] read(int address, int count) throws IOException {
        byte[] wire = new byte[count];
        Arrays.fill(wire, (byte) 0xFF);
        for (EmulatedChip chip : addressed(address)) {
            byte[] sent = chip.read(count, nanos.getAsLong());
            for (int i = 0; i < count; i++) {
                wire[i] &= sent[i];
            }
            if (chip.corruptions > 0 && count > 3) {
                wire[3] ^= (byte) (1 << chip.corruptions-- % 8);
            }
        }
        return wire;
    }

    @Override
    public Closeable reserve() {
        return () -> {};
    }

    @Override
    public void close() {
        closed = true;
    }

    private List<EmulatedChip> addressed(int address) throws IOException {
        free.join();
        List<EmulatedChip> found = Stream.concat(
                        Stream.ofNullable(chips.get(address)),
                        chips.values().stream()
                                .flatMap(chip -> chip instanceof MuxChip mux ? mux.connected(address) : Stream.empty()))
                .toList();
        if (found.isEmpty()) {
            throw EmulatedChip.nack();
        }
        for (EmulatedChip chip : found) {
            chip.address(nanos.getAsLong());
        }
        return found;
    }
}
