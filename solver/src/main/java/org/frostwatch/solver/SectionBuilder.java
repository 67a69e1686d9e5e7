package org.frostwatch.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.internal.damage.Restraint;
import org.frostwatch.solver.internal.mesh.Transect;
import org.frostwatch.solver.internal.mesh.Triangulation;
import org.frostwatch.solver.load.Loads;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Describes a section on a mesh. Each of the mesh's materials must be given, and one boundary must face the outside.
 * Other boundaries are sealed unless a load names them, and free to move unless they are supported. A rigid motion
 * that the supports leave open is pinned without force.
 */
public final class SectionBuilder extends StructureBuilder<SectionBuilder> {
    /** A direction in the plane of the section. */
    public enum Axis {
        X,
        Y
    }

    private final Mesh mesh;
    private final Map<String, Material> materials = new HashMap<>();
    private final List<Consumer<Restraint>> restraints = new ArrayList<>();
    private List<String> outside = List.of(Section.OUTSIDE);
    private List<String> inside;
    private Transect.@Nullable Ray probeLine;

    SectionBuilder(Mesh mesh) {
        this.mesh = mesh;
        inside = mesh.boundaries().contains(Section.INSIDE) ? List.of(Section.INSIDE) : List.of();
    }

    public SectionBuilder material(String name, Material material) {
        if (!mesh.materials().contains(name)) {
            throw new IllegalArgumentException("the mesh has no material \"" + name + "\", only " + mesh.materials());
        }
        materials.put(name, material);
        return this;
    }

    /** The boundaries that take {@link Loads#outside} and from which depths count. By default "outside". */
    public SectionBuilder outside(String... boundaries) {
        outside = List.of(boundaries);
        return this;
    }

    /** The boundaries that take {@link Loads#inside}. By default "inside", if the mesh has it. */
    public SectionBuilder inside(String... boundaries) {
        inside = List.of(boundaries);
        return this;
    }

    /** Marks a plane of symmetry, which slides along itself but cannot move across. It must be parallel to an axis. */
    public SectionBuilder cut(String boundary) {
        restraints.add(restraint -> restraint.slide(boundary));
        return this;
    }

    /** Prescribes one component of a boundary's displacement. */
    public SectionBuilder support(String boundary, Axis axis, double displacementM) {
        Require.finite("displacement", displacementM);
        restraints.add(restraint -> restraint.hold(boundary, axis == Axis.X ? 0 : 1, displacementM));
        return this;
    }

    /** Adds a constant force per area on a boundary, which the total stress carries. */
    public SectionBuilder traction(String boundary, double xPa, double yPa) {
        Require.finite("traction", xPa + yPa);
        restraints.add(restraint -> restraint.pull(boundary, xPa, yPa));
        return this;
    }

    /** Adds a constant force per volume, in N/m³. */
    public SectionBuilder bodyForce(double xNm3, double yNm3) {
        Require.finite("body force", xNm3 + yNm3);
        restraints.add(restraint -> restraint.weigh(xNm3, yNm3));
        return this;
    }

    /**
     * The line along which {@link Section#at(double)} counts depths, from a point towards another and on to the far
     * side. By default it enters the first outer boundary at a right angle, half-way along it.
     */
    public SectionBuilder probeLine(Mesh.Node from, Mesh.Node towards) {
        double dx = towards.xM() - from.xM();
        double dy = towards.yM() - from.yM();
        double lengthM = Require.positive("distance between the probe line's points", Math.hypot(dx, dy));
        return probeLine(new Transect.Ray(from.xM(), from.yM(), dx / lengthM, dy / lengthM));
    }

    public Section build() {
        return build(setup(), Set.of());
    }

    SectionBuilder probeLine(Transect.Ray ray) {
        probeLine = ray;
        return this;
    }

    Section build(Body.Setup setup, Set<String> apart) {
        requireOneLoadOnEachEdge();
        var restraint = new Restraint(mesh);
        restraints.forEach(step -> step.accept(restraint));
        restraint.pinRigidMotions();
        Triangulation grid = Triangulation.of(mesh, this::materialCalled, apart);
        Transect.Ray ray = probeLine != null ? probeLine : Transect.into(mesh, outside.get(0));
        var layout = new Layout(grid, restraint, Set.copyOf(outside), Set.copyOf(inside), ray);
        return new Section(Body.Plan.of(grid.network(), setup), layout);
    }

    @Override
    SectionBuilder self() {
        return this;
    }

    private Material materialCalled(String name) {
        Material material = materials.get(name);
        if (material == null) {
            throw new IllegalArgumentException("no material is given for the mesh's \"" + name + "\"");
        }
        return material;
    }

    private void requireOneLoadOnEachEdge() {
        if (outside.isEmpty()) {
            throw new IllegalArgumentException("a section needs a boundary that faces the outside");
        }
        Map<List<Integer>, String> exposed = new HashMap<>();
        for (String name : Stream.concat(outside.stream(), inside.stream()).toList()) {
            for (Mesh.Edge edge : mesh.boundary(name)) {
                String other = exposed.put(List.of(edge.from(), edge.to()), name);
                if (other != null) {
                    throw new IllegalArgumentException(
                            "the edge at " + mesh.nodes().get(edge.from()) + " is exposed twice, as \"" + other
                                    + "\" and as \"" + name + "\"");
                }
            }
        }
    }
}
