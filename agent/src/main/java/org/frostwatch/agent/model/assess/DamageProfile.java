package org.frostwatch.agent.model.assess;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Damage by depth below the nearest outer face. A free-standing wall has the nodes of both faces among each other. In a
 * section it is the worst at each depth, in material that has held ice.
 */
public final class DamageProfile {
    private final double[] depthMm;
    private final double[] damage;

    /** The nodes that lie nearer to the back of a free-standing wall. */
    private final BitSet back = new BitSet();
    /** A section's integral of damage, which tells cheaply whether any has been added. */
    private final double weightedAreaM2;
    /** Of a section that has had damage, handed on from profile to profile. */
    private final @Nullable SectionDepths depths;

    private DamageProfile(double[] depthMm, double[] damage) {
        this.depthMm = depthMm;
        this.damage = damage;
        weightedAreaM2 = 0;
        depths = null;
    }

    private DamageProfile(Section section, double weightedAreaM2, double deepestM, @Nullable DamageProfile earlier) {
        this.weightedAreaM2 = weightedAreaM2;
        depthMm = earlier != null
                ? earlier.depthMm
                : section.profile().stream()
                        .filter(point -> point.depthM() <= deepestM)
                        .mapToDouble(point -> Numbers.round(1000 * point.depthM(), 6))
                        .distinct()
                        .toArray();
        SectionDepths known = earlier == null ? null : earlier.depths;
        depths = known == null && weightedAreaM2 > 0 ? new SectionDepths(section.fields(), depthMm) : known;
        damage = depths == null ? new double[depthMm.length] : depths.worst(section.frostDamageByVertex());
    }

    /** The wall's present profile. An earlier one of the same wall is used again if it still holds. */
    static DamageProfile of(Structure wall, WallSpec spec, @Nullable DamageProfile earlier) {
        double middleM = spec.freeStanding() ? (1 + 1e-9) * wall.thicknessM() / 2 : Double.POSITIVE_INFINITY;
        if (!(wall instanceof Section section)) {
            return ofFlat(wall, middleM);
        }
        double areaM2 = section.damagedArea().weightedAreaM2();
        return earlier != null && earlier.weightedAreaM2 == areaM2
                ? earlier
                : new DamageProfile(section, areaM2, middleM, earlier);
    }

    /** Takes the nodes from both ends, the shallower first. */
    private static DamageProfile ofFlat(Structure wall, double middleM) {
        List<Point> points = wall.profile();
        var profile = new DamageProfile(new double[points.size()], new double[points.size()]);
        int front = 0;
        int rear = points.size() - 1;
        for (int node = 0; node < points.size(); node++) {
            double rearM = wall.thicknessM() - points.get(rear).depthM();
            boolean back = points.get(rear).depthM() > middleM
                    && rearM < points.get(front).depthM();
            Point point = points.get(back ? rear-- : front++);
            profile.depthMm[node] = 1000 * (back ? rearM : point.depthM());
            profile.damage[node] = point.damage();
            profile.back.set(node, back);
        }
        return profile;
    }

    /** The front alone and, of a free-standing flat wall, the back alone. */
    public List<DamageProfile> faces() {
        return back.isEmpty() ? List.of(this) : List.of(face(false), face(true));
    }

    private DamageProfile face(boolean rear) {
        int[] nodes = IntStream.range(0, size())
                .filter(node -> back.get(node) == rear)
                .toArray();
        return new DamageProfile(
                Arrays.stream(nodes).mapToDouble(this::depthMm).toArray(),
                Arrays.stream(nodes).mapToDouble(this::damage).toArray());
    }

    /** "front" or "back" in a free-standing flat wall, and absent in any other. */
    public Optional<String> faceOf(int node) {
        return back.isEmpty() ? Optional.empty() : Optional.of(back.get(node) ? "back" : "front");
    }

    public double worst() {
        return Arrays.stream(damage).max().orElse(0);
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
}
