package org.frostwatch.agent.input.sensor.wireless;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.input.sensor.source.SensorStatus;

/** The last that a sender said about its battery. */
final class Battery {
    private static final List<String> USUAL_PATHS = List.of("battery", "uplink_message.last_battery_percentage.value");
    private static final double LOW_PCT = 10;

    private final List<String> paths;
    private OptionalDouble pct = OptionalDouble.empty();
    private boolean saidLow;

    Battery(Optional<String> path) {
        paths = path.map(List::of).orElse(USUAL_PATHS);
    }

    void note(Payload payload) {
        for (String path : paths) {
            payload.number(path).stream()
                    .filter(value -> value >= 0 && value <= 100)
                    .forEach(value -> pct = OptionalDouble.of(value));
        }
        payload.text("battery_low").ifPresent(text -> saidLow = text.equals("true"));
        // rtl_433 gives 0 or 1, and for some models a level between them.
        payload.number("battery_ok").ifPresent(level -> saidLow = level * 100 <= LOW_PCT);
    }

    SensorStatus status(long droppedMessages) {
        return new SensorStatus(pct, saidLow || pct.orElse(100) <= LOW_PCT, droppedMessages);
    }
}
