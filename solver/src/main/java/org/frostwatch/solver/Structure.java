package org.frostwatch.solver;

import java.util.List;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.internal.damage.Wear;
import org.frostwatch.solver.internal.state.StateBuffer;
import org.frostwatch.solver.internal.transport.CellState;
import org.frostwatch.solver.internal.transport.MaterialLaws;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Material;

/**
 * A flat {@link Wall} or a 2-D {@link Section} in Sýkora's model of frost damage: heat and moisture, ice in the pores,
 * and nonlocal damage. It is mutable and for one thread at a time; copies are independent.
 */
public abstract sealed class Structure permits Wall, Section {
    /** A frost counts as wet where ice fills at least this share of the pores. */
    public static final double WET_FROST_SHARE = Wear.LEAST_SWING;

    final Body body;

    /** The area of the outer faces, in the mesh's own measure. Totals are given per m² of it. */
    private final double faceArea;

    Structure(Body body, double faceArea) {
        this.body = body;
        this.faceArea = faceArea;
    }

    /**
     * Advances by exactly {@code seconds}, under loads that change linearly from {@code start} to {@code end}. Each
     * face must have one kind of load at both. A step that fails is repeated at half the length and leaves no trace.
     *
     * @throws ConvergenceException if no step converges, which leaves the state unchanged
     */
    public final Advance advance(double seconds, Loads start, Loads end) {
        return step(seconds, start, end, true);
    }

    /** Like {@link #advance}, but counts neither damage nor cycles: for weather that is assumed and not measured. */
    public final Advance settle(double seconds, Loads start, Loads end) {
        return step(seconds, start, end, false);
    }

    /** Sets the damage to 0 everywhere. Heat, water and counted cycles stay. */
    public final void repair() {
        body.damage().reset();
    }

    /**
     * Takes one {@link Part} for new: its damage and its peak load start again from 0. Heat, water, cycles and dose
     * stay.
     *
     * @throws IllegalArgumentException if there is no part of that name
     */
    public final void renew(String part) {
        List<Region> named =
                regions().stream().filter(region -> region.name().equals(part)).toList();
        if (named.isEmpty()) {
            throw new IllegalArgumentException("there is no part \"" + part + "\"");
        }
        for (Region region : named) {
            for (int cell : region.cells()) {
                body.damage().reset(cell);
                body.wear().renew(cell);
            }
        }
    }

    /**
     * The sum of all rises in the share of the pores that ice fills, at the worst point, leaving out swings under
     * {@link #WET_FROST_SHARE}. It grows with every wet frost, needs no strength, and has no threshold.
     */
    public final double iceDose() {
        double worst = 0;
        for (int cell = 0; cell < body.cellCount(); cell++) {
            worst = Math.max(worst, body.wear().dose(cell));
        }
        return worst;
    }

    /** The largest share of the pores that ice fills now. */
    public final double iceShare() {
        double most = 0;
        for (int cell = 0; cell < body.cellCount(); cell++) {
            most = Math.max(most, body.iceShare(cell));
        }
        return most;
    }

    /** Each layer from the outside in, or each material of a section. */
    public final List<Part> parts() {
        return regions().stream().map(this::part).toList();
    }

    public final Figures figures() {
        int worst = -1;
        double damage = 0;
        int deepestIce = -1;

        for (int i = 0; i < body.cellCount(); i++) {
            CellState cell = body.transport().cell(i);
            // A second outer face is met from within, so among equals its later cells are the shallower.
            boolean asBadAndShallower = worst >= 0
                    && body.damage().at(i) == damage
                    && belowFaceM(i) < Math.min(depthM(i), belowFaceM(worst));
            if ((body.damage().at(i) > damage || asBadAndShallower) && damageCounts(i)) {
                worst = i;
                damage = body.damage().at(i);
            }
            if (cell.iceKgM3() > 0 && (deepestIce < 0 || belowFaceM(i) >= belowFaceM(deepestIce))) {
                deepestIce = i;
            }
        }
        return new Figures(
                damage,
                worst < 0 ? 0 : belowFaceM(worst),
                body.frost().utilisation(),
                body.frost().soakedUtilisation(),
                body.frost().highestPressurePa(),
                deepestIce < 0 ? 0 : iceFrontM(deepestIce),
                body.transport().waterKg() / faceArea,
                body.cycles().most(),
                body.cycles().mostCritical());
    }

    /** The state by depth, from the outside in. An interface appears twice, once for each material. */
    public abstract List<Point> profile();

