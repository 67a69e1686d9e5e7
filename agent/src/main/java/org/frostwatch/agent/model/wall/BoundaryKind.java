package org.frostwatch.agent.model.wall;

import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.NameSuggester;

/** What a named curve of a mesh file is. */
enum BoundaryKind implements Keyed {
    OUTSIDE,
    /** A second outer face. */
    SIDE,
    INSIDE,
    /** A plane of symmetry. There may be several, such as cut-top and cut-bottom. */
    CUT,
    /** No heat or water passes, and nothing holds it. An unnamed curve is the same. */
    SEALED;

    /** A name that means nothing is refused: taken as sealed, a mistyped "outside" would never freeze. */
    static BoundaryKind of(String name) {
        return Keyed.find(BoundaryKind.class, name.startsWith("cut") ? "cut" : name)
                .orElseThrow(() -> new IllegalArgumentException("its curve \"" + name + "\" has no meaning. "
                        + NameSuggester.hint(name, Keyed.keys(BoundaryKind.class))));
    }
}
