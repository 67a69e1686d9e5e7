package org.frostwatch.agent.daemon.forecast;

import java.util.Arrays;
import java.util.Random;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/**
 * Assumed errors of a forecast. They drift from hour to hour and from one day's issue to the next, and grow with the
 * lead: from 1 to 2.5 K, a factor of e^0.3 to e^0.7 on rain, and 10 to 30° in the wind's direction.
 */
final class ForecastErrors {
    private static final double MEMORY_HOURS = 24;

    private final double[][] drift;

    /** Seed 0 gives no error. */
    ForecastErrors(int seed, int hours) {
        var random = new Random(seed);
        double kept = Math.exp(-1 / MEMORY_HOURS);
        drift = new double[6][hours];
        for (double[] series : drift) {
            for (int hour = 1; seed != 0 && hour < hours; hour++) {
                series[hour] = kept * series[hour - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            }
        }
    }

    Reading spoil(Reading truth, int hour, int issuedHour) {
        double lead = Math.max(0, hour - issuedHour) / 72.0;
        double[] z = new double[3];
        Arrays.setAll(z, k -> (drift[k][hour] + drift[3 + k][issuedHour]) / Math.sqrt(2));
        return truth.movedTo(truth.time())
                .put(Channel.AIR_TEMPERATURE, truth.value(Channel.AIR_TEMPERATURE) + (1 + 1.5 * lead) * z[0])
                .put(Channel.RAIN, truth.value(Channel.RAIN) * Math.exp((0.3 + 0.4 * lead) * z[1]))
                .put(
                        Channel.WIND_DIRECTION,
                        (truth.value(Channel.WIND_DIRECTION) + 720 + (10 + 20 * lead) * z[2]) % 360)
                .build();
    }
}
