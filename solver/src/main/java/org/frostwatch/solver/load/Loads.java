package org.frostwatch.solver.load;

/** The loads on both faces of a wall at one instant. */
public record Loads(FaceLoad outside, FaceLoad inside) {
    /** The loads that lie the given share of the way from these to {@code later}. */
    public Loads towards(Loads later, double share) {
        return new Loads(
                FaceLoad.between(outside, later.outside, share), FaceLoad.between(inside, later.inside, share));
    }
}
