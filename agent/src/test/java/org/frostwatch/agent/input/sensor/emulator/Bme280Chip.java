package org.frostwatch.agent.input.sensor.emulator;

import java.util.Arrays;
import java.util.HexFormat;

/** A BME280's registers. Its data stay as they were until a measurement has had its time. */
public final class Bme280Chip extends EmulatedChip {
    private static final String UNMEASURED = "80 00 00 80 00 00 80 00";

    public volatile int id = 0x60;
    public volatile String first = "70 6B 43 67 18 FC 7D 8E 43 D6 D0 0B 27 0B 8C 00 F9 FF 8C 3C F8 C6 70 17 00 4B";
    public volatile String second = "6A 01 00 13 29 03 1E";
    /** What the next measurement finds. */
    public volatile String data = "65 5A C0 7E ED 00 75 30";

    public volatile double measureMs = 9.3;
    /** So many of the next measurements end in a dip of power. */
    public volatile int brownOuts;

    private final byte[] registers = new byte[256];
    private int pointer;
    private long copiedAt = Long.MIN_VALUE;
    private long doneAt;
    private boolean measuring;
    private boolean withHumidity;

    public Bme280Chip() {
        load(0xF7, UNMEASURED);
    }

    @Override
    void write(byte[] bytes, long nanos) {
        pointer = bytes[0] & 0xFF;
        if (bytes.length == 1) {
            return;
        }
        registers[pointer] = bytes[1];
        if (pointer == 0xE0 && bytes[1] == (byte) 0xB6) {
            reset();
            copiedAt = nanos + 2_000_000;
        } else if (pointer == 0xF4 && (bytes[1] & 3) == 1) {
            measuring = true;
            withHumidity = (registers[0xF2] & 7) != 0;
            doneAt = nanos + (long) (measureMs * 1e6);
        }
    }

    @Override
    byte[] read(int count, long nanos) {
        if (measuring && nanos >= doneAt) {
            measuring = false;
            load(0xF7, withHumidity ? data : data.substring(0, 18) + "80 00");
            if (brownOuts > 0) {
                brownOuts--;
                reset();
            }
        }
        boolean copying = nanos < copiedAt;
        load(0x88, copying ? "00 ".repeat(25) + "00" : first);
        load(0xE1, second);
        registers[0xD0] = (byte) id;
        registers[0xF3] = (byte) ((measuring ? 8 : 0) | (copying ? 1 : 0));
        return Arrays.copyOfRange(registers, pointer, pointer + count);
    }

    private void reset() {
        measuring = false;
        registers[0xF2] = 0;
        load(0xF7, UNMEASURED);
    }

    private void load(int at, String hex) {
        byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(hex);
        System.arraycopy(bytes, 0, registers, at, bytes.length);
    }
}
