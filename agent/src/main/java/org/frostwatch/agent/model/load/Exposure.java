package org.frostwatch.agent.model.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.wall.Shape;
import org.frostwatch.agent.model.weather.WeatherPoint;

/**
 * How the weather reaches the wall.
 *
 * @param sideTurnDeg how far clockwise of the face a section's second outer face looks
 * @param rainExposure the share of free driving rain that reaches the face and stays on it
 * @param assumedWindMs the wind onto the face while none is measured
 */
public record Exposure(
        Optional<Location> location,
        OuterFace face,
        double sideTurnDeg,
        double rainExposure,
        double assumedWindMs,
        double solarAbsorptance,
        double groundReflectance,
        Side outside,
        Behind behind) {

    /** Reads it for a shape, and refuses what that shape cannot have. */
    public static Exposure read(TomlSection root, Shape shape) {
        TomlSection wall = root.table("wall");
        OuterFace face = OuterFace.read(wall);
        double faceDeg = face.azimuthDeg().orElse(0);
        Side outside = face.skyView().isPresent()
                ? Side.read(root.table("outside"), Side.inTheWind())
                : Side.read(root.table("outside"), 17, 7.5e-8);
        var exposure = new Exposure(
                Location.read(root.table("site")),
                face,
                shape.hasSide() || wall.has("side_azimuth_deg")
                        ? wall.number("side_azimuth_deg", faceDeg + 90, 0, 360) - faceDeg
                        : 0,
                wall.number("rain_exposure", 0.3, 0, 3),
                wall.number("assumed_wind_m_s", 4, 0, 40),
                wall.number("solar_absorptance", 0.6, 0, 1),
                wall.number("ground_reflectance", 0.2, 0, 1),
                outside,
                Behind.read(root.table("inside"), outside));
        exposure.requireFit(shape, wall, root.table("inside"));
        return exposure;
    }

    public OptionalDouble azimuthDeg() {
        return face.azimuthDeg();
    }

    /** What people call the front, or the back of a free-standing wall. */
    public String faceName(boolean back) {
        return (back ? face.opposite() : face).name();
    }

    public Exposure facing(double azimuth) {
        return with(face.facing(azimuth), rainExposure, outside, behind);
    }

    /** The same with another climate behind the wall. A constant one is the default's. */
    public Exposure with(Behind.Climate climate) {
        Side side = climate == Behind.Climate.OUTDOORS
                ? new Side(Side.Boundary.AIR, outside.heatWm2K(), outside.vapourSm())
                : behind.side();
        return with(
                face, rainExposure, outside, new Behind(climate, true, side, Behind.DEFAULT_C, behind.humidityPct()));
    }

    /** Whether the surface follows from the weather, so that a sensor on it checks the model and does not drive it. */
    public boolean surfaceIsFree() {
        return !outside.isPrescribed();
    }

    /** Whether the loads depend on {@link RecentWeather}. */
    public boolean remembers() {
        return face.skyView().isPresent()
                || behind.climate() == Behind.Climate.UNHEATED
                || behind.climate() == Behind.Climate.HEATED;
    }

    /** Whether a station's rain in these channels reaches a face by the wind, and so by {@link #rainExposure}. */
    public boolean drivesRain(Set<Channel> channels) {
        return turns(channels, Channel.RAIN, Channel.DRIVING_RAIN);
    }

    public boolean turnsSun(Set<Channel> channels) {
        return turns(channels, Channel.SOLAR_GLOBAL, Channel.SOLAR_FACADE);
    }

    /** What the user must supply before these channels can load the wall, if anything. */
    public Optional<String> lackingFor(Set<Channel> channels) {
        boolean wind = drivesRain(channels) && channels.contains(Channel.WIND_DIRECTION);
        boolean sun = turnsSun(channels);
        List<String> keys = new ArrayList<>();
        if (sun && location.isEmpty()) {
            keys.add("latitude and longitude under [site]");
        }
        if ((wind || sun) && azimuthDeg().isEmpty()) {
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

    /** How the weather reaches a section's second outer face. */
    Exposure side() {
        return azimuthDeg().isPresent() ? facing(azimuthDeg().getAsDouble() + sideTurnDeg) : this;
    }

    /** How it reaches the back of a free-standing wall. */
    Exposure back() {
        return with(face.opposite(), rainExposure, behind.side(), behind);
    }

    double windMs(WeatherPoint point) {
        return point.valueOr(Channel.WIND_SPEED, assumedWindMs);
    }

    private boolean turns(Set<Channel> channels, Channel station, Channel onFace) {
        return !face.isLevel() && channels.contains(station) && (!channels.contains(onFace) || behind.isOutdoors());
    }

    private void requireFit(Shape shape, TomlSection wall, TomlSection inside) {
        if (shape.hasSide() && face.tiltDeg() != OuterFace.UPRIGHT_DEG) {
            throw wall.problem(
                    "tilt_deg",
                    "cannot apply to a section with two outer faces, which is a plan of upright walls."
                            + " Describe a coping or a sill as a flat wall.");
        }
        if (shape.hasSide() && behind.isOutdoors()) {
            throw inside.problem(
                    "climate",
                    "cannot be \"outdoors\" for a section with two outer faces, whose inner faces look two"
                            + " ways. Describe each free-standing leg as a flat wall.");
        }
        if (!shape.hasInside() && behind.climate() != Behind.Climate.CONSTANT) {
            throw inside.problem("climate", "cannot apply to this section: its mesh has no curve named \"inside\".");
        }
    }

    private Exposure with(OuterFace other, double rain, Side side, Behind back) {
        return new Exposure(
                location, other, sideTurnDeg, rain, assumedWindMs, solarAbsorptance, groundReflectance, side, back);
    }
}
