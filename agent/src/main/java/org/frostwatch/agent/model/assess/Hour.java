package org.frostwatch.agent.model.assess;

import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.model.weather.WeatherStretch;

/**
 * The weather up to a full hour, made ready for the walls.
 *
 * @param samples one passage for each stretch at whose end the air is known
 * @param legs the same time in as few passages as accuracy allows
 */
public record Hour(List<WeatherStretch> stretches, List<Passage> samples, List<Passage> legs) {
    /** If so, all of it is known weather on one basis, and nothing is done to the wall. */
    public boolean isJoined() {
        return legs.size() < samples.size();
    }

    /** None if the air is unknown throughout. */
    public Optional<Passage> lastLeg() {
        return legs.isEmpty() ? Optional.empty() : Optional.of(legs.get(legs.size() - 1));
    }
}
