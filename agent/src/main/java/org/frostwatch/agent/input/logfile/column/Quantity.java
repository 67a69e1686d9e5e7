package org.frostwatch.agent.input.logfile.column;

/** What a column measures, wherever its sensor is. */
public enum Quantity {
    TEMPERATURE,
    HUMIDITY,
    RAIN,
    WIND_SPEED,
    WIND_DIRECTION,
    SUN
}
