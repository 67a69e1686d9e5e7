package org.frostwatch.solver.internal.damage;

/** Equilibrium of a body whose pores are under pressure. This is the only physics that depends on the dimension. */
public interface Mechanics {
    /**
     * Finds Mazars' equivalent strain in each cell.
     *
     * @param loadPa Biot's coefficient times the pore pressure
     * @param warmingK the rise above the stress-free temperature; all zero where thermal strain is off
     * @param stiffness the share of its stiffness that damage has left each cell
     * @param again whether only the stiffness has changed since the last call, whose solution may then be built on
     */
    void equivalentStrain(double[] loadPa, double[] warmingK, double[] stiffness, boolean again, double[] strain);

    /** Damage is at rest when an iteration adds no more than this. */
    double restingGrowth();

    /** Whether anything but ice and temperature strains the body. */
    boolean loaded();
}
