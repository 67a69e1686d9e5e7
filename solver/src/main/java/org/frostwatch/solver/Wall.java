package org.frostwatch.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.damage.FlatWallMechanics;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;

/** A flat, layered wall. It takes the outside and inside loads, and ignores those for named boundaries. */
public final class Wall extends Structure {
    private final double[] depthsM;
    private final FlatWallMechanics mechanics;

    Wall(Body.Plan plan) {
        this(
                plan,
                new FlatWallMechanics(plan.network()),
                plan.network().cells().stream().mapToDouble(Network.Cell::xM).toArray());
    }

    private Wall(Body.Plan plan, FlatWallMechanics mechanics, double[] depthsM) {
        super(new Body(plan, mechanics), 1);
        this.mechanics = mechanics;
        this.depthsM = depthsM;
    }

    public static WallBuilder builder() {
        return new WallBuilder();
    }

    /** The state at each node from the outside in. An interface appears twice, once for each material. */
    @Override
    public List<Point> profile() {
        return IntStream.range(0, depthsM.length).mapToObj(this::point).toList();
    }

    @Override
    public Point at(double depthM) {
        requireDepth(depthM);
        int inner = 1;
        while (inner < depthsM.length - 1 && depthsM[inner] * (1 + 1e-9) < depthM) {
            inner++;
        }
        double share = Math.min(1, (depthM - depthsM[inner - 1]) / (depthsM[inner] - depthsM[inner - 1]));
        return blend(depthM, new int[] {inner - 1, inner}, 1 - share, share);
    }

    @Override
    public double thicknessM() {
        return depthsM[depthsM.length - 1];
    }

    @Override
    public Wall copy() {
        var copy = new Wall(body.plan(), mechanics, depthsM);
        copy.restore(state());
        return copy;
    }

    @Override
    FaceLoad[] byFace(Loads loads) {
        FaceLoad[] faces = new FaceLoad[2];
        faces[LayeredMesh.OUTSIDE] = loads.outside();
        faces[LayeredMesh.INSIDE] = loads.inside();
        return faces;
    }

    @Override
    double depthM(int cell) {
        return depthsM[cell];
    }

    @Override
    boolean damageCounts(int cell) {
        return true;
    }

    @Override
    double iceFrontM(int frozen) {
        if (frozen == depthsM.length - 1 || depthsM[frozen + 1] == depthsM[frozen]) {
            return depthsM[frozen];
        }
        double share = body.transport()
                .cell(frozen)
                .frozenShareTowards(body.transport().cell(frozen + 1));
        return depthsM[frozen] + share * (depthsM[frozen + 1] - depthsM[frozen]);
    }
}
