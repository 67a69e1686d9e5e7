package org.frostwatch.agent.input.sensor.emulator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** What both Sensirion families do: an answer of words with CRCs, which can be read once. */
public abstract class ShtChip extends EmulatedChip {
    public volatile double temperatureC = 5;
    public volatile double humidityPct = 70;
    /** Hexadecimal bytes that replace a measurement. */
    public volatile String raw = "";
    /** A latched chip acknowledges nothing but a reset. */
    public volatile boolean latched;

    public volatile int resets;
    private byte[] answer = new byte[0];

    @Override
    final byte[] read(int count, long nanos) throws IOException {
        if (answer.length == 0) {
            throw nack();
        }
        byte[] bytes = Arrays.copyOf(answer, count);
        answer = new byte[0];
        return bytes;
    }

    final void reset() {
        resets++;
        latched = false;
        answer = new byte[0];
    }

    final void measure(double warmerK, double humidityFraction) {
        answer(word((temperatureC + warmerK + 45) / 175), word(humidityFraction));
        if (!raw.isEmpty()) {
            answer = HexFormat.ofDelimiter(" ").parseHex(raw);
        }
    }

    final void answer(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * words.length);
        for (int word : words) {
            bytes.putShort((short) word).put(crc(word >> 8, word & 0xFF));
        }
        answer = bytes.array();
    }

    private static int word(double fraction) {
        return (int) Math.round(65535 * Math.max(0, Math.min(1, fraction)));
    }

    private static byte crc(int... bytes) {
        int crc = 0xFF;
        for (int each : bytes) {
            crc ^= each;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >= 0x80 ? crc << 1 ^ 0x31 : crc << 1) & 0xFF;
            }
        }
        return (byte) crc;
    }
}
