package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.emulator.EmulatedPin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RainGaugeTest {
    private static final String GAUGE = "[[sensor]]\ntype = \"rain-gauge\"\ngpio = 17\nmm_per_tip = 0.2794\n";

    private Rig rig;
    private EmulatedPin pin;

    private void start(String more) {
        rig = new Rig(GAUGE + more);
        pin = rig.ports.pin;
        rig.read();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private Reading minute() {
        rig.pass(Duration.ofMinutes(1));
        pin.timeOut();
        return rig.sampler.sample(rig.time()).reading();
    }

    @Test
    void eachTipCountsOnceThroughBounceAndRebound() {
        start("");
        assertEquals(0, minute().value(Channel.RAIN));
        for (int tip = 0; tip < 10; tip++) {
            pin.toggle(3000, 0.1, 0.2, 0.1, 0.3, 60, 0.2, 0.1);
            pin.toggle(80, 20);
        }
        assertEquals(2.794, minute().value(Channel.RAIN));
        assertEquals(0, minute().value(Channel.RAIN));
    }

    @Test
    void spikesOnTheCableAreNoRain() {
        start("");
        pin.toggle(1000, 0.05, 1000, 1.5);
        assertEquals(0, minute().value(Channel.RAIN));
    }

    @Test
    void aChatteringSwitchIsRejected() {
        start("");
        for (int round = 0; round < 3; round++) {
            for (int tip = 0; tip < (round == 0 ? 150 : 20); tip++) {
                pin.toggle(300, 50);
            }
            assertEquals(QualityFlag.SPIKE, minute().mark(Channel.RAIN).flag());
        }
        pin.toggle(300, 50);
        assertTrue(minute().has(Channel.RAIN));
    }

    @Test
    void aJammedBucketIsNotDryWeather() {
        start("");
        pin.toggle(1000);
        minute();
        assertTrue(minute().isEmpty());
        rig.assertFails("stays closed", "normally_closed");
        pin.toggle(1000);
        assertEquals(0.2794, minute().value(Channel.RAIN));
    }

    @Test
    void aSwitchThatRestsClosedCountsItsOpenings() {
        start("normally_closed = true\nchannels = { driving_rain_mm = \"rain\" }");
        pin.toggle(1000, 1000, 50, 1000, 50);
        assertEquals(0.5588, minute().value(Channel.DRIVING_RAIN));
        assertEquals(0, minute().value(Channel.DRIVING_RAIN));
    }

    @Test
    void aPinThatFailsIsOpenedAgainAndKeepsItsTips() throws InterruptedException {
        start("");
        pin.toggle(1000, 50);
        pin.fail();
        double rainMm = 0;
        for (int i = 0; i < 20; i++) {
            Thread.sleep(5);
            Reading reading = rig.sampler.sample(rig.time()).reading();
            rainMm += reading.has(Channel.RAIN) ? reading.value(Channel.RAIN) : 0;
        }
        pin.toggle(1000, 50);
        assertEquals(0.5588, rainMm + minute().value(Channel.RAIN), 1e-9);
    }

    @Test
    void aWatcherThatHangsIsNotDryWeather() {
        start("");
        rig.idle(3);
        assertTrue(rig.read().isEmpty());
        assertEquals(List.of(true), rig.faults());
    }

    @Test
    void aPinThatTheRunningAgentHoldsDoesNotFailTheCheck() {
        rig = new Rig(GAUGE);
        rig.ports.pinTaken = true;
        SensorCheck check = rig.sampler.check(Duration.ZERO).get(0);
        assertEquals(SensorCheck.Verdict.DOUBTFUL, check.verdict());
        assertTrue(check.text().contains("GPIO 17 is in use"), check.text());
    }
}
