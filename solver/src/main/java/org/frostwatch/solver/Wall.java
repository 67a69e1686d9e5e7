package org.frostwatch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.damage.FlatWallMechanics;
import org.frostwatch.solver.internal.mesh.CornerMesh;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;

/** A flat, layered wall. It takes the outside and inside loads, and ignores those for named boundaries. */
public final class Wall extends Structure {
    private final double[] depthsM;

    private final FlatWallMechanics mechanics;
    private final List<Region> regions;

    /** Cells beyond this depth lie nearer to the second outer face; infinite if there is none. */
    private final double middleM;

    Wall(Body.Plan plan, FlatWallMechanics mechanics, LayeredMesh.Stack stack) {
        super(new Body(plan, mechanics), 1);
        this.mechanics = mechanics;
        depthsM = plan.network().cells().stream().mapToDouble(Network.Cell::xM).toArray();
        middleM = stack.twoFaced() ? (1 + 1e-9) * depthsM[depthsM.length - 1] / 2 : Double.POSITIVE_INFINITY;
        regions = regions(plan.network(), stack);
    }

    private Wall(Wall other) {
        super(new Body(other.body.plan(), other.mechanics), 1);
        mechanics = other.mechanics;
        depthsM = other.depthsM;
        middleM = other.middleM;
        regions = other.regions;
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
        var copy = new Wall(this);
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
    double belowFaceM(int cell) {
        return depthsM[cell] > middleM ? thicknessM() - depthsM[cell] : depthsM[cell];
    }

    @Override
    List<Region> regions() {
        return regions;
    }

    @Override
    boolean damageCounts(int cell) {
        return true;
    }

    @Override
    double iceFrontM(int frozen) {
        int next = depthsM[frozen] > middleM ? frozen - 1 : frozen + 1;
        if (next == depthsM.length || depthsM[next] == depthsM[frozen]) {
            return belowFaceM(frozen);
        }
        double share = body.transport()
                .cell(frozen)
                .frozenShareTowards(body.transport().cell(next));
        return Math.min(middleM, belowFaceM(frozen) + share * Math.abs(depthsM[next] - depthsM[frozen]));
    }

    private List<Region> regions(Network network, LayeredMesh.Stack stack) {
        List<Region> found = new ArrayList<>();
        List<Integer> kinds = stack.kinds().ofRegion();
        double endM = 0;
        for (int layer = 0; layer < kinds.size(); layer++) {
            double fromM = endM * (1 - 1e-9);
            endM += stack.thicknessesM().get(layer);
            double toM = endM * (1 + 1e-9);
            int kind = kinds.get(layer);
            for (boolean back : List.of(false, true)) {
                List<Integer> cells = IntStream.range(0, depthsM.length)
                        .filter(cell ->
                                depthsM[cell] >= fromM && depthsM[cell] <= toM && (depthsM[cell] > middleM) == back)
                        .filter(cell -> network.cells().get(cell).material() == kind)
                        .boxed()
                        .toList();
                if (!cells.isEmpty()) {
                    found.add(new Region(CornerMesh.layerName(layer), back, cells));
                }
            }
        }
        return List.copyOf(found);
    }
}
