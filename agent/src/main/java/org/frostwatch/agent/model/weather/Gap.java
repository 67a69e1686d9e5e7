package org.frostwatch.agent.model.weather;

import java.time.Instant;

/** A long gap: the outside air is unknown between these two samples. */
public record Gap(Instant from, Instant to) {}
