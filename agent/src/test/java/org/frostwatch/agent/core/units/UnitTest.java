package org.frostwatch.agent.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "TEMPERATURE, °F, 14, -10",
        "TEMPERATURE, f, 32, 0",
        "TEMPERATURE, K, 263.15, -10",
        "HUMIDITY, fraction, 0.85, 85",
        "RAIN, inch, 0.5, 12.7",
        "RAIN, in, 0.5, 12.7",
        "WIND_SPEED, km/h, 36, 10",
        "WIND_SPEED, mp/h, 10, 4.4704",
        "WIND_SPEED, kn, 3600, 1852",
        "WIND_SPEED, ms, 7, 7",
        "WIND_SPEED, ft/s, 10, 3.048",
        "WIND_DIRECTION, °, 270, 270",
        "WIND_DIRECTION, deg, 270, 270",
        "SOLAR, W/m2, 500, 500",
        "SOLAR, kW/m², 0.5, 500"
    })
    void aSenderOrTheFeedMaySpellAUnitInItsOwnWay(Quantity quantity, String symbol, double sent, double expected) {
        assertEquals(expected, Unit.bySymbol(quantity, symbol).orElseThrow().convert(sent), 1e-9);
    }

    @Test
    void aUnitOfAnotherQuantityOrOfAnIntervalIsNotFound() {
        assertEquals(Optional.empty(), Unit.bySymbol(Quantity.RAIN, "km/h"));
        assertEquals(Optional.empty(), Unit.bySymbol(Quantity.SOLAR, "J/cm2"));
        assertEquals(Optional.empty(), Unit.bySymbol(Quantity.RAIN, ""));
    }

    @Test
    void onlyASuffixWithItsUnderscoreAndCaseNamesAUnit() {
        assertEquals(Optional.of(Unit.MPH), Unit.bySuffix(Quantity.WIND_SPEED, "wind_avg_mi_h"));
        assertEquals(Optional.empty(), Unit.bySuffix(Quantity.TEMPERATURE, "sensor_f"));
        assertEquals(Optional.empty(), Unit.bySuffix(Quantity.RAIN, "pinch"));
    }

    @ParameterizedTest
    @EnumSource
    void everyQuantityHasAChannelOrAProbeAndAUnitThatConvertsNothing(Quantity quantity) {
        Stream<Measurand> probes = Stream.of(Probe.Kind.values()).map(kind -> new Probe(kind, 30));
        assertTrue(Stream.concat(Channel.ALL.stream(), probes).anyMatch(each -> each.quantity() == quantity));
        assertEquals(12.3, quantity.unit().convert(12.3));
    }
}
