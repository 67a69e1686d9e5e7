package org.frostwatch.agent.model.assess;

import java.time.Instant;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.load.StretchClimate;

/** A span of time as every wall of a site goes through it. */
public record Passage(
        Instant from, Instant to, Assessment.Basis basis, RainSource rainSource, StretchClimate climate) {}
