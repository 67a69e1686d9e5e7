package org.frostwatch.solver.internal.damage;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.mesh.Triangulation;
import org.frostwatch.solver.internal.sparse.BlockCholesky;
import org.frostwatch.solver.internal.sparse.SparsePattern;
import org.frostwatch.solver.material.Elasticity;
import org.jspecify.annotations.Nullable;

/**
 * Equilibrium on linear triangles in plane strain, with the total stress σ = (1 − d) D (ε − α Δθ i) − b p i. Damage,
 * pressure and temperature are linear within a triangle, and a cell's strain is the mean of its triangles' by area.
 *
 * <p>The Cholesky factor is kept while the damage stays as it is. While damage grows within a step, the old factor
 * corrects the last solution until some triangle has softened too far from it.
 */
public final class PlaneStrain implements Mechanics {
    private static final double STALE_STIFFNESS = 0.7;

    /** All that damage does not change, which the copies of a section share. */
    public static final class Frame {
        private final Triangulation grid;
        private final Restraint restraint;
        private final SparsePattern pattern;
        private final boolean loaded;

        /** The first unknown of each corner of each triangle. */
        private final int[] unknown;

        /** The pattern's entry that joins each corner to the next. */
        private final int[] entries;

        private final boolean[] held;
        private final double[] cellAreaM2;

        /** Lamé's constants and the thermal expansion of each cell. */
        private final double[] lambda;

        private final double[] mu;
        private final double[] alpha;

        public Frame(Triangulation grid, Restraint restraint) {
            this.grid = grid;
            this.restraint = restraint;
            Network network = grid.network();
            int[] nodeOf = network.nodeOfEachCell();
            int[] from = Arrays.stream(grid.cellAt()).map(cell -> nodeOf[cell]).toArray();
            int[] to = IntStream.range(0, from.length)
                    .map(k -> from[k - k % 3 + (k + 1) % 3])
                    .toArray();
            pattern = new SparsePattern(network.nodeCount(), from, to);
            unknown = Arrays.stream(from).map(this::unknownOf).toArray();
            entries = new int[from.length];
            Arrays.setAll(entries, k -> pattern.entry(pattern.place(from[k]), pattern.place(to[k])));
            loaded = restraint.loads();
            held = new boolean[2 * network.nodeCount()];
            for (int i = 0; i < held.length; i++) {
                held[unknownOf(i / 2) + i % 2] = !Double.isNaN(restraint.displacementM[i]);
            }
            cellAreaM2 = new double[nodeOf.length];
            for (int k = 0; k < from.length; k++) {
                cellAreaM2[grid.cellAt()[k]] += grid.areaM2()[k / 3];
            }
            lambda = new double[nodeOf.length];
            mu = new double[nodeOf.length];
            alpha = new double[nodeOf.length];
            for (int cell = 0; cell < nodeOf.length; cell++) {
                Elasticity e = network.materialOf(cell).elasticity();
                mu[cell] = e.youngsModulusPa() / (2 * (1 + e.poissonRatio()));
                lambda[cell] = e.constrainedModulusPa() - 2 * mu[cell];
                alpha[cell] = e.thermalExpansionPerK();
            }
        }

        private int unknownOf(int node) {
            return 2 * pattern.place(node);
        }
    }

    private final Frame frame;
    private final int[] cellAt;
    private final double[] dx;
    private final double[] dy;
    private final double[] areaM2;

    /** The stiffness share of each triangle, now and when the matrix was factorised. */
    private final double[] share;

    private final double[] factorisedShare;
    private final double[] displacementM;
    private final double[] imbalance;

    /** xx, yy and xy for each triangle; the shear strain is the engineering one. */
    private final double[] strains;

    private final double[] stressesPa;
    private final double[] cellStrains;
    /** The largest part of a section, so a copy that bears no load does without. */
    private @Nullable BlockCholesky cholesky;

    public PlaneStrain(Frame frame) {
        this.frame = frame;
        cellAt = frame.grid.cellAt();
        dx = frame.grid.slopeX();
        dy = frame.grid.slopeY();
        areaM2 = frame.grid.areaM2();
        share = new double[areaM2.length];
        factorisedShare = new double[areaM2.length];
        displacementM = new double[frame.held.length];
        imbalance = new double[frame.held.length];
        strains = new double[cellAt.length];
        stressesPa = new double[cellAt.length];
        cellStrains = new double[3 * frame.mu.length];
    }

    @Override
    public double restingGrowth() {
        return 1e-6;
    }

    @Override
    public boolean loaded() {
        return frame.loaded;
    }

    @Override
    public void equivalentStrain(
            double[] loadPa, double[] warmingK, double[] stiffness, boolean again, double[] strain) {
        boolean stale = false;
        for (int t = 0; t < share.length; t++) {
            share[t] = mean(stiffness, t);
            stale |= again ? share[t] < STALE_STIFFNESS * factorisedShare[t] : share[t] != factorisedShare[t];
        }
        if (stale) {
            factorise();
        }
        if (!again) {
            for (int i = 0; i < displacementM.length; i++) {
                int row = frame.unknownOf(i / 2) + i % 2;
                displacementM[row] = frame.held[row] ? frame.restraint.displacementM[i] : 0;
            }
            findStrains();
        }
        findStresses(loadPa, warmingK);
        correct();
        findStrains();
        findEquivalent(warmingK, strain);
    }

    /** The displacement along axis 0 (x) or 1 (y) in the last solution. */
    public double displacementM(int node, int axis) {
        return displacementM[frame.unknownOf(node) + axis];
    }

