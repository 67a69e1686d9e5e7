package org.frostwatch.agent.daemon;

import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;

/** A thermometer, a Zigbee gauge with a running total, and a wind sensor, each of which can be made to lie. */
final class Station {
    static final String SENSORS = """
        type = "mqtt"
        name = "air"
        topic = "air"
        channels = { air_temperature_c = "t", relative_humidity_pct = "h" }
        [[sensor]]
        type = "mqtt"
        name = "gauge"
        topic = "zigbee/gauge"
        availability_topic = "zigbee/gauge/availability"
        channels = { rain_mm = "total" }
        [[sensor]]
        type = "mqtt"
        name = "wind"
        topic = "wind"
        channels = { wind_speed_m_s = "v", wind_direction_deg = "d" }
        [mqtt]
        url = "tcp://127.0.0.1:1"
        """;

    private static final double FIRST_TOTAL_MM = 500;

    /** Channels that give one value whatever the weather does, and those whose sender is silent. */
    final Map<Channel, Double> stuck = new EnumMap<>(Channel.class);

    final Set<Channel> silent = EnumSet.noneOf(Channel.class);

    /** A false value for the next message alone. For the gauge it is added to the total. */
    final Map<Channel, Double> once = new EnumMap<>(Channel.class);

    boolean blocked;
    boolean bridgeUp = true;

    private final SimulatedSite facade;
    private final Function<Instant, Reading> weather;
    private Instant counted;
    private double totalMm = FIRST_TOTAL_MM;

    /** The weather has the rain of the site's interval, and is asked for at that spacing. */
    Station(SimulatedSite facade, Function<Instant, Reading> weather) {
        this.facade = facade;
        this.weather = weather;
        counted = facade.host.trueTime;
        facade.senders = this::send;
    }

    /** All that the gauge has counted. */
    double countedMm() {
        return totalMm - FIRST_TOTAL_MM;
    }

    /** Has a channel keep its present value. */
    void stick(Channel channel) {
        stuck.put(channel, truth(channel));
    }

    double truth(Channel channel) {
        return weather.apply(facade.host.trueTime).value(channel);
    }

    private void send() {
        Instant now = facade.host.trueTime;
        while (counted.isBefore(now)) {
            counted = counted.plus(facade.site.interval());
            totalMm += blocked ? 0 : weather.apply(counted).value(Channel.RAIN);
        }
        Reading truth = weather.apply(now);
        Reading.Builder sent = Reading.at(now);
        if (!silent.contains(Channel.AIR_TEMPERATURE)) {
            facade.hear(
                    "air",
                    "{\"t\":" + value(truth, Channel.AIR_TEMPERATURE, sent) + ",\"h\":"
                            + value(truth, Channel.RELATIVE_HUMIDITY, sent) + "}",
                    false);
        }
        if (!silent.contains(Channel.WIND_SPEED)) {
            facade.hear(
                    "wind",
                    "{\"v\":" + value(truth, Channel.WIND_SPEED, sent) + ",\"d\":"
                            + value(truth, Channel.WIND_DIRECTION, sent) + "}",
                    false);
        }
        facade.hear("zigbee/bridge/state", bridgeUp ? "{\"state\":\"online\"}" : "{\"state\":\"offline\"}", true);
        facade.hear("zigbee/gauge/availability", silent.contains(Channel.RAIN) ? "offline" : "online", true);
        if (bridgeUp && !silent.contains(Channel.RAIN)) {
            facade.hear(
                    "zigbee/gauge",
                    "{\"total\":" + Numbers.round(totalMm + once.getOrDefault(Channel.RAIN, 0.0), 3) + "}",
                    false);
        }
        once.clear();
        facade.measured.put(now, sent.build());
    }

    private double value(Reading truth, Channel channel, Reading.Builder sent) {
        double value = once.getOrDefault(channel, stuck.getOrDefault(channel, truth.value(channel)));
        sent.put(channel, value);
        return value;
    }
}
