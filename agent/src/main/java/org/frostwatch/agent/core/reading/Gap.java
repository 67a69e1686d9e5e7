package org.frostwatch.agent.core.reading;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import org.frostwatch.agent.core.text.Json;

/** A long gap: the outside air is unknown between these two samples. */
public record Gap(Instant from, Instant to) {
    public Duration length() {
        return Duration.between(from, to);
    }

    public JsonObject json() {
        return Json.pair("from", from.toString(), "to", to.toString());
    }
}
