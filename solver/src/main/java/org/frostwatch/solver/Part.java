package org.frostwatch.solver;

/**
 * What frost has done to one layer of a wall, or to one material of a section. Each figure is that of the part's worst
 * point, and depths count from the nearest outer face.
 *
 * @param name layer-1, layer-2 and so on from the outside in, or the mesh's name for the material
 * @param back whether this is the share of a {@linkplain WallBuilder#freeStanding free-standing} wall's layer that lies
 *     nearer to its second face
 * @param damageReachM the depth of the deepest damage; 0 with none
 * @param peakUtilisation the highest so far
 * @param strengthNeededPa the peak of b p E / M: a flat wall of at least this tensile strength has no damage
 * @param iceDose see {@link Structure#iceDose}
 * @param peakIceShare the largest share of the pores that ice has filled
 * @param wetFrostDepthM the deepest point at which that share has reached {@link Structure#WET_FROST_SHARE}
 */
public record Part(
        String name,
        boolean back,
        double damageMax,
        double damageReachM,
        double peakUtilisation,
        double strengthNeededPa,
        double iceDose,
        double peakIceShare,
        double wetFrostDepthM) {}
