package org.frostwatch.solver.internal.ice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.frostwatch.solver.Materials;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed forms against the model's equations, written out again and integrated by brute force. */
class PoreIceTest {
    private static final Material MORTAR = Materials.weakMortar();
    private static final double[] SHARES =
            MORTAR.pores().sizes().stream().mapToDouble(Pores.Size::finerShare).toArray();
    private static final double[] RADII =
            MORTAR.pores().sizes().stream().mapToDouble(Pores.Size::radiusM).toArray();
    private static final Curve RADIUS_BY_SHARE = Curve.logTable(SHARES, RADII);
    private static final Curve SHARE_BY_LOG_RADIUS =
            Curve.table(Arrays.stream(RADII).map(Math::log).toArray(), SHARES);

    private static double crystalM(double theta) {
        return 2 * 0.0409 / (1.2e6 * -theta);
    }

    private static double filmM(double theta) {
        return 1.97e-9 * Math.pow(-theta, -1.0 / 3);
    }

    private static double fineShare(double theta) {
        return SHARE_BY_LOG_RADIUS.at(Math.log(crystalM(theta) + filmM(theta)));
    }

    private static double unfrozenKgM3(double theta) {
        double humidity = Math.exp(22.44 * theta / (272.44 + theta) - 17.08 * theta / (234.18 + theta));
        return Math.max(
                350 * fineShare(theta), MORTAR.transport().waterByHumidity().at(humidity));
    }

    private static double integralPa(double theta, double from, double to) {
        int slices = 20_000;
        double sum = 0;
        for (int i = 0; i < slices && to > from; i++) {
            double radiusM = RADIUS_BY_SHARE.at(from + (to - from) * (i + 0.5) / slices);
            sum += 0.0409 * (2 / crystalM(theta) - 1 / (radiusM - filmM(theta))) * (to - from) / slices;
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"-0.1, 160", "-1, 160", "-5, 100", "-5, 20", "-20, 160", "-20, 400", "-45, 30"})
    void iceAndPressureMatchTheIntegral(double theta, double waterKgM3) {
        var ice = new PoreIce(MORTAR);
        double filled = integralPa(theta, unfrozenKgM3(theta) / 350, Math.min(1, waterKgM3 / 350));
        double saturated = integralPa(theta, fineShare(theta), 1);

        assertEquals(unfrozenKgM3(theta), ice.unfrozenKgM3(theta), 1e-9);
        assertEquals(filled, ice.pressurePa(IcePressure.FILLED_PORES, theta, waterKgM3), 1e-6 * filled);
        assertEquals(saturated, ice.pressurePa(IcePressure.SATURATED, theta, waterKgM3), 1e-6 * saturated);
    }
}
