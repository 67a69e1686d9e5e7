package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Pi4J costs memory that a site without wired sensors must not pay. */
class Pi4jStaysUnloadedTest {
    /** Runs in a JVM of its own. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            SensorSetup setup = Rig.setup(SamplerTest.WIRELESS + "[[sensor]]\ntype='ds18b20'\nsysfs='absent'");
            try (var sampler = Sampler.open(setup, (filter, handler) -> {}, Duration.ofSeconds(1), () -> 0, Set.of())) {
                sampler.sample(Instant.EPOCH);
            }
        }
    }

    @Test
    void otherSensorsLoadNoneOfItsClasses() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probe.class.getName())
                .redirectErrorStream(true)
                .start();
        String loaded = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor());
        assertTrue(loaded.contains("sensor.port.PiPorts"));
        assertFalse(loaded.contains(" com.pi4j."));
    }
}
