package org.frostwatch.agent.core.reading;

import java.util.Optional;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Quantity;

/** What a value is of: a channel, or a probe in the wall. */
public sealed interface Measurand permits Channel, Probe {
    static Optional<Measurand> byKey(String key) {
        return Channel.byKey(key).map(Measurand.class::cast).or(() -> Probe.byKey(key));
    }

    /** The name in logs, site files, MQTT and the database. */
    String key();

    /** The channel itself, or the one whose limits apply to the probe. */
    Channel like();

    default Quantity quantity() {
        return like().quantity();
    }

    /** A value of it, to quote in a message. */
    default String describe(double value) {
        return key() + " = " + (Math.abs(value) < 1e9 ? Numbers.plain(Numbers.round(value, 2)) : value);
    }
}
