package org.frostwatch.agent.model.material;

/**
 * Where a value comes from.
 *
 * @param assumed whether nobody measured it for this material
 */
public record Citation(String text, boolean assumed) {
    static final Citation ASSUMED = new Citation("assumed", true);

    /** A user's value of which nothing more is said. */
    static final Citation SITE_FILE = new Citation("the site file", false);

    /** Whether someone has said where the value was measured or published. */
    public boolean isCited() {
        return !assumed && !equals(SITE_FILE);
    }

    /** The source of a value that was worked out from this one. */
    Citation derived(String how) {
        return new Citation(assumed ? "assumed: " + how : how, assumed);
    }
}
