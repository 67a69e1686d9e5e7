package org.frostwatch.solver.material;

/** Which pores the crystallisation pressure is summed over. */
public enum IcePressure {
    /** Only the pores that hold ice, so that a dry wall carries no load. */
    FILLED_PORES,
    /** Every pore wide enough to freeze, whatever the water content: the integral of Sýkora's paper. */
    SATURATED
}
