package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Random;
import org.frostwatch.agent.core.reading.Channel;
import org.junit.jupiter.api.Test;

class WirelessLimitsTest {
    private final Rig rig = new Rig(SamplerTest.WIRELESS);

    private static String padded(int bytes) {
        return SamplerTest.ORDINARY + " ".repeat(bytes - SamplerTest.ORDINARY.length());
    }

    @Test
    void aMessageOver64KiBIsDroppedAndCounted() {
        assertTrue(rig.read("t", padded(65_537)).isEmpty());
        rig.assertFails("larger than 64 KiB");
        assertTrue(rig.read("t", padded(65_536)).isSample());
        assertEquals(1, rig.sample().health().get(0).status().droppedMessages());
    }

    @Test
    void aFloodIsCountedAndItsLastMessageIsUsed() {
        for (int i = 0; i < 100_000; i++) {
            rig.send("t", SamplerTest.ORDINARY);
        }
        rig.send("t", "{\"temperature\":-4}");
        Sample sample = rig.sample();
        assertEquals(-4, sample.reading().value(Channel.AIR_TEMPERATURE));
        assertEquals(100_000 - 200, sample.health().get(0).status().droppedMessages());
    }

    @Test
    void twentyMessagesASecondAreNoFlood() {
        for (int i = 0; i < 2000; i++) {
            rig.pass(Duration.ofMillis(50));
            rig.send("t", SamplerTest.ORDINARY);
        }
        assertEquals(0, rig.sample().health().get(0).status().droppedMessages());
    }

    @Test
    void brokenAndDeeplyNestedJsonIsCountedAndBlocksNothing() {
        rig.send("t", "{\"temperature\":");
        rig.send("t", "[".repeat(60_000));
        rig.send("t", "");
        rig.send("t", SamplerTest.ORDINARY);
        Sample sample = rig.sample();
        assertTrue(sample.reading().isSample());
        assertEquals(2, sample.health().get(0).status().droppedMessages());
    }

    @Test
    void mangledMessagesNeverThrowOrPutControlCharactersInAdvice() {
        var random = new Random(1);
        byte[] sound = "{\"time\":\"2027-01-05 06:00:00\",\"temperature\":-3.5,\"humidity\":9e1,\"a\":[\"\\u0007\",{}]}"
                .getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = sound.clone();
            for (int flips = random.nextInt(4); flips >= 0; flips--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)];
            }
            rig.pass(Duration.ofHours(3));
            rig.deliver("t", bytes, random.nextInt(10) == 0);
            String text = rig.check().text();
            assertTrue(text.chars().noneMatch(Character::isISOControl), text);
        }
    }
}
