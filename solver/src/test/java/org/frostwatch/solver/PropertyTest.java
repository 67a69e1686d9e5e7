package org.frostwatch.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.frostwatch.solver.load.FaceLoad.Air;
import org.frostwatch.solver.load.FaceLoad.Transfer;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random walls under random weather, harsher than any climate. A failure names its seed. */
class PropertyTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("frostwatch.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyWeatherConvergesAndKeepsTheInvariants(long seed) {
        var random = new SplittableRandom(seed);
        Wall wall = wall(random).build();
        weather(random, wall, new Transfer(random.nextDouble(2, 60), logUniform(random, 1e-8, 5e-7)), 40);
    }

    /** Every fourth has surface coefficients up to the limits, as benchmarks do that prescribe surface values. */
    @ParameterizedTest
    @MethodSource("seeds")
    void soDoesACorner(long seed) {
        var random = new SplittableRandom(seed);
        Section corner = wall(random).nodes(100).buildCorner();
        var transfer = seed % 4 == 0
                ? new Transfer(logUniform(random, 10, 1e6), logUniform(random, 1e-7, 1))
                : new Transfer(random.nextDouble(2, 60), logUniform(random, 1e-8, 5e-7));
        weather(random, corner, transfer, 8);
    }

    private static void weather(SplittableRandom random, Structure wall, Transfer transfer, int advances) {
        Loads start = loads(random, transfer);
        for (int i = 0; i < advances; i++) {
            List<Point> before = wall.profile();
            Loads end = loads(random, transfer);
            wall.advance(logUniform(random, 1, 40_000), start, end);
            start = random.nextBoolean() ? end : loads(random, transfer);

            List<Point> after = wall.profile();
            for (int node = 0; node < after.size(); node++) {
                Point point = after.get(node);
                assertTrue(point.damage() >= before.get(node).damage() && point.damage() <= 1, point::toString);
                assertPhysical(point);
            }
            assertPhysical(wall.at(random.nextDouble(0.002)));
        }
    }

    private static void assertPhysical(Point point) {
        assertTrue(point.iceKgM3() >= 0 && point.iceKgM3() <= point.waterKgM3(), point::toString);
        assertTrue(point.temperatureC() < 0 || point.iceKgM3() == 0, point::toString);
        assertTrue(point.icePressurePa() >= 0 && point.humidity() >= 0, point::toString);
    }

    private static WallBuilder wall(SplittableRandom random) {
        WallBuilder builder = Wall.builder().initial(random.nextDouble(-10, 30), random.nextDouble());
        for (int layer = random.nextInt(3); layer >= 0; layer--) {
            double freeKgM3 = logUniform(random, 8, 400);
            var laws = new TransportLaws(
                    Kuenzel.retention(freeKgM3, freeKgM3 * logUniform(random, 0.01, 0.5)),
                    Kuenzel.diffusivity(freeKgM3, freeKgM3 * logUniform(random, 5e-5, 6e-3)),
                    Kuenzel.vapourPermeability(logUniform(random, 2, 300)),
                    Kuenzel.conductivity(logUniform(random, 0.05, 3), random.nextDouble(10), 1800),
                    random.nextDouble(3e5, 2.5e6));
            var pores = new Pores(freeKgM3 / 1000 * random.nextDouble(0.9, 2.2), Materials.PORES.sizes());
            var fracture = new Fracture(logUniform(random, 1e5, 3e6), 2e-3, random.nextDouble(3e-3));
            builder.layer(
                    new Material(laws, pores, new Elasticity(4e9, 0.2, 1e-5), fracture, 0.8),
                    logUniform(random, 0.002, 1));
        }
        return builder.icePressure(random.nextInt(4) == 0 ? IcePressure.SATURATED : IcePressure.FILLED_PORES);
    }

    private static Loads loads(SplittableRandom random, Transfer transfer) {
        var outside = new Air(
                random.nextBoolean() ? random.nextDouble(-3, 3) : random.nextDouble(-50, 50),
                Math.min(1, random.nextDouble(1.3)),
                transfer,
                random.nextBoolean() ? 0 : random.nextDouble(600),
                random.nextBoolean() ? 0 : logUniform(random, 1e-6, 0.03));
        return new Loads(outside, new Air(random.nextDouble(-5, 30), random.nextDouble(), new Transfer(8, 2.5e-8)));
    }

    private static double logUniform(SplittableRandom random, double min, double max) {
        return Math.exp(random.nextDouble(Math.log(min), Math.log(max)));
    }
}
