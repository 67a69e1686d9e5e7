package org.frostwatch.agent.model.trust;

import org.frostwatch.agent.core.reading.Reading;

/** Looks for one way in which an input that keeps arriving can lie. It judges by the past alone. */
sealed interface LieCheck permits StuckCheck, DryCheck {
    /**
     * Hears of each reading, which may lack either value.
     *
     * @param ownBeforeMs when the site's own value before this reading came
     * @param feed the weather service's value, or NaN
     */
    void hear(Reading reading, long ownBeforeMs, double feed, Surroundings around);

    boolean isLying();

    /** Whether the input has shown that it works, which is more than not being found lying. */
    default boolean isCleared() {
        return !isLying();
    }

    /** When the values that it finds false began. */
    long sinceMs();

    Doubt.Reason reason();

    /** Whether the input has moved as weather does. */
    boolean isLively();

    void keep(Ledger state);
}
