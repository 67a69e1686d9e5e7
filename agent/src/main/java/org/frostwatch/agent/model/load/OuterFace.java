package org.frostwatch.agent.model.load;

import java.util.List;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.weather.WeatherPoint;

/**
 * Which way an outer face looks, and what it sees.
 *
 * @param azimuthDeg clockwise from north
 * @param tiltDeg from the horizontal: 0 looks up, and 180 down
 * @param skyView the share of its view that is sky; absent for a face with constant coefficients and no night sky
 * @param roofRunoff the square metres of roof that drain onto each of its own
 * @param back whether it is the second face of a free-standing wall, which no sensor on the facade speaks for
 */
public record OuterFace(
        OptionalDouble azimuthDeg,
        double tiltDeg,
        OptionalDouble skyView,
        double emissivity,
        double roofRunoff,
        boolean back) {
    public static final double UPRIGHT_DEG = 90;

    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    static OuterFace read(TomlSection wall) {
        double tiltDeg = wall.number("tilt_deg", UPRIGHT_DEG, 0, 180);
        OptionalDouble skyView = wall.number("sky_view", 0, 1);
        // The slack forgives a limit that was rounded up.
        if (skyView.orElse(0) > mostSky(tiltDeg) + 0.005) {
            throw wall.problem(
                    "sky_view",
                    "is at most " + Numbers.plain(Numbers.round(mostSky(tiltDeg), 2)) + " for a face with tilt_deg = "
                            + Numbers.plain(tiltDeg) + ", since the rest of its view is ground");
        }
        if (skyView.isEmpty()) {
            wall.defaultIs("sky_view", "none (no night sky)");
            wall.remark("emissivity", "has no effect without sky_view.");
            if (tiltDeg < UPRIGHT_DEG) {
                wall.remark(
                        "tilt_deg",
                        "turns the face to the sky, which cools it at night. Add sky_view, or it is too warm.");
            }
        }
        double emissivity = skyView.isPresent() || wall.has("emissivity") ? wall.number("emissivity", 0.9, 0, 1) : 0;
        return new OuterFace(
                wall.number("azimuth_deg", 0, 360),
                tiltDeg,
                skyView,
                emissivity,
                wall.number("roof_runoff", 0, 0, 1000),
                false);
    }

    /** The sky view with nothing in the way. */
    public static double mostSky(double tiltDeg) {
        return (1 + upward(tiltDeg)) / 2;
    }

    public static String compass(double azimuthDeg) {
        return COMPASS.get((int) Math.round(azimuthDeg / 45) % COMPASS.size());
    }

    /** What people call it, as in "the west face". */
    String name() {
        if (isLevel()) {
            return tiltDeg == 0 ? "top" : "underside";
        }
        return (azimuthDeg.isPresent() ? compass(azimuthDeg.getAsDouble()) : back ? "back" : "front") + " face";
    }

    public boolean isLevel() {
        return tiltDeg == 0 || tiltDeg == 180;
    }

    OuterFace facing(double azimuth) {
        return new OuterFace(OptionalDouble.of(azimuth), tiltDeg, skyView, emissivity, roofRunoff, back);
    }

    /** The face that looks the opposite way. Neighbours are taken to hide the same share of its sky. */
    OuterFace opposite() {
        double unhidden = tiltDeg == 180 ? 1 : Math.min(1, skyView.orElse(0) / mostSky(tiltDeg));
        return new OuterFace(
                azimuthDeg.stream().map(degrees -> (degrees + 180) % 360).findFirst(),
                180 - tiltDeg,
                skyView.isPresent() ? OptionalDouble.of(unhidden * mostSky(180 - tiltDeg)) : skyView,
                emissivity,
                0,
                true);
    }

    /** The cosine of the tilt, as the next is its sine. */
    double upward() {
        return upward(tiltDeg);
    }

    double sideways() {
        return isLevel() ? 0 : Math.sin(Math.toRadians(tiltDeg));
    }

    /** The cosine between the wind and the face's direction; 1 where either is unknown. */
    double intoWind(WeatherPoint point) {
        return knowsWind(point)
                ? Math.cos(Math.toRadians(point.value(Channel.WIND_DIRECTION) - azimuthDeg.getAsDouble()))
                : 1;
    }

    boolean knowsWind(WeatherPoint point) {
        return point.has(Channel.WIND_DIRECTION) && azimuthDeg.isPresent();
    }

    /** Exactly 0 for an upright face. */
    private static double upward(double tiltDeg) {
        return Math.sin(Math.toRadians(UPRIGHT_DEG - tiltDeg));
    }
}
