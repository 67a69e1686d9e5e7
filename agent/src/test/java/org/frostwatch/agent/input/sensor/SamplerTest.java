package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.junit.jupiter.api.Test;

class SamplerTest {
    static final String WIRELESS = """
            [[sensor]]
            type = "mqtt"
            topic = "t"
            channels = { air_temperature_c = "temperature", relative_humidity_pct = "humidity" }
            """;
    static final String ORDINARY = "{\"temperature\":-3,\"humidity\":90}";

    @Test
    void simulatedWeatherIsMarkedAsGenerated() {
        var rig = new Rig("[[sensor]]\ntype = \"simulated\"");
        Reading reading = rig.read();
        Reading expected = new GeneratedWeather(1).at(rig.time(), Duration.ofMinutes(1));
        assertEquals(expected.value(Channel.AIR_TEMPERATURE), reading.value(Channel.AIR_TEMPERATURE));
        assertEquals(Origin.GENERATED, reading.mark(Channel.RELATIVE_HUMIDITY).origin());
        assertEquals(SensorCheck.Verdict.OK, rig.check().verdict());
    }

    @Test
    void anOrdinaryFirstMessageIsUsedAtOnceAndOnlyOnce() {
        var rig = new Rig(WIRELESS);
        Reading reading = rig.read("t", ORDINARY);
        assertEquals(-3, reading.value(Channel.AIR_TEMPERATURE));
        assertEquals(Mark.PLAIN, reading.mark(Channel.AIR_TEMPERATURE));
        assertEquals(90, reading.value(Channel.RELATIVE_HUMIDITY));
        assertTrue(rig.read().isEmpty());
    }

    @Test
    void silenceRaisesOneFaultAndOneRecovery() {
        var rig = new Rig(WIRELESS);
        rig.read("t", ORDINARY);
        rig.idle(119);
        assertEquals(List.of(), rig.faults());
        rig.idle(1000);
        assertEquals(List.of(true), rig.faults());
        Rig.assertMentions(rig.change.get(0).message(), "\"mqtt\"", "2 hours", "battery", "broker");
        assertFalse(rig.sample().health().get(0).ok());
        rig.read("t", ORDINARY);
        assertEquals(List.of(true, false), rig.faults());
    }
}
