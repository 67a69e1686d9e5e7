package org.frostwatch.agent.input.sensor.emulator;

import java.io.IOException;

/** A chip on an emulated bus. Tests set its fields between samples. */
public abstract class EmulatedChip {
    /** An unpowered chip acknowledges nothing. */
    public volatile boolean powered = true;
    /** So many of the next transfers are not acknowledged. */
    public volatile int nacks;
    /** So many of the next reads have a bit flipped on the wire. */
    public volatile int corruptions;
    /** Transfers that came while the chip was busy, which a correct driver never makes. */
    public volatile int earlyTransfers;

    public volatile int transfers;
    private long busyUntil = Long.MIN_VALUE;

    abstract void write(byte[] bytes, long nanos) throws IOException;

    abstract byte[] read(int count, long nanos) throws IOException;

    static IOException nack() {
        return new IOException("Remote I/O error");
    }

    final void address(long nanos) throws IOException {
        transfers++;
        if (!powered) {
            throw nack();
        }
        if (nanos < busyUntil) {
            earlyTransfers++;
            throw nack();
        }
        if (nacks > 0) {
            nacks--;
            throw nack();
        }
    }

    final void busy(long nanos, double millis) {
        busyUntil = nanos + (long) (millis * 1e6);
    }
}
