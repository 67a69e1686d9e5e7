package org.frostwatch.agent.model.assess;

import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.solver.Fields;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** Damage by depth, from the outside in. In a section it is the worst at each depth, in material that has held ice. */
public final class DamageProfile {
    private final double[] depthMm;
    private final double[] damage;
    /** A section's integral of damage, which tells cheaply whether any has been added. */
    private final double weightedAreaM2;

    private DamageProfile(Structure wall, double weightedAreaM2) {
        List<Point> points = wall.profile();
        this.weightedAreaM2 = weightedAreaM2;
        if (!(wall instanceof Section section)) {
            depthMm =
                    points.stream().mapToDouble(point -> 1000 * point.depthM()).toArray();
            damage = points.stream().mapToDouble(Point::damage).toArray();
            return;
        }
        depthMm = points.stream()
                .mapToDouble(point -> Numbers.round(1000 * point.depthM(), 6))
                .distinct()
                .toArray();
        damage = new double[depthMm.length];
        if (weightedAreaM2 > 0) {
            gather(section.fields());
        }
    }

    private void gather(Fields fields) {
        List<Fields.Vertex> vertices = fields.vertices();
        for (Fields.Triangle triangle : fields.triangles()) {
            along(vertices.get(triangle.a()), vertices.get(triangle.b()));
            along(vertices.get(triangle.b()), vertices.get(triangle.c()));
            along(vertices.get(triangle.c()), vertices.get(triangle.a()));
        }
        for (Fields.Vertex vertex : vertices) {
            if (vertex.heldIce()) {
                int node = nearest(1000 * vertex.state().depthM());
                damage[node] = Math.max(damage[node], vertex.state().damage());
            }
        }
    }

    /** The wall's present profile. An earlier one of the same wall is used again if it still holds. */
    static DamageProfile of(Structure wall, @Nullable DamageProfile earlier) {
        if (!(wall instanceof Section section)) {
            return new DamageProfile(wall, 0);
        }
        double areaM2 = section.damagedArea().weightedAreaM2();
        return earlier != null && earlier.weightedAreaM2 == areaM2 ? earlier : new DamageProfile(wall, areaM2);
    }

    public int size() {
        return damage.length;
    }

    public double depthMm(int node) {
        return depthMm[node];
    }

    public double damage(int node) {
        return damage[node];
    }

    /** The most that any depth has gained since an earlier profile of the same wall. */
    public double growthSince(DamageProfile earlier) {
        double most = 0;
        for (int node = 0; node < damage.length; node++) {
            most = Math.max(most, damage[node] - earlier.damage[node]);
        }
        return most;
    }

    /** How many nodes there are down to the deepest damaged one. */
    public int damagedNodes() {
        int count = damage.length;
        while (count > 0 && damage[count - 1] == 0) {
            count--;
        }
        return count;
    }

    /** The depth of the deepest damaged node; 0 in a sound wall. */
    public double reachMm() {
        return depthMm[Math.max(0, damagedNodes() - 1)];
    }

    /** The probe line has depths at which no vertex lies. They take their damage from the edges that cross them. */
    private void along(Fields.Vertex one, Fields.Vertex other) {
        Point a = one.state();
        Point b = other.state();
        if (!one.heldIce() || !other.heldIce() || a.damage() == 0 || b.damage() == 0) {
            return;
        }
        int first = nearest(1000 * Math.min(a.depthM(), b.depthM()));
        int last = nearest(1000 * Math.max(a.depthM(), b.depthM()));
        for (int node = first + 1; node < last; node++) {
            double share = (depthMm[node] / 1000 - a.depthM()) / (b.depthM() - a.depthM());
            damage[node] = Math.max(damage[node], (1 - share) * a.damage() + share * b.damage());
        }
    }

    private int nearest(double mm) {
        int found = Arrays.binarySearch(depthMm, mm);
        int after = Math.min(depthMm.length - 1, found < 0 ? -found - 1 : found);
        return after > 0 && mm - depthMm[after - 1] < depthMm[after] - mm ? after - 1 : after;
    }
}
