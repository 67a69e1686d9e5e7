package org.frostwatch.agent.core.figure;

/** When a figure has a value, and what its subject is. */
public enum Scope {
    ALWAYS,
    /** Of the whole record, and so unknown while that is being solved afresh. */
    RECORD,
    /** Of the moment, and so unknown whenever the level is. */
    NOW,
    SECTION,
    ENSEMBLE,
    ENSEMBLE_NOW,
    FORECAST,
    FORECAST_ENSEMBLE,
    /** One for each depth in {@code probes_mm}, as the rest have one for each probe, sensor or wireless sensor. */
    DEPTH,
    PROBE,
    SENSOR,
    WIRELESS
}
