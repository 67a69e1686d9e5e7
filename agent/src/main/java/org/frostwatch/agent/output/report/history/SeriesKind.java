package org.frostwatch.agent.output.report.history;

import java.util.List;

/** A course in time. Where one bin holds many samples it keeps their extreme or their sum, so no peak is lost. */
public enum SeriesKind {
    AIR_LOW(Aggregation.LOWEST),
    AIR_HIGH(Aggregation.HIGHEST),
    SURFACE_LOW(Aggregation.LOWEST),
    HUMIDITY_LOW(Aggregation.LOWEST),
    HUMIDITY_HIGH(Aggregation.HIGHEST),
    RAIN(Aggregation.SUM),
    UTILISATION(Aggregation.HIGHEST),
    SOAKED_UTILISATION(Aggregation.HIGHEST),
    DAMAGE(Aggregation.HIGHEST),
    SPREAD_UTILISATION_LOW(Aggregation.HIGHEST),
    SPREAD_UTILISATION_HIGH(Aggregation.HIGHEST),
    SPREAD_DAMAGE_LOW(Aggregation.HIGHEST),
    SPREAD_DAMAGE_HIGH(Aggregation.HIGHEST);

    static final List<SeriesKind> ALL = List.of(values());

    final Aggregation fold;

    SeriesKind(Aggregation fold) {
        this.fold = fold;
    }

    /** The place in {@link #ALL}, for arrays in memory. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }
}
