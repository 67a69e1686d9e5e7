package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Surface;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole walls against results that theory gives. */
class TheoryTest {
    private static final double DAY_S = 86_400;

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.1, 0.82})
    void suctionTestReturnsTheAbsorptionCoefficient(double absorption) {
        Material mortar = Materials.mortar(absorption, new Fracture(4e5, 2e-3, 1e-3));
        Wall wall = Wall.builder()
                .layer(mortar, 1)
                .initial(20, 0)
                .nodes(300)
                .maxStepS(10 / absorption)
                .build();
        var loads = new Loads(new Surface(20, 1), FaceLoad.sealed());
        double seconds = Math.pow(20 / absorption, 2) / 4;

        wall.advance(seconds, loads, loads);
        double early = wall.figures().waterKgM2();
        wall.advance(3 * seconds, loads, loads);

        // Künzel's law is itself an approximation, good to a few per cent.
        assertEquals(absorption, (wall.figures().waterKgM2() - early) / Math.sqrt(seconds), 0.03 * absorption);
    }

    @Test
    void dailyWaveDecaysAndLagsWithDepth() {
        Wall wall = Wall.builder()
                .layer(Materials.conductor(), 1)
                .initial(20, 0)
                .gamma(0.5)
                .build();
        double omega = 2 * Math.PI / DAY_S;
        double penetrationM = Math.sqrt(2 * (1 / 2e6) / omega);
        DoubleFunction<Loads> at = s -> new Loads(new Surface(20 + 10 * Math.sin(omega * s), 0), FaceLoad.sealed());
        for (double s = 0; s < 20 * DAY_S; s += 600) {
            wall.advance(600, at.apply(s), at.apply(s + 600));
            for (double depthM : s < 19 * DAY_S ? new double[0] : new double[] {0.01, 0.05, 0.2}) {
                double phase = depthM / penetrationM;
                double exact = 20 + 10 * Math.exp(-phase) * Math.sin(omega * (s + 600) - phase);
                assertEquals(exact, wall.at(depthM).temperatureC(), 0.05);
            }
        }
    }

    @Test
    void layersInSeriesShareOneHeatFlow() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.045)
                .layer(Materials.conductor(), 0.2)
                .initial(10, 0)
                .build();
        var loads = new Loads(new Air(5, 0, new Transfer(20, 0), 100, 0), new Air(20, 0, new Transfer(8, 0)));

        wall.advance(30 * DAY_S, loads, loads);

        double solAirC = 5 + 100.0 / 20;
        double flow = (20 - solAirC) / (1.0 / 20 + 0.045 / 0.45 + 0.2 / 1 + 1.0 / 8);
        assertEquals(solAirC + flow / 20, wall.at(0).temperatureC(), 1e-6);
        assertEquals(solAirC + flow * (1.0 / 20 + 0.1), wall.at(0.045).temperatureC(), 1e-6);
        assertEquals(20 - flow / 8, wall.at(0.245).temperatureC(), 1e-6);
    }

    @Test
    void rainThatTheFaceCannotTakeRunsOff() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.02)
                .initial(10, 0.5)
                .build();
        double before = wall.figures().waterKgM2();
        var loads = new Loads(new Air(10, 1, new Transfer(8, 0), 0, 1e-3), FaceLoad.sealed());

        double runOff = wall.advance(DAY_S, loads, loads).runOffKgM2();

        assertEquals(0.02 * 160, wall.figures().waterKgM2(), 1e-3);
        assertEquals(86.4, runOff + wall.figures().waterKgM2() - before, 1e-3);
    }

    @Test
    void rainIsTakenOnlyWhileTheAirIsNotBelowZero() {
        Wall wall = Wall.builder()
                .layer(Materials.weakMortar(), 0.2)
                .initial(10, 0.5)
                .build();
        double before = wall.figures().waterKgM2();
        DoubleFunction<Loads> at = c -> new Loads(new Air(c, 1, new Transfer(0, 0), 0, 1e-4), FaceLoad.sealed());

        wall.advance(4000, at.apply(1), at.apply(-3));

        assertEquals(0.1, wall.figures().waterKgM2() - before, 1e-5);
    }

    /** Without averaging, (1 − d) M κ = b p and d = (κ − ε₀) / (ε_f − ε₀) make a quadratic in κ. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.2, 2, 2.7, 2.9})
    void damageFollowsItsClosedForm(double utilisation) {
        double loadPa = soaked(1e6, 1).figures().utilisation() * 1e6;
        double strengthPa = loadPa / utilisation;
        double cracking = strengthPa / 2e9;
        double failure = 10 * cracking;
        double modulusPa = 2e9 * 0.8 / (1.2 * 0.6);
        double discriminant = failure * failure - 4 * loadPa * (failure - cracking) / modulusPa;
        double strain = (failure - Math.sqrt(discriminant)) / 2;
        double exact = discriminant < 0 ? 1 : Math.max(0, (strain - cracking) / (failure - cracking));

        assertEquals(exact, soaked(strengthPa, failure).figures().damageMax(), 1e-6);
    }

    @Test
    void damageJumpsToOneBeyondTheLimitLoad() {
        double loadPa = soaked(1e6, 1).figures().utilisation() * 1e6;
        double limitUtilisation = 0.8 / (1.2 * 0.6) * 100 / (4 * 9);
        for (double share : new double[] {0.99, 1.01}) {
            double strengthPa = loadPa / (share * limitUtilisation);
            double damage = soaked(strengthPa, 10 * strengthPa / 2e9).figures().damageMax();
            assertTrue(share < 1 ? damage > 0.3 && damage < 0.5 : damage == 1, share + " of the limit gave " + damage);
        }
    }

    @Test
    void onlyThePapersPressureLoadsADryWall() {
        var frost = new Loads(new Surface(-10, 0.3), FaceLoad.sealed());
        WallBuilder dry = Wall.builder().layer(Materials.weakMortar(), 0.1).initial(-10, 0.3);
        Wall filled = dry.build();
        Wall saturated = dry.icePressure(IcePressure.SATURATED).build();

        filled.advance(3600, frost, frost);
        saturated.advance(3600, frost, frost);

        assertEquals(0, filled.figures().utilisation());
        assertEquals(0, filled.figures().damageMax());
        assertTrue(filled.figures().soakedUtilisation() > 1);
        assertEquals(1, saturated.figures().damageMax());
    }

    @Test
    void coolingStrainsAHeldWallOnlyWhereThermalStrainIsOn() {
        WallBuilder builder = Wall.builder().layer(Materials.conductor(), 0.05).initial(30, 0);
        builder.gamma(1); // Only backward Euler never overshoots after a jump, and damage would remember it.
        var cold = new Loads(new Surface(5, 0), new Surface(5, 0));
        Wall off = builder.build();
        Wall on = builder.thermalStrain(true).build();

        off.advance(DAY_S, cold, cold);
        on.advance(DAY_S, cold, cold);

        assertEquals(0, off.figures().damageMax());
        assertEquals((Math.sqrt(2) * 25e-5 - 2e-4) / (2e-3 - 2e-4), on.figures().damageMax(), 1e-6);
    }

    /** A sealed wall that is saturated and at −5 °C throughout, with no averaging. */
    private static Wall soaked(double strengthPa, double failureStrain) {
        Material mortar = Materials.mortar(0.1, new Fracture(strengthPa, failureStrain, 0));
        Wall wall = Wall.builder().layer(mortar, 0.1).initial(-5, 1).build();
        var sealed = new Loads(FaceLoad.sealed(), FaceLoad.sealed());
        wall.advance(60, sealed, sealed);
        return wall;
    }
}
