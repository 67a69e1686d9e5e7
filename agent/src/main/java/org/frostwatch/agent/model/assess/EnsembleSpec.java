package org.frostwatch.agent.model.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * The site file's {@code [ensemble]} table. The defaults are judgement, not calibration. A spread is the standard
 * deviation of a factor's logarithm, so 0.2 is about ±20 %.
 *
 * @param forecastTemperatureK the standard deviation of the forecast's error at 72 hours
 */
public record EnsembleSpec(
        int members,
        int seed,
        double strengthSpread,
        double absorptionSpread,
        double rainExposureSpread,
        double forecastTemperatureK,
        double forecastRainSpread) {
    private static final int MAX_MEMBERS = 64;

    /** How one member differs: by factors, and by an error of the forecast's temperature. */
    public record Draw(
            double strength, double absorption, double rainExposure, double forecastErrorK, double forecastRain) {
        /** The site file's own wall. */
        public static final Draw CENTRAL = new Draw(1, 1, 1, 0, 1);
    }

    public static EnsembleSpec read(TomlSection ensemble) {
        return new EnsembleSpec(
                ensemble.integer("members", 16, 0, MAX_MEMBERS),
                ensemble.integer("seed", 1, 0, Integer.MAX_VALUE),
                ensemble.number("strength_spread", 0.2, 0, 1),
                ensemble.number("absorption_spread", 0.3, 0, 1),
                ensemble.number("rain_exposure_spread", 0.3, 0, 1),
                ensemble.number("forecast_temperature_k", 2, 0, 10),
                ensemble.number("forecast_rain_spread", 0.5, 0, 1));
    }

    /** A Latin hypercube: so few members would leave the tails to chance if each were drawn alone. */
    public List<Draw> draws() {
        var random = new Random(seed);
        double[][] z = new double[5][];
        Arrays.setAll(z, unused -> shuffledQuantiles(random));
        return IntStream.range(0, members)
                .mapToObj(k -> new Draw(
                        StrictMath.exp(strengthSpread * z[0][k]),
                        StrictMath.exp(absorptionSpread * z[1][k]),
                        StrictMath.exp(rainExposureSpread * z[2][k]),
                        forecastTemperatureK * z[3][k],
                        StrictMath.exp(forecastRainSpread * z[4][k])))
                .toList();
    }

    /** Evenly spaced quantiles of the normal distribution, by Tukey's lambda approximation, which is within 1 %. */
    private double[] shuffledQuantiles(Random random) {
        List<Double> quantiles = new ArrayList<>();
        for (int k = 0; k < members; k++) {
            double share = (k + 0.5) / members;
            quantiles.add(4.91 * (StrictMath.pow(share, 0.14) - StrictMath.pow(1 - share, 0.14)));
        }
        Collections.shuffle(quantiles, random);
        return quantiles.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