    /** The state at any depth up to {@link #thicknessM}. On an interface it is that of the outer material. */
    public abstract Point at(double depthM);

    /** The depth at which the profile ends. */
    public abstract double thicknessM();

    public final WallState state() {
        var buffer = new StateBuffer();
        body.save(buffer);
        return new WallState(body.plan().meshId(), buffer.values());
    }

    /**
     * Returns to a state of this structure, or of one with the same mesh.
     *
     * @throws IllegalArgumentException if the state is from another mesh
     */
    public final void restore(WallState state) {
        body.load(new StateBuffer(state.contentFor(body.plan().meshId())));
    }

    /** An independent structure in the same state. It shares the mesh and the tables, so it is cheap. */
    public abstract Structure copy();

    abstract FaceLoad[] byFace(Loads loads);

    abstract double depthM(int cell);

    /** The distance from the nearest outer face. */
    abstract double belowFaceM(int cell);

    abstract List<Region> regions();

    abstract boolean damageCounts(int cell);

    /** How deep the ice reaches, given the deepest cell that holds any. */
    abstract double iceFrontM(int frozen);

    final void requireDepth(double depthM) {
        // The slack forgives the rounding in a sum of thicknesses.
        Require.within("depth in m", depthM, 0, thicknessM() * (1 + 1e-9));
    }

    final Point point(int index) {
        CellState cell = body.transport().cell(index);
        return new Point(
                depthM(index),
                cell.temperatureC(),
                cell.humidity(),
                cell.waterKgM3(),
                cell.saturation(),
                cell.iceKgM3(),
                body.frost().pressurePa(index),
                body.damage().at(index));
    }

    /**
     * The weighted mean of cells of one material. Ice follows from the mean heat and water, since blending it would
     * put ice where the wall is warm. No sum falls when a term rises, so damage cannot seem to heal by rounding.
     */
    final Point blend(double depthM, int[] cells, double... weights) {
        double temperatureC = 0;
        double humidity = 0;
        double waterKgM3 = 0;
        double damage = 0;
        for (int k = 0; k < cells.length; k++) {
            CellState cell = body.transport().cell(cells[k]);
            temperatureC += weights[k] * cell.temperatureC();
            humidity += weights[k] * cell.humidity();
            waterKgM3 += weights[k] * cell.waterKgM3();
            damage += weights[k] * body.damage().at(cells[k]);
        }
        MaterialLaws laws = body.transport().cell(cells[0]).laws();
        double iceKgM3 = laws.iceKgM3(temperatureC, waterKgM3);
        return new Point(
                depthM,
                temperatureC,
                humidity,
                waterKgM3,
                waterKgM3 / laws.freeSaturationKgM3(),
                iceKgM3,
                body.frost().pressurePa(laws, temperatureC, waterKgM3, iceKgM3),
                Math.min(1, damage));
    }

    private Part part(Region region) {
        double damage = 0;
        double reachM = 0;
        double loadPa = 0;
        double dose = 0;
        double share = 0;
        double wetM = 0;
        Wear wear = body.wear();
        for (int cell : region.cells()) {
            if (body.damage().at(cell) > 0 && damageCounts(cell)) {
                damage = Math.max(damage, body.damage().at(cell));
                reachM = Math.max(reachM, belowFaceM(cell));
            }
            loadPa = Math.max(loadPa, wear.peakLoadPa(cell));
            dose = Math.max(dose, wear.dose(cell));
            share = Math.max(share, wear.peakShare(cell));
            wetM = wear.peakShare(cell) >= WET_FROST_SHARE ? Math.max(wetM, belowFaceM(cell)) : wetM;
        }
        Material material = body.plan().network().materialOf(region.cells().get(0));
        Elasticity elastic = material.elasticity();
        return new Part(
                region.name(),
                region.back(),
                damage,
                reachM,
                loadPa / material.fracture().tensileStrengthPa(),
                loadPa * elastic.youngsModulusPa() / elastic.constrainedModulusPa(),
                dose,
                share,
                wetM);
    }

    private Advance step(double seconds, Loads start, Loads end, boolean scored) {
        Require.notNegative("duration in s", seconds);
        Body.AdvanceTotals totals = body.advance(seconds, byFace(start), byFace(end), scored);
        if (totals.unsolvedS > 0) {
            throw new ConvergenceException(
                    "no time step converges " + (seconds - totals.unsolvedS) + " s into an advance towards " + end);
        }
        return new Advance(
                totals.steps, totals.cutSteps, totals.runOffKg / faceArea, totals.peakUtilisation, totals.criticalIce);
    }
}
