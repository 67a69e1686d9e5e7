package org.frostwatch.agent.model.load;

import java.util.List;
import org.frostwatch.agent.core.text.Keyed;

/**
 * What surrounds a face, as an estimate of its rain exposure after ISO 15927-3, and of its view of the sky.
 *
 * @param heightM of the part that matters, above the ground
 * @param obstacleM the distance to the nearest thing in front that is as tall; infinite with none
 * @param eaves whether a roof overhangs it
 */
public record Shelter(Terrain terrain, double heightM, double obstacleM, boolean eaves) {
    /** The standard's obstruction factor is 0.2 up to the first of these distances, and rises by 0.1 at each. */
    private static final List<Integer> OBSTACLES_M = List.of(8, 15, 25, 40, 60, 80, 100, 120);

    /** The standard's four categories, with its terrain factor, roughness length and least height. */
    public enum Terrain implements Keyed {
        COAST(0.17, 0.01, 2),
        COUNTRY(0.19, 0.05, 4),
        SUBURB(0.22, 0.3, 8),
        CITY(0.24, 1, 16);

        private final double factor;
        private final double roughnessM;
        private final double leastHeightM;

        Terrain(double factor, double roughnessM, double leastHeightM) {
            this.factor = factor;
            this.roughnessM = roughnessM;
            this.leastHeightM = leastHeightM;
        }
    }

    /** On level ground. */
    public double rainExposure() {
        return roughness() * obstruction() * wallFactor();
    }

    public double roughness() {
        return terrain.factor * Math.log(Math.max(heightM, terrain.leastHeightM) / terrain.roughnessM);
    }

    public double obstruction() {
        return (2
                        + (double) OBSTACLES_M.stream()
                                .filter(metres -> obstacleM >= metres)
                                .count())
                / 10;
    }

    /** The standard's largest, that of a wall's top, or that of a wall under eaves. */
    public double wallFactor() {
        return eaves ? 0.3 : 0.5;
    }

    /** Assumed: a long obstacle rises half the height above the face's middle, and eaves hide a third of the rest. */
    public double skyView(double tiltDeg) {
        return OuterFace.mostSky(tiltDeg)
                * (1 - Math.sin(Math.atan2(heightM / 2, obstacleM)) * Math.sin(Math.toRadians(tiltDeg)))
                * (eaves ? 2.0 / 3 : 1);
    }
}
