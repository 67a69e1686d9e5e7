package org.frostwatch.agent.output.report.history;

/** A course in time. Where one bin holds many samples it keeps their extreme or their sum, so no peak is lost. */
public enum SeriesKind {
    AIR_LOW(Fold.LOWEST),
    AIR_HIGH(Fold.HIGHEST),
    SURFACE_LOW(Fold.LOWEST),
    HUMIDITY_LOW(Fold.LOWEST),
    HUMIDITY_HIGH(Fold.HIGHEST),
    RAIN(Fold.SUM),
    UTILISATION(Fold.HIGHEST),
    SOAKED_UTILISATION(Fold.HIGHEST),
    DAMAGE(Fold.HIGHEST),
    SPREAD_UTILISATION_LOW(Fold.HIGHEST),
    SPREAD_UTILISATION_HIGH(Fold.HIGHEST),
    SPREAD_DAMAGE_LOW(Fold.HIGHEST),
    SPREAD_DAMAGE_HIGH(Fold.HIGHEST);

    final Fold fold;

    SeriesKind(Fold fold) {
        this.fold = fold;
    }
}
