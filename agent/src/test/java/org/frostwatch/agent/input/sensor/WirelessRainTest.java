package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WirelessRainTest {
    private static final String GAUGE = "channels = { rain_mm = 'rain' }\n";

    private static double total(Rig rig, String figures) {
        double sumMm = 0;
        for (String figure : figures.split(" ")) {
            Reading reading = rig.read("t", "{\"rain\":" + figure + "}");
            sumMm += reading.has(Channel.RAIN) ? reading.value(Channel.RAIN) : 0;
        }
        return sumMm;
    }

    @ParameterizedTest
    @CsvSource({
        "a running total, 812.4 812.4 812.7 813.6, 1.2",
        "a new battery, 812.4 812.7 0 0.3 0.6, 0.9",
        "a wrap-around, 1228.2 1228.5 0.3 0.6, 0.9",
        "a lone zero, 812.4 0 812.7, 0.3",
        "zeros for a while, 812.4 0 0 0 812.7, 0.3",
        "a flipped bit, 812.4 1426.8 812.7, 0.3",
        "a corrupt total that falls back, 812.4 812.4 825.2 812.4 812.7, 0.3",
        "a corrupt first total, 799.6 815.4 815.4 815.7, 0.3",
        "a downpour, 812.4 812.4 820 828 836 836.3, 23.9",
        "another gauge, 812.4 2000 2000.3 2000.6, 0.6",
        "a negative figure, 812.4 -1 812.7, 0.3"
    })
    void totalsBecomeAmounts(String what, String figures, double rainMm) {
        assertEquals(rainMm, total(WirelessPayloadsTest.sensor(GAUGE), figures), 1e-9, what);
    }

    @Test
    void amountsWithinAnIntervalAddUpAndRadioRepeatsDoNot() {
        var rig = WirelessPayloadsTest.sensor(GAUGE + "rain = 'amount'\nunits.rain_mm = 'in'");
        for (int second : new int[] {1, 1, 1, 31, 31}) {
            rig.send("t", "{\"time\":\"2027-01-05 06:00:%02d\",\"rain\":0.01}".formatted(second));
        }
        assertEquals(0.508, rig.read().value(Channel.RAIN), 1e-9);
    }

    @Test
    void rainDuringARestartIsKept() {
        var before = WirelessPayloadsTest.sensor(GAUGE);
        total(before, "100 101");
        before.send("t", "{\"rain\":102}");
        var after = WirelessPayloadsTest.sensor(GAUGE);
        after.sampler.recall("not a memory {");
        after.sampler.recall(before.sampler.memory());
        assertEquals(24, total(after, "125"), 1e-9);
    }

    @Test
    void aGaugeThatIsSilentWhileDryIsNoFaultAsLongAsItIsOnline() {
        var rig = WirelessPayloadsTest.sensor(GAUGE + "availability_topic = 'a'");
        rig.sendRetained("a", "{\"state\":\"online\"}");
        rig.idle(1000);
        assertEquals(List.of(), rig.faults());
        rig.send("a", "offline");
        rig.idle(125);
        assertEquals(List.of(true), rig.faults());
        Rig.assertMentions(rig.change.get(0).message(), "offline");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "broker", "time"})
    void aRetainedOnlineStopsCountingAsDryWhenNothingVouchesForIt(String gone) {
        var rig = WirelessPayloadsTest.sensor(GAUGE + "availability_topic = 'z/gauge/availability'");
        rig.sendRetained("z/gauge/availability", "online");
        rig.idle(9);
        assertEquals(QualityFlag.ASSUMED, rig.read().mark(Channel.RAIN).flag());
        switch (gone) {
            case "bridge" -> rig.send("z/bridge/state", "{\"state\":\"offline\"}");
            case "broker" -> rig.loseBroker();
            default -> rig.idle(25 * 60);
        }
        rig.sendRetained("z/gauge/availability", "online");
        assertTrue(IntStream.range(0, 130).noneMatch(minute -> rig.read().has(Channel.RAIN)));
        assertEquals(List.of(true), rig.faults());

        rig.send("z/bridge/state", "online");
        rig.read("t", "{\"rain\":3}");
        assertTrue(IntStream.range(0, 10).anyMatch(minute -> rig.read().has(Channel.RAIN)));
    }

    @Test
    void aCorruptTotalAfterAnHourIsNoDownpour() {
        var rig = WirelessPayloadsTest.sensor(GAUGE);
        total(rig, "100 100");
        rig.idle(60);
        assertEquals(0.3, total(rig, "176.8 100.3"), 1e-9);
    }

    @Test
    void aSpareGaugeReportsWhatTheFirstMissedAndNothingTwice() {
        var rig = WirelessPayloadsTest.sensor(
                GAUGE + "timeout_s = 300\n[[sensor]]\ntype = 'mqtt'\ntopic = 'spare'\n" + GAUGE);
        double sumMm = 0;
        for (int minute = 0; minute <= 60; minute++) {
            if (minute < 20 || minute > 40) {
                rig.send("t", "{\"rain\":" + (100 + minute * 0.5) + "}");
            }
            Reading reading = rig.read("spare", "{\"rain\":" + minute * 0.5 + "}");
            sumMm += reading.has(Channel.RAIN) ? reading.value(Channel.RAIN) : 0;
        }
        assertEquals(30, sumMm, 1e-9);
    }
}
