package org.frostwatch.agent.input.sensor.emulator;

import java.io.IOException;

/** An SHT4x, with the longest times of its data sheet. It stays warm for a minute after a pulse of its heater. */
public final class Sht4xChip extends ShtChip {
    public volatile int pulses;
    private long warmUntil = Long.MIN_VALUE;

    @Override
    void write(byte[] bytes, long nanos) throws IOException {
        int command = bytes[0] & 0xFF;
        if (latched && command != 0x94) {
            throw nack();
        }
        switch (command) {
            case 0x94 -> {
                reset();
                busy(nanos, 1);
            }
            case 0xFD -> {
                measure(nanos < warmUntil ? 6 : 0, (humidityPct + 6) / 125);
                busy(nanos, 8.3);
            }
            case 0x39, 0x2F, 0x1E -> heat(nanos, 1100);
            case 0x32, 0x24, 0x15 -> heat(nanos, 110);
            default -> throw nack();
        }
    }

    private void heat(long nanos, double millis) {
        pulses++;
        warmUntil = nanos + 62_000_000_000L;
        measure(40, 0.1);
        busy(nanos, millis);
    }
}
