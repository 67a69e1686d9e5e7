package org.frostwatch.agent.monitor.pipeline;

import static org.frostwatch.agent.model.assess.SoakedWall.SITE;
import static org.frostwatch.agent.model.assess.SoakedWall.hour;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    private final AlertCollector found = new AlertCollector();
    private final Pipeline pipeline = new Pipeline(SITE.withEnsemble(), List.of());

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 60, 70, 110})
    void aPipelineThatIsSavedAndLoadedGoesOnToTheSameBytesAndAlerts(int cut) {
        List<Reading> readings = SoakedWall.readings();
        readings.forEach(reading -> pipeline.add(reading, found));
        var resumed = new AlertCollector();
        var first = new Pipeline(SITE.withEnsemble(), List.of());
        readings.subList(0, cut).forEach(reading -> first.add(reading, resumed));

        Pipeline second = Pipeline.load(SITE, List.of(), first.save()).orElseThrow();
        readings.subList(cut, readings.size()).forEach(reading -> second.add(reading, resumed));

        assertArrayEquals(pipeline.save(), second.save());
        assertEquals(found.alerts, resumed.alerts);
        assertTrue(found.alerts.stream().anyMatch(alert -> alert.kind() == Alert.Kind.FROST_DAMAGE));
    }

    @Test
    void aLaggingChannelHoldsTheResultBackAndOnlyACopyRunsAhead() {
        pipeline.add(SoakedWall.reading(0), found);
        pipeline.add(
                SoakedWall.reading(1)
                        .movedTo(hour(1))
                        .put(Channel.DRIVING_RAIN, Double.NaN)
                        .build(),
                found);
        byte[] saved = pipeline.save();

        Pipeline ahead = pipeline.copy();
        ahead.addProvisional(Observer.NONE);

        assertEquals(Optional.of(hour(1)), ahead.position());
        assertEquals(Optional.of(hour(0)), pipeline.position());
        assertArrayEquals(saved, pipeline.save());
        pipeline.add(SoakedWall.reading(2), found);
        assertEquals(Optional.of(hour(2)), pipeline.position());
    }

    @Test
    void theLevelIsUnknownBeforeTheFirstSampleAndAfterALongSilence() {
        assertEquals(Level.UNKNOWN, pipeline.condition().levelAt(hour(0)));
        SoakedWall.readings().forEach(reading -> pipeline.add(reading, found));
        assertEquals(Level.DAMAGE, pipeline.condition().levelAt(hour(126)));
        assertEquals(Level.UNKNOWN, pipeline.condition().levelAt(hour(126).plusSeconds(1)));
    }

    @Test
    void aStateThatIsCutShortIsNotLoaded() {
        pipeline.add(SoakedWall.reading(0), found);
        byte[] saved = pipeline.save();
        assertEquals(Optional.empty(), Pipeline.load(SITE, List.of(), Arrays.copyOf(saved, saved.length - 1)));
    }
}
