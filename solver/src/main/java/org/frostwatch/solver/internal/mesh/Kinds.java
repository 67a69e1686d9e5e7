package org.frostwatch.solver.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.frostwatch.solver.material.Material;

/**
 * Which regions of a body act as one material.
 *
 * @param materials one for each kind
 * @param ofRegion the kind of each region
 */
public record Kinds(List<Material> materials, List<Integer> ofRegion) {
    /** Regions of equal materials are of one kind, unless they are kept apart. */
    public static Kinds of(List<Material> regions, IntPredicate apart) {
        List<Material> materials = new ArrayList<>();
        List<Integer> kinds = new ArrayList<>();
        for (int region = 0; region < regions.size(); region++) {
            int like = 0;
            while (like < region
                    && (apart.test(like)
                            || apart.test(region)
                            || !regions.get(like).equals(regions.get(region)))) {
                like++;
            }
            kinds.add(like < region ? kinds.get(like) : materials.size());
            if (like == region) {
                materials.add(regions.get(region));
            }
        }
        return new Kinds(List.copyOf(materials), List.copyOf(kinds));
    }
}
