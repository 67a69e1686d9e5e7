package org.frostwatch.agent.monitor.calibration;

import java.util.Optional;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.SiteSources;

/** What calibration may change, and how wrong a guess at it is taken to be. Those spreads are judgement. */
public enum FitProperty {
    EXPOSURE("rain exposure", Aspect.MOISTURE, 0.7, SiteSources.EXPOSURE),
    ABSORPTION("absorption", Aspect.MOISTURE, 0.7, Property.ABSORPTION),
    FREE_SATURATION("free saturation", Aspect.MOISTURE, 0.2, Property.FREE_SATURATION),
    INITIAL_HUMIDITY("initial humidity", Aspect.MOISTURE, 0.7, SiteSources.INITIAL_HUMIDITY),
    CONDUCTIVITY("conductivity", Aspect.TEMPERATURE, 0.3, Property.CONDUCTIVITY),
    HEAT_CAPACITY("heat capacity", Aspect.TEMPERATURE, 0.15, Property.HEAT_CAPACITY),
    ABSORPTANCE("solar absorptance", Aspect.TEMPERATURE, 0.25, SiteSources.ABSORPTANCE),
    SKY_VIEW("sky view", Aspect.TEMPERATURE, 0.5, SiteSources.SKY_VIEW);

    final Aspect aspect;

    /** The standard deviation of the logarithm of the true value over the guess. */
    final double spread;

    /** Absent for a key of {@code [wall]}. */
    final Optional<Property> ofMaterial;

    private final String words;
    private final String key;

    FitProperty(String words, Aspect aspect, double spread, String key) {
        this(words, aspect, spread, key, Optional.empty());
    }

    FitProperty(String words, Aspect aspect, double spread, Property property) {
        this(words, aspect, spread, property.key(), Optional.of(property));
    }

    FitProperty(String words, Aspect aspect, double spread, String key, Optional<Property> ofMaterial) {
        this.words = words;
        this.aspect = aspect;
        this.spread = spread;
        this.key = key;
        this.ofMaterial = ofMaterial;
    }

    public String words() {
        return words;
    }

    /** In the site file. */
    public String key() {
        return key;
    }
}
