package org.frostwatch.solver;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.damage.PlaneStrain;
import org.frostwatch.solver.internal.damage.Restraint;
import org.frostwatch.solver.internal.mesh.Transect;
import org.frostwatch.solver.internal.mesh.Triangulation;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.mesh.Mesh;

/** The geometry of a section and the roles of its boundaries. It never changes, so copies share it. */
final class Layout {
    final Triangulation grid;
    final PlaneStrain.Frame frame;
    final Transect.Ray probeLine;
    final List<Transect.Segment> pieces;
    final double outerLengthM;
    final List<Region> regions;

    /** Each cell's distance from the nearest outer face. */
    final double[] depthsM;

    private final List<String> boundaries;
    private final Set<String> outside;
    private final Set<String> inside;
    private final List<Mesh.Edge> outerEdges;

    Layout(Triangulation grid, Restraint restraint, Set<String> outside, Set<String> inside, Transect.Ray probeLine) {
        this.grid = grid;
        this.outside = Set.copyOf(outside);
        this.inside = Set.copyOf(inside);
        this.probeLine = probeLine;
        Mesh mesh = grid.mesh();
        boundaries = mesh.boundaries();
        frame = new PlaneStrain.Frame(grid, restraint);
        pieces = Transect.along(grid, probeLine);
        regions = mesh.materials().stream()
                .map(name -> new Region(
                        name,
                        false,
                        IntStream.range(0, grid.cellAt().length)
                                .filter(corner -> mesh.triangles()
                                        .get(corner / 3)
                                        .material()
                                        .equals(name))
                                .mapToObj(corner -> grid.cellAt()[corner])
                                .distinct()
                                .toList()))
                .toList();
        outerEdges = mesh.edges().stream()
                .filter(e -> outside.contains(e.boundary()))
                .toList();
        outerLengthM = outerEdges.stream().mapToDouble(mesh::lengthM).sum();
        depthsM = grid.network().cells().stream()
                .mapToDouble(c -> depthM(c.xM(), c.yM()))
                .toArray();
    }

    double depthM(double xM, double yM) {
        return Transect.distanceM(grid.mesh(), outerEdges, xM, yM);
    }

    FaceLoad[] byFace(Loads loads) {
        for (String name : loads.named().keySet()) {
            if (!boundaries.contains(name)) {
                throw new IllegalArgumentException(
                        "a load names \"" + name + "\", but the boundaries are " + boundaries);
            }
        }
        FaceLoad[] faces = new FaceLoad[boundaries.size()];
        for (int face = 0; face < faces.length; face++) {
            String name = boundaries.get(face);
            FaceLoad usual = outside.contains(name)
                    ? loads.outside()
                    : inside.contains(name) ? loads.inside() : FaceLoad.sealed();
            faces[face] = loads.named().getOrDefault(name, usual);
        }
        return faces;
    }
}
