package org.frostwatch.agent.core.units;

import org.frostwatch.agent.core.text.Keyed;

/** What is measured, wherever the sensor is. The keys are the words of a sensor's {@code channels} in the site file. */
public enum Quantity implements Keyed {
    TEMPERATURE("°C", -60, 60, 10, "temperature"),
    HUMIDITY("%", 0, 110, 20, "humidity"),
    RAIN("mm", 0, 90, 0, "precipitation"),
    WIND_SPEED("m/s", 0, 40, 5, "wind_speed"),
    WIND_DIRECTION("°", 0, 360, 360, ""),
    SOLAR("W/m²", 0, 1500, 100, "irradiance"),
    LONGWAVE("W/m²", 80, 550, 50, "irradiance"),
    CLOUD("%", 0, 100, 20, ""),
    /** Water in the wall by volume, as the next is by dry mass. */
    WATER("kg/m³", 0, 800, 50, ""),
    MOISTURE("%", 0, 90, 3, "moisture");

    private final String symbol;
    private final double usualMin;
    private final double usualMax;
    private final double largestOffset;
    private final String deviceClass;

    Quantity(String symbol, double usualMin, double usualMax, double largestOffset, String deviceClass) {
        this.symbol = symbol;
        this.usualMin = usualMin;
        this.usualMax = usualMax;
        this.largestOffset = largestOffset;
        this.deviceClass = deviceClass;
    }

    /** The unit of its channels. */
    public Unit unit() {
        return Unit.bySymbol(this, symbol).orElseThrow();
    }

    /** Whether a value is so far from usual weather that a number such as 999 is more likely a code. */
    public boolean isAbsurd(double value) {
        return value < usualMin || value > usualMax;
    }

    /** The most that a sensor's calibration may add or take away. */
    public double largestOffset() {
        return largestOffset;
    }

    /** Home Assistant's word for it, or empty. */
    public String deviceClass() {
        return deviceClass;
    }

    /** A wet sensor reads a little over 100 %, and a pyranometer a little under 0 at night. */
    public double clipped(double value) {
        return this == HUMIDITY ? Math.min(value, 100) : this == SOLAR ? Math.max(value, 0) : value;
    }
}
