package org.frostwatch.solver.load;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/**
 * The loads on all faces at one instant.
 *
 * @param named loads for single boundaries of a section, in place of the outside's, the inside's or none
 */
public record Loads(FaceLoad outside, FaceLoad inside, Map<String, FaceLoad> named) {
    public Loads {
        named = Map.copyOf(named);
    }

    public Loads(FaceLoad outside, FaceLoad inside) {
        this(outside, inside, Map.of());
    }

    /** These loads, with one of its own for a boundary of a section. */
    public Loads with(String boundary, FaceLoad load) {
        Map<String, FaceLoad> more = new HashMap<>(named);
        more.put(boundary, load);
        return new Loads(outside, inside, more);
    }

    /** The loads that lie the given share of the way from these to {@code later}, which must name the same faces. */
    public Loads towards(Loads later, double share) {
        if (!named.keySet().equals(later.named.keySet())) {
            throw new IllegalArgumentException(
                    "both loads must name the same boundaries: " + named.keySet() + ", " + later.named.keySet());
        }
        Map<String, FaceLoad> mixed = new HashMap<>(named);
        mixed.replaceAll((name, load) -> FaceLoad.between(load, requireNonNull(later.named.get(name)), share));
        return new Loads(
                FaceLoad.between(outside, later.outside, share), FaceLoad.between(inside, later.inside, share), mixed);
    }
}
