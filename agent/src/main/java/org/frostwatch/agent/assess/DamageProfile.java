package org.frostwatch.agent.assess;

import java.util.List;
import org.frostwatch.solver.Point;

/** Damage at each node, from the outside in. Immutable. */
public final class DamageProfile {
    private final double[] depthMm;
    private final double[] damage;

    DamageProfile(List<Point> points) {
        depthMm = points.stream().mapToDouble(point -> 1000 * point.depthM()).toArray();
        damage = points.stream().mapToDouble(Point::damage).toArray();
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
}