    /** The total stress in the last solution, as xx, yy and xy for each triangle. It is valid until the next call. */
    public double[] findStresses(double[] loadPa, double[] warmingK) {
        for (int t = 0; t < share.length; t++) {
            int cell = cellAt[3 * t];
            double lambda = share[t] * frame.lambda[cell];
            double mu = share[t] * frame.mu[cell];
            double isotropic = lambda * (strains[3 * t] + strains[3 * t + 1])
                    - (3 * lambda + 2 * mu) * frame.alpha[cell] * mean(warmingK, t)
                    - mean(loadPa, t);
            stressesPa[3 * t] = isotropic + 2 * mu * strains[3 * t];
            stressesPa[3 * t + 1] = isotropic + 2 * mu * strains[3 * t + 1];
            stressesPa[3 * t + 2] = mu * strains[3 * t + 2];
        }
        return stressesPa;
    }

    /** Adds the displacement that the unbalanced forces cause. */
    private void correct() {
        for (int i = 0; i < imbalance.length; i++) {
            imbalance[frame.unknownOf(i / 2) + i % 2] = frame.restraint.forceN[i];
        }
        for (int t = 0; t < areaM2.length; t++) {
            for (int k = 3 * t; k < 3 * t + 3; k++) {
                int row = frame.unknown[k];
                imbalance[row] -= areaM2[t] * (dx[k] * stressesPa[3 * t] + dy[k] * stressesPa[3 * t + 2]);
                imbalance[row + 1] -= areaM2[t] * (dy[k] * stressesPa[3 * t + 1] + dx[k] * stressesPa[3 * t + 2]);
            }
        }
        Objects.requireNonNull(cholesky).solve(imbalance);
        for (int row = 0; row < imbalance.length; row++) {
            displacementM[row] += frame.held[row] ? 0 : imbalance[row];
        }
    }

    private void findStrains() {
        for (int t = 0; t < areaM2.length; t++) {
            double xx = 0;
            double yy = 0;
            double xy = 0;
            for (int k = 3 * t; k < 3 * t + 3; k++) {
                double u = displacementM[frame.unknown[k]];
                double v = displacementM[frame.unknown[k] + 1];
                xx += dx[k] * u;
                yy += dy[k] * v;
                xy += dy[k] * u + dx[k] * v;
            }
            strains[3 * t] = xx;
            strains[3 * t + 1] = yy;
            strains[3 * t + 2] = xy;
        }
    }

    private void findEquivalent(double[] warmingK, double[] strain) {
        Arrays.fill(cellStrains, 0);
        for (int t = 0; t < areaM2.length; t++) {
            for (int k = 3 * t; k < 3 * t + 3; k++) {
                cellStrains[3 * cellAt[k]] += areaM2[t] * strains[3 * t];
                cellStrains[3 * cellAt[k] + 1] += areaM2[t] * strains[3 * t + 1];
                cellStrains[3 * cellAt[k] + 2] += areaM2[t] * strains[3 * t + 2];
            }
        }
        for (int cell = 0; cell < strain.length; cell++) {
            double half = 0.5 / frame.cellAreaM2[cell];
            double thermal = frame.alpha[cell] * warmingK[cell];
            double centre = half * (cellStrains[3 * cell] + cellStrains[3 * cell + 1]) - thermal;
            double difference = cellStrains[3 * cell] - cellStrains[3 * cell + 1];
            double shear = cellStrains[3 * cell + 2];
            double radius = half * Math.sqrt(difference * difference + shear * shear);
            strain[cell] = Math.sqrt(stretch2(centre + radius) + stretch2(centre - radius) + stretch2(-thermal));
        }
    }

    /** A held unknown keeps only its diagonal, which parts it from the others. */
    private void factorise() {
        cholesky = cholesky == null ? new BlockCholesky(frame.pattern) : cholesky;
        cholesky.clear();
        boolean[] held = frame.held;
        for (int k = 0; k < cellAt.length; k++) {
            int t = k / 3;
            double lambda = areaM2[t] * share[t] * frame.lambda[cellAt[3 * t]];
            double mu = areaM2[t] * share[t] * frame.mu[cellAt[3 * t]];
            int own = frame.unknown[k];
            double both = mu * (dx[k] * dx[k] + dy[k] * dy[k]);
            cholesky.addDiagonal(
                    own / 2,
                    (lambda + mu) * dx[k] * dx[k] + both,
                    held[own] || held[own + 1] ? 0 : (lambda + mu) * dx[k] * dy[k],
                    (lambda + mu) * dy[k] * dy[k] + both);
            int next = 3 * t + (k + 1) % 3;
            int i = own > frame.unknown[next] ? k : next;
            int j = k + next - i;
            int row = frame.unknown[i];
            int column = frame.unknown[j];
            both = mu * (dx[i] * dx[j] + dy[i] * dy[j]);
            cholesky.add(
                    frame.entries[k],
                    held[row] || held[column] ? 0 : (lambda + mu) * dx[i] * dx[j] + both,
                    held[row] || held[column + 1] ? 0 : lambda * dx[i] * dy[j] + mu * dy[i] * dx[j],
                    held[row + 1] || held[column] ? 0 : lambda * dy[i] * dx[j] + mu * dx[i] * dy[j],
                    held[row + 1] || held[column + 1] ? 0 : (lambda + mu) * dy[i] * dy[j] + both);
        }
        if (!cholesky.factorise()) {
            throw new IllegalStateException("the section's stiffness matrix is singular");
        }
        System.arraycopy(share, 0, factorisedShare, 0, share.length);
    }

    private double mean(double[] byCell, int triangle) {
        return (byCell[cellAt[3 * triangle]] + byCell[cellAt[3 * triangle + 1]] + byCell[cellAt[3 * triangle + 2]]) / 3;
    }

    private static double stretch2(double principal) {
        return principal > 0 ? principal * principal : 0;
    }
}
