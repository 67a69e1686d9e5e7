package org.frostwatch.agent.input.sensor.emulator;

import java.io.IOException;
import java.nio.ByteBuffer;

/** An SHT3x, with the longest times of its data sheet. It knows no clock-stretching command. */
public final class Sht3xChip extends ShtChip {
    public volatile boolean heating;
    /** As some cheap boards do. */
    public volatile boolean heatsAfterReset;

    public volatile boolean heaterJammed;
    /** Left so by another program. */
    public volatile boolean periodic;

    @Override
    void write(byte[] bytes, long nanos) throws IOException {
        int command = bytes.length == 2 ? ByteBuffer.wrap(bytes).getChar() : -1;
        if (periodic && command != 0x3093) {
            throw nack();
        }
        busy(nanos, 1);
        switch (command) {
            case 0x3093 -> periodic = false;
            case 0x3066 -> heating = heaterJammed;
            case 0xF32D -> answer(heating ? 1 << 13 : 0);
            case 0x30A2 -> {
                reset();
                heating = heatsAfterReset || heaterJammed;
                busy(nanos, 1.5);
            }
            case 0x2400 -> {
                if (latched) {
                    throw nack();
                }
                measure(heating ? 4 : 0, humidityPct / 100);
                busy(nanos, 15.5);
            }
            default -> throw nack();
        }
    }
}
