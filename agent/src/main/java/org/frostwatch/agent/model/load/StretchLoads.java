package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;

/**
 * The loads at both ends of a stretch, between which they change linearly.
 *
 * @param drivingRainMm the rain that reaches the outer face within it
 */
public record StretchLoads(Loads start, Loads end, double drivingRainMm) {
    /** The loads of known weather. A cover keeps off rain and sun, and nothing else. */
    public static StretchLoads of(Exposure exposure, WeatherStretch.Known stretch, boolean covered) {
        WeatherPoint from = stretch.from();
        WeatherPoint to = stretch.to();
        double seconds = (double) (to.time().toEpochMilli() - from.time().toEpochMilli()) / 1000;
        double rainMm = covered || seconds == 0 ? 0 : DrivingRain.amountMm(exposure, stretch);
        double rainKgM2S = rainMm == 0 ? 0 : rainMm / seconds;
        return new StretchLoads(
                loads(exposure, from, to, covered, rainKgM2S), loads(exposure, to, from, covered, rainKgM2S), rainMm);
    }

    /** The same for a section with a second outer face. Its rain is that of the wetter face. */
    public static StretchLoads withSide(Exposure exposure, WeatherStretch.Known stretch, boolean covered) {
        StretchLoads main = of(exposure, stretch, covered);
        StretchLoads side = of(exposure.side(), stretch, covered);
        return new StretchLoads(
                main.start.with(Section.SIDE, side.start.outside()),
                main.end.with(Section.SIDE, side.end.outside()),
                Math.max(main.drivingRainMm, side.drivingRainMm));
    }

    /** Loads to cross a long gap with. They invent no rain, no sun and no frost, and only let the wall dry. */
    public static StretchLoads across(Exposure exposure, WeatherStretch.AcrossGap gap) {
        return new StretchLoads(mild(exposure, gap.from()), mild(exposure, gap.to()), 0);
    }

    /** Whether the outer surface is to be prescribed, and its sensor gives nothing here. */
    public static boolean fallsBackToAir(Exposure exposure, WeatherPoint point) {
        return exposure.outside().isPrescribed() && !point.has(Channel.SURFACE_TEMPERATURE);
    }

    /** A face keeps one kind of load through a stretch, so a surface value counts only if the other end has one too. */
    private static Loads loads(
            Exposure exposure, WeatherPoint point, WeatherPoint other, boolean covered, double rainKgM2S) {
        var air = new FaceLoad.Air(
                point.value(Channel.AIR_TEMPERATURE),
                point.value(Channel.RELATIVE_HUMIDITY) / 100,
                exposure.outside().transfer(),
                covered ? 0 : exposure.solarAbsorptance() * Sun.onFaceWm2(exposure, point),
                rainKgM2S);
        FaceLoad outside = air;
        if (exposure.outside().isPrescribed()
                && point.has(Channel.SURFACE_TEMPERATURE)
                && other.has(Channel.SURFACE_TEMPERATURE)) {
            double surfaceC = point.value(Channel.SURFACE_TEMPERATURE);
            outside = point.has(Channel.SURFACE_HUMIDITY) && other.has(Channel.SURFACE_HUMIDITY)
                    ? new FaceLoad.Surface(surfaceC, point.value(Channel.SURFACE_HUMIDITY) / 100)
                    : new FaceLoad.SurfaceTemperature(surfaceC, air);
        }
        return new Loads(outside, inside(exposure, point, Double.NEGATIVE_INFINITY));
    }

    private static Loads mild(Exposure exposure, WeatherPoint point) {
        var air = new FaceLoad.Air(
                Math.max(0, point.value(Channel.AIR_TEMPERATURE)),
                point.value(Channel.RELATIVE_HUMIDITY) / 100,
                exposure.outside().transfer());
        return new Loads(air, inside(exposure, point, 0));
    }

    private static FaceLoad inside(Exposure exposure, WeatherPoint point, double coldestC) {
        double temperatureC =
                Math.max(coldestC, point.valueOr(Channel.INSIDE_TEMPERATURE, exposure.insideTemperatureC()));
        double humidity = point.valueOr(Channel.INSIDE_HUMIDITY, exposure.insideHumidityPct()) / 100;
        return exposure.inside().isPrescribed()
                ? new FaceLoad.Surface(temperatureC, humidity)
                : new FaceLoad.Air(temperatureC, humidity, exposure.inside().transfer());
    }
}
