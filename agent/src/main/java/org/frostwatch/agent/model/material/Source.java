package org.frostwatch.agent.model.material;

/**
 * Where a value comes from.
 *
 * @param assumed whether nobody measured it for this material
 */
public record Source(String text, boolean assumed) {
    static final Source ASSUMED = new Source("assumed", true);

    /** A user's value of which nothing more is said. */
    static final Source SITE_FILE = new Source("the site file", false);

    /** Whether someone has said where the value was measured or published. */
    public boolean isCited() {
        return !assumed && !equals(SITE_FILE);
    }

    /** The source of a value that was worked out from this one. */
    Source derived(String how) {
        return new Source(assumed ? "assumed: " + how : how, assumed);
    }
}
