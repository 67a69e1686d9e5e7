package org.frostwatch.solver.internal.damage;

/** Equilibrium of a body whose pores are under pressure. This is the only physics that depends on the dimension. */
public interface Mechanics {
    /**
     * Finds Mazars' equivalent strain in each cell.
     *
     * @param loadPa Biot's coefficient times the pore pressure
     * @param warmingK the rise above the stress-free temperature; all zero where thermal strain is off
     * @param stiffness the share of its stiffness that damage has left each cell
     */
    void equivalentStrain(double[] loadPa, double[] warmingK, double[] stiffness, double[] strain);
}
