package org.frostwatch.agent.core.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigureValuesTest {
    private final FigureValues values = new FigureValues()
            .put(Figure.FREEZE_THAW_CYCLES, 3)
            .put(Figure.UTILISATION, 0.123456)
            .put(Figure.DAMAGE_DEPTH_MM, 1.23456)
            .put(Figure.FORECAST_TIME, Optional.empty());

    @Test
    void eachOutputHasItsOwnKeysAndRoundingInTheOrderOfTheTable() {
        assertEquals(
                "{\"utilisation\":0.123,\"freeze_thaw_cycles\":3,\"forecast_time\":null}",
                values.json(Output.STATE).toString());
        assertEquals(
                "{\"damage_depth_mm\":1.23456,\"utilisation\":0.123456,"
                        + "\"freeze_thaw_cycles\":3,\"forecast_time\":null}",
                values.json(Output.JSON).toString());
        assertEquals("{\"utilisation\":0.123}", values.json(Output.ALERT).toString());
    }

    @Test
    void aSubjectTakesThePlaceOfTheCapitalsInAKey() {
        var sensors = new FigureValues();
        sensors.about("North-Wall").put(Figure.SENSOR_OK, true);
        sensors.about("nave").put(Figure.SENSOR_OK, false);
        assertEquals(
                "{\"sensor_north_wall_ok\":true,\"sensor_nave_ok\":false}",
                new FigureValues().putAll(sensors).json(Output.STATE).toString());
    }

    @ParameterizedTest
    @EnumSource
    void noTwoFiguresOfAnOutputShareAKey(Output output) {
        assertEquals(
                Figure.of(output).count(),
                Figure.of(output).map(figure -> figure.key("")).distinct().count());
    }
}
