package org.frostwatch.solver;

/**
 * The state at one depth below the outer face.
 *
 * @param humidity relative humidity as a fraction; condensation inside the wall lifts it a little over 1
 * @param waterKgM3 liquid water and ice together
 * @param saturation the water content as a share of free saturation
 */
public record Point(
        double depthM,
        double temperatureC,
        double humidity,
        double waterKgM3,
        double saturation,
        double iceKgM3,
        double icePressurePa,
        double damage) {}
