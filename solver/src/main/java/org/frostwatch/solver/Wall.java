package org.frostwatch.solver;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.internal.damage.FlatWallMechanics;
import org.frostwatch.solver.internal.ice.PoreIce;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.transport.CellState;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;

/**
 * A flat, layered wall in Sýkora's model of frost damage: heat and moisture, ice in the pores, and nonlocal damage.
 * It is mutable and for one thread at a time; copies are independent.
 */
public final class Wall {
    private final Network network;
    private final Body.Setup setup;
    private final Body body;
    private final long meshId;

    Wall(Network network, Body.Setup setup) {
        this.network = network;
        this.setup = setup;
        body = new Body(network, new FlatWallMechanics(network), setup);
        long id = network.nodeCount();
        for (Network.Cell cell : network.cells()) {
            id = 31 * (31 * id + Double.doubleToLongBits(cell.xM())) + cell.material();
        }
        meshId = id;
    }

    public static WallBuilder builder() {
        return new WallBuilder();
    }

    /**
     * Advances by exactly {@code seconds}, under loads that change linearly from {@code start} to {@code end}. Each
     * face must have one kind of load at both. A step that fails is repeated at half the length and leaves no trace.
     *
     * @throws ConvergenceException if no step converges, which leaves the wall unchanged
     */
    public Advance advance(double seconds, Loads start, Loads end) {
        return step(seconds, start, end, true);
    }

    /** Like {@link #advance}, but counts neither damage nor cycles: for weather that is assumed and not measured. */
    public Advance settle(double seconds, Loads start, Loads end) {
        return step(seconds, start, end, false);
    }

    /** Sets the damage to 0 at every depth. Heat, water and counted cycles stay. */
    public void repair() {
        body.damage().reset();
    }

    public Figures figures() {
        int worst = 0;
        int deepestIce = -1;
        double pressurePa = 0;
        double waterKgM2 = 0;
        for (int i = 0; i < network.cells().size(); i++) {
            CellState cell = body.transport().cell(i);
            worst = body.damage().at(i) > body.damage().at(worst) ? i : worst;
            deepestIce = cell.iceKgM3() > 0 ? i : deepestIce;
            pressurePa = Math.max(pressurePa, body.frost().pressurePa(i));
            waterKgM2 += network.cells().get(i).volume() * cell.waterKgM3();
        }
        return new Figures(
                body.damage().at(worst),
                depthM(worst),
                body.frost().utilisation(),
                body.frost().soakedUtilisation(),
                pressurePa,
                deepestIce < 0 ? 0 : iceFrontM(deepestIce),
                waterKgM2,
                body.cycles().most(),
                body.cycles().mostCritical());
    }

    /** The state at each node from the outside in. An interface appears twice, once for each material. */
    public List<Point> profile() {
        return IntStream.range(0, network.cells().size()).mapToObj(this::point).toList();
    }

    /** The state at any depth within the wall. On an interface it is that of the outer material. */
    public Point at(double depthM) {
        int last = network.cells().size() - 1;
        // The slack forgives the rounding in a sum of thicknesses.
        Require.within("depth in m", depthM, 0, depthM(last) * (1 + 1e-9));
        int inner = 1;
        while (inner < last && depthM(inner) * (1 + 1e-9) < depthM) {
            inner++;
        }
        return between(inner - 1, Math.min(1, (depthM - depthM(inner - 1)) / (depthM(inner) - depthM(inner - 1))));
    }

    public WallState state() {
        ByteBuffer content = ByteBuffer.allocate(body.stateBytes());
        body.save(content);
        return new WallState(meshId, content.array());
    }

    /**
     * Returns to a state of this wall, or of one with the same thicknesses and mesh.
     *
     * @throws IllegalArgumentException if the state is from another mesh
     */
    public void restore(WallState state) {
        body.load(state.contentFor(meshId));
    }

    public Wall copy() {
        var copy = new Wall(network, setup);
        copy.restore(state());
        return copy;
    }

    private Advance step(double seconds, Loads start, Loads end, boolean scored) {
        Require.notNegative("duration in s", seconds);
        WallState before = state();
        Body.Tally tally = body.advance(seconds, byFace(start), byFace(end), scored);
        if (tally.unsolvedS > 0) {
            restore(before);
            throw new ConvergenceException(
                    "no time step converges " + (seconds - tally.unsolvedS) + " s into an advance towards " + end);
        }
        return new Advance(tally.steps, tally.cutSteps, tally.runOffKg, tally.peakUtilisation, tally.criticalIce);
    }

    private static FaceLoad[] byFace(Loads loads) {
        FaceLoad[] faces = new FaceLoad[2];
        faces[LayeredMesh.OUTSIDE] = loads.outside();
        faces[LayeredMesh.INSIDE] = loads.inside();
        return faces;
    }

    private double depthM(int cell) {
        return network.cells().get(cell).xM();
    }

    private Point point(int index) {
        int node = network.cells().get(index).node();
        CellState cell = body.transport().cell(index);
        return new Point(
                depthM(index),
                body.transport().temperatureC(node),
                body.transport().humidity(node),
                cell.waterKgM3(),
                cell.saturation(),
                cell.iceKgM3(),
                body.frost().pressurePa(index),
                body.damage().at(index));
    }

    /** Ice follows from the interpolated heat and water. Interpolating it would put ice where the wall is warm. */
    private Point between(int outer, double share) {
        Point a = point(outer);
        Point b = point(outer + 1);
        double temperatureC = mix(a.temperatureC(), b.temperatureC(), share);
        double waterKgM3 = mix(a.waterKgM3(), b.waterKgM3(), share);
        PoreIce poreIce = body.transport().cell(outer).poreIce();
        var ice = new PoreIce.Content();
        poreIce.freeze(temperatureC, waterKgM3, ice);
        return new Point(
                mix(a.depthM(), b.depthM(), share),
                temperatureC,
                mix(a.humidity(), b.humidity(), share),
                waterKgM3,
                mix(a.saturation(), b.saturation(), share),
                ice.kgM3,
                poreIce.pressurePa(setup.icePressure(), temperatureC, waterKgM3),
                mix(a.damage(), b.damage(), share));
    }

    /** Bisects the element behind the deepest frozen node, which can be centimetres long. */
    private double iceFrontM(int frozen) {
        if (frozen == network.cells().size() - 1 || depthM(frozen + 1) == depthM(frozen)) {
            return depthM(frozen);
        }
        double share = 0.5;
        for (double move = 0.25; move > 0.004; move /= 2) {
            share += between(frozen, share).iceKgM3() > 0 ? move : -move;
        }
        return mix(depthM(frozen), depthM(frozen + 1), share);
    }

    /** This form never falls when either end rises, so damage at a probe cannot seem to heal by rounding. */
    private static double mix(double a, double b, double share) {
        return a * (1 - share) + b * share;
    }
}
