package org.frostwatch.agent.daemon;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.monitor.pipeline.Monitor;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;

/** The same site with no fault, in generated weather that has a real sensor's noise. */
final class TrueWall implements AutoCloseable {
    private static final Duration HOUR = Duration.ofHours(1);

    private final GeneratedWeather generated;
    private final Store store = Store.scratch();
    private Monitor monitor;
    private Site site;
    private Instant next = SimulatedSite.START;
    private double rainMm;

    TrueWall(long seed) {
        generated = new GeneratedWeather(seed);
    }

    void build(Site faulted) {
        site = SiteFile.parse(faulted.source());
        monitor = new Monitor(site, store, Outbox.Lane.LIVE, Observer.NONE, alert -> {});
    }

    /** What sound sensors give. */
    Reading sample(Instant time) {
        Reading smooth = generated.at(time, SimulatedSite.INTERVAL);
        var noise = new SplittableRandom(generated.seed() ^ time.getEpochSecond());
        return Reading.at(time)
                .put(
                        Channel.AIR_TEMPERATURE,
                        Numbers.round(smooth.value(Channel.AIR_TEMPERATURE) + noise.nextDouble(-0.2, 0.2), 2))
                .put(
                        Channel.RELATIVE_HUMIDITY,
                        Numbers.round(smooth.value(Channel.RELATIVE_HUMIDITY) - noise.nextDouble(2), 1))
                .put(Channel.RAIN, smooth.value(Channel.RAIN))
                .put(
                        Channel.WIND_SPEED,
                        Numbers.round(smooth.value(Channel.WIND_SPEED) * noise.nextDouble(0.9, 1.1), 1))
                .put(Channel.WIND_DIRECTION, smooth.value(Channel.WIND_DIRECTION) + noise.nextInt(-9, 10))
                .build();
    }

    /** What the weather service gives: the hour's true rain, and air that is off by a constant. */
    Reading hour(Instant time, double errorK) {
        Reading smooth = generated.at(time, HOUR);
        return smooth.movedTo(time)
                .put(Channel.AIR_TEMPERATURE, smooth.value(Channel.AIR_TEMPERATURE) + errorK)
                .put(
                        Channel.RAIN,
                        generated.at(time.minus(HOUR.dividedBy(4)), HOUR).value(Channel.RAIN))
                .build();
    }

    WallCondition at(Instant now) {
        List<Reading> readings = new ArrayList<>();
        for (; !next.isAfter(now); next = next.plus(SimulatedSite.INTERVAL)) {
            Instant hour = next.truncatedTo(ChronoUnit.HOURS);
            if (site.weather().isPresent() && hour.plus(SimulatedSite.INTERVAL).isAfter(next)) {
                readings.add(Reading.at(hour)
                        .put(Channel.SOLAR_GLOBAL, hour(hour, 0).value(Channel.SOLAR_GLOBAL))
                        .build());
            }
            readings.add(sample(next));
            rainMm += next.equals(SimulatedSite.START) ? 0 : sample(next).value(Channel.RAIN);
        }
        monitor.add(readings);
        monitor.catchUp();
        return monitor.condition();
    }

    double rainMm() {
        return rainMm;
    }

    @Override
    public void close() {
        store.close();
    }
}
