package org.frostwatch.agent.input.sensor.emulator;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A TCA9548A: one register, with a bit for each connected channel. */
public final class MuxChip extends EmulatedChip {
    public volatile int channels;
    /** It acknowledges a choice and keeps the old one. */
    public volatile boolean jammed;

    private final Map<List<Integer>, EmulatedChip> chips = new ConcurrentHashMap<>();

    public <C extends EmulatedChip> C attach(int channel, int address, C chip) {
        chips.put(List.of(channel, address), chip);
        return chip;
    }

    Stream<EmulatedChip> connected(int address) {
        return IntStream.range(0, 8)
                .filter(channel -> powered && (channels >> channel & 1) != 0)
                .mapToObj(channel -> chips.get(List.of(channel, address)))
                .filter(Objects::nonNull);
    }

    @Override
    void write(byte[] bytes, long nanos) {
        channels = jammed ? channels : bytes[0] & 0xFF;
    }

    @Override
    byte[] read(int count, long nanos) {
        return new byte[] {(byte) channels};
    }
}
