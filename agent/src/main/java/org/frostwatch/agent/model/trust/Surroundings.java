package org.frostwatch.agent.model.trust;

/** What the other inputs say, as far as they have been heard. */
record Surroundings(InputWatch air, InputWatch humidity, InputWatch windSpeed, InputWatch groundRain) {
    /** Whether the air is real weather, and not a designed series; the next tells the same of the wind. */
    boolean realAir() {
        return air.isLively() || humidity.isLively();
    }

    boolean realWind() {
        return windSpeed.isLively() || windSpeed.isLying();
    }

    /** The last that the model was given, or NaN, as is the next. */
    double airC() {
        return air.given();
    }

    double humidityPct() {
        return humidity.given();
    }

    /** NaN unless the model was given some at this very time. */
    double groundRainMm(long timeMs) {
        return groundRain.givenMs() == timeMs ? groundRain.given() : Double.NaN;
    }
}
