package org.frostwatch.agent.model.alert;

/** How bad a damage figure is, in words and in what to do about it. The limits are judgement. */
public enum DamageGrade {
    HAIRLINE("That means hairline cracks at most: look closely at this face at your next visit."),
    CRACKED("Inspect this face after the thaw for cracks and flaking, and tap it for hollow patches."),
    FAILED("The face may have failed: keep people from under it, and have it inspected for loose pieces now.");

    private final String advice;

    DamageGrade(String advice) {
        this.advice = advice;
    }

    public static DamageGrade of(double damage) {
        return damage < 0.1 ? HAIRLINE : damage < 0.5 ? CRACKED : FAILED;
    }

    public String advice() {
        return advice;
    }
}
