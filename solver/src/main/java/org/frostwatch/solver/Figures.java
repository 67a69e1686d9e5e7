package org.frostwatch.solver;

/**
 * A wall's present state in a few numbers. Depths count from the outer face.
 *
 * @param damageMax damage at the worst depth, from 0 (sound) to 1 (no stiffness left)
 * @param damageDepthM the depth of that damage; 0 in a sound wall
 * @param utilisation ice load by tensile strength at the worst depth; cracking starts a little above 1
 * @param soakedUtilisation the utilisation that these temperatures would cause at free saturation
 * @param iceDepthM how deep the ice reaches; 0 with no ice
 * @param waterKgM2 water and ice in the whole wall
 * @param freezeThawCycles completed cycles at the depth that has had the most
 * @param criticalCycles the same for cycles with ice above the critical saturation
 */
public record Figures(
        double damageMax,
        double damageDepthM,
        double utilisation,
        double soakedUtilisation,
        double icePressureMaxPa,
        double iceDepthM,
        double waterKgM2,
        int freezeThawCycles,
        int criticalCycles) {}
