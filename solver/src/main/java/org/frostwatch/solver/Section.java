package org.frostwatch.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.damage.PlaneStrain;
import org.frostwatch.solver.internal.mesh.CornerMesh;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.mesh.Transect;
import org.frostwatch.solver.internal.mesh.Triangulation;
import org.frostwatch.solver.internal.transport.CellState;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.mesh.Mesh;

/**
 * A 2-D cross-section in plane strain: a corner from {@link WallBuilder#buildCorner}, or any {@link Mesh}.
 *
 * <p>{@link #at(double)} and {@link #profile} follow one probe line. {@link #figures} covers the whole section: its
 * depths are distances from the nearest outer face, its totals are per m² of outer face, and its damage is that of
 * material that has held ice, because the strain at a sharp inner corner grows with every refinement of the mesh.
 */
public final class Section extends Structure {
    /** The boundary that takes {@link Loads#outside} by default. In a corner it is the face at x = 0. */
    public static final String OUTSIDE = CornerMesh.OUTSIDE;

    /** A corner's other outer face, at y = 0. Give it a load of its own with {@link Loads#with}. */
    public static final String SIDE = CornerMesh.SIDE;

    /** The boundary that takes {@link Loads#inside} by default. */
    public static final String INSIDE = CornerMesh.INSIDE;

    private final Layout layout;
    private final PlaneStrain mechanics;

    Section(Body.Plan plan, Layout layout) {
        this(plan, layout, new PlaneStrain(layout.frame));
    }

    private Section(Body.Plan plan, Layout layout, PlaneStrain mechanics) {
        super(new Body(plan, mechanics), layout.outerLengthM);
        this.layout = layout;
        this.mechanics = mechanics;
    }

    public static SectionBuilder builder(Mesh mesh) {
        return new SectionBuilder(mesh);
    }

    public Mesh mesh() {
        return layout.grid.mesh();
    }

    @Override
    public List<Point> profile() {
        List<Point> points = new ArrayList<>();
        int material = -1;
        for (Transect.Segment piece : layout.pieces) {
            int entered = layout.grid
                    .network()
                    .cells()
                    .get(layout.grid.cellAt()[3 * piece.triangle()])
                    .material();
            if (entered != material) {
                points.add(onProbeLine(piece, piece.fromM()));
            }
            points.add(onProbeLine(piece, piece.toM()));
            material = entered;
        }
        return List.copyOf(points);
    }

    @Override
    public Point at(double depthM) {
        requireDepth(depthM);
        int piece = 0;
        while (piece < layout.pieces.size() - 1 && layout.pieces.get(piece).toM() * (1 + 1e-9) < depthM) {
            piece++;
        }
        return onProbeLine(layout.pieces.get(piece), depthM);
    }

    /**
     * The state at any point of the section.
     *
     * @throws IllegalArgumentException if the point lies outside it
     */
    public Point at(double xM, double yM) {
        Triangulation grid = layout.grid;
        for (int k = 0; k < grid.cellAt().length; k += 3) {
            double least =
                    Math.min(grid.shape(k, xM, yM), Math.min(grid.shape(k + 1, xM, yM), grid.shape(k + 2, xM, yM)));
            if (least >= -Transect.SLACK) {
                return within(k / 3, xM, yM, layout.depthM(xM, yM));
            }
        }
        throw new IllegalArgumentException("the point (" + xM + ", " + yM + ") m lies outside the section");
    }

    @Override
    public double thicknessM() {
        return layout.pieces.get(layout.pieces.size() - 1).toM();
    }

    /** How far damage has spread in material that has held ice. */
    public DamagedArea damagedArea() {
        return damagedArea(this::damageCounts);
    }

    /** The same for all material. At an inner corner it depends on the mesh, so it is no basis for an alert. */
    public DamagedArea damagedAreaAnywhere() {
        return damagedArea(cell -> true);
    }

    /** The damage at each vertex of {@link #fields}, and 0 in material that has never held ice. This solves nothing. */
    public double[] frostDamageByVertex() {
        double[] damage = new double[body.cellCount()];
        for (int i = 0; i < damage.length; i++) {
            damage[i] = damageCounts(i) ? body.damage().at(i) : 0;
        }
        return damage;
    }

