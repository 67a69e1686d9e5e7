package org.frostwatch.agent.model.material;

/**
 * Where a value comes from.
 *
 * @param assumed whether nobody measured it for this material
 * @param own whether the site file gives it, so that it is of this wall and not of a library's specimen
 */
public record Citation(String text, boolean assumed, boolean own) {
    static final Citation ASSUMED = new Citation("assumed", true, false);

    /** The paper's mechanical values, which are far from those of a real lime mortar. */
    static final Citation BORROWED = ASSUMED.derived("the paper borrows it from other work");

    /** A user's value of which nothing more is said. */
    static final Citation SITE_FILE = new Citation("the site file", false, true);

    /** Calibration's value, which is of this wall and is still no measurement. */
    public static Citation fitted(String source) {
        return new Citation(source, true, true);
    }

    public boolean isFitted() {
        return assumed && own;
    }

    /** Whether someone has said where the value was measured or published. */
    public boolean isCited() {
        return !assumed && !text.equals(SITE_FILE.text);
    }

    /** Whether the site file names a test of this wall's own material. */
    public boolean isMeasuredHere() {
        return own && isCited();
    }

    /** The source of a value that was worked out from this one. */
    Citation derived(String how) {
        return new Citation(assumed ? "assumed: " + how : how, assumed, own);
    }
}
