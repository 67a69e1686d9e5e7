package org.frostwatch.agent.model.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * How the weather reaches the wall.
 *
 * @param azimuthDeg where the face looks, clockwise from north
 * @param sideTurnDeg how far clockwise of that a second outer face looks
 * @param rainExposure the share of free driving rain that reaches the face and stays on it
 * @param assumedWindMs the wind onto the face while it rains and no wind is measured
 * @param insideTemperatureC used, like the humidity, while none is measured
 */
public record Exposure(
        Optional<Location> location,
        OptionalDouble azimuthDeg,
        double sideTurnDeg,
        double rainExposure,
        double assumedWindMs,
        double solarAbsorptance,
        double groundReflectance,
        Side outside,
        Side inside,
        double insideTemperatureC,
        double insideHumidityPct) {

    public static Exposure read(TomlSection site, TomlSection wall, TomlSection outside, TomlSection inside) {
        OptionalDouble azimuth = wall.number("azimuth_deg", 0, 360);
        double faceDeg = azimuth.orElse(0);
        return new Exposure(
                Location.read(site),
                azimuth,
                wall.number("side_azimuth_deg", faceDeg + 90, 0, 360) - faceDeg,
                wall.number("rain_exposure", 0.3, 0, 3),
                wall.number("assumed_wind_m_s", 4, 0, 40),
                wall.number("solar_absorptance", 0.6, 0, 1),
                wall.number("ground_reflectance", 0.2, 0, 1),
                Side.read(outside, 17, 7.5e-8),
                Side.read(inside, 8, 2.5e-8),
                inside.number("temperature_c", 10, -60, 70),
                inside.number("humidity_pct", 60, 0, 100));
    }

    public Exposure facing(double azimuth) {
        return with(OptionalDouble.of(azimuth), rainExposure);
    }

    /** How the weather reaches a second outer face. */
    Exposure side() {
        return azimuthDeg.isPresent() ? facing(azimuthDeg.getAsDouble() + sideTurnDeg) : this;
    }

    public Exposure withRainExposure(double share) {
        return with(azimuthDeg, share);
    }

    /** What the user must supply before these channels can load the wall, if anything. */
    public Optional<String> lackingFor(Set<Channel> channels) {
        boolean wind = channels.containsAll(Set.of(Channel.RAIN, Channel.WIND_DIRECTION))
                && !channels.contains(Channel.DRIVING_RAIN);
        boolean sun = channels.contains(Channel.SOLAR_GLOBAL) && !channels.contains(Channel.SOLAR_FACADE);
        List<String> keys = new ArrayList<>();
        if (sun && location.isEmpty()) {
            keys.add("latitude and longitude under [site]");
        }
        if ((wind || sun) && azimuthDeg.isEmpty()) {
            keys.add("azimuth_deg under [wall] (where the face looks: 0 north, 90 east, 180 south, 270 west)");
        }
        if (!keys.isEmpty()) {
            return Optional.of("to turn a station's " + (wind && sun ? "wind and sun" : sun ? "sun" : "wind")
                    + " onto the face, the site file needs " + String.join(", and ", keys));
        }
        if (outside.isPrescribed() && !channels.contains(Channel.SURFACE_TEMPERATURE)) {
            return Optional.of("boundary = \"surface\" under [outside] needs the channel surface_temperature_c;"
                    + " supply it, or set boundary = \"air\"");
        }
        return Optional.empty();
    }

    private Exposure with(OptionalDouble azimuth, double rain) {
        return new Exposure(
                location,
                azimuth,
                sideTurnDeg,
                rain,
                assumedWindMs,
                solarAbsorptance,
                groundReflectance,
                outside,
                inside,
                insideTemperatureC,
                insideHumidityPct);
    }
}
