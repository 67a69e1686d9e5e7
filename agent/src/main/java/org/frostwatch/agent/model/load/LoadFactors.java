package org.frostwatch.agent.model.load;

/**
 * How a wall's faces differ from those that a record's loads were worked out for.
 *
 * @param rain multiplies the rain exposure, as the next two multiply the solar absorptance and the sky view
 */
public record LoadFactors(double rain, double sun, double sky) {
    public static final LoadFactors NONE = new LoadFactors(1, 1, 1);

    public LoadFactors timesRain(double factor) {
        return new LoadFactors(rain * factor, sun, sky);
    }
}