    /** The present fields, for drawing and export. This solves for the displacements, and changes no later result. */
    public Fields fields() {
        double[] strain = body.strainNow();
        double[] stressesPa = mechanics.findStresses(body.frost().loadsPa(), body.warmingK());
        List<Fields.Vertex> vertices = new ArrayList<>();
        for (Network.Cell cell : layout.grid.network().cells()) {
            int i = vertices.size();
            vertices.add(new Fields.Vertex(
                    cell.xM(),
                    cell.yM(),
                    point(i),
                    mechanics.displacementM(cell.node(), 0),
                    mechanics.displacementM(cell.node(), 1),
                    strain[i],
                    damageCounts(i)));
        }
        int[] cellAt = layout.grid.cellAt();
        List<Fields.Triangle> triangles = new ArrayList<>();
        for (int k = 0; k < cellAt.length; k += 3) {
            var stress = new Fields.Stress(stressesPa[k], stressesPa[k + 1], stressesPa[k + 2]);
            String material = mesh().triangles().get(k / 3).material();
            triangles.add(new Fields.Triangle(cellAt[k], cellAt[k + 1], cellAt[k + 2], material, stress));
        }
        return new Fields(vertices, triangles);
    }

    @Override
    public Section copy() {
        var copy = new Section(body.plan(), layout);
        copy.restore(state());
        return copy;
    }

    @Override
    FaceLoad[] byFace(Loads loads) {
        return layout.byFace(loads);
    }

    @Override
    double depthM(int cell) {
        return layout.depthsM[cell];
    }

    @Override
    double belowFaceM(int cell) {
        return depthM(cell);
    }

    @Override
    List<Region> regions() {
        return layout.regions;
    }

    @Override
    boolean damageCounts(int cell) {
        return body.cycles().hasHeldIce(cell);
    }

    @Override
    double iceFrontM(int frozen) {
        double frontM = depthM(frozen);
        for (Network.CellPair edge : layout.grid.network().edges()) {
            int outer = depthM(edge.cellA()) < depthM(edge.cellB()) ? edge.cellA() : edge.cellB();
            int inner = edge.cellA() + edge.cellB() - outer;
            CellState cell = body.transport().cell(outer);
            if (cell.iceKgM3() > 0 && depthM(inner) > frontM) {
                double share = cell.frozenShareTowards(body.transport().cell(inner));
                frontM = Math.max(frontM, depthM(outer) + share * (depthM(inner) - depthM(outer)));
            }
        }
        return frontM;
    }

    private DamagedArea damagedArea(IntPredicate counts) {
        double areaM2 = 0;
        double weightedM2 = 0;
        double max = 0;
        var worst = new Mesh.Node(0, 0);
        for (int i = 0; i < body.cellCount(); i++) {
            double damage = body.damage().at(i);
            if (damage > 0 && counts.test(i)) {
                Network.Cell cell = layout.grid.network().cells().get(i);
                areaM2 += cell.volume();
                weightedM2 += damage * cell.volume();
                worst = damage > max ? mesh().nodes().get(cell.node()) : worst;
                max = Math.max(max, damage);
            }
        }
        return new DamagedArea(areaM2, weightedM2, max, worst.xM(), worst.yM());
    }

    private Point onProbeLine(Transect.Segment piece, double depthM) {
        return within(piece.triangle(), layout.probeLine.xAt(depthM), layout.probeLine.yAt(depthM), depthM);
    }

    private Point within(int triangle, double xM, double yM, double depthM) {
        double[] weights = new double[3];
        Arrays.setAll(weights, k -> Math.max(0, layout.grid.shape(3 * triangle + k, xM, yM)));
        double sum = weights[0] + weights[1] + weights[2];
        Arrays.setAll(weights, k -> weights[k] / sum);
        return blend(depthM, Arrays.copyOfRange(layout.grid.cellAt(), 3 * triangle, 3 * triangle + 3), weights);
    }
}
