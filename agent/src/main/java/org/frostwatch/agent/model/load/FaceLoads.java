package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.load.FaceLoad;

/**
 * The loads on one outer face at both ends of a stretch.
 *
 * @param rainMm what reaches it within the stretch
 */
record FaceLoads(FaceLoad start, FaceLoad end, double rainMm) {
    // Convection in W/(m² K) by a station's wind, with the values of the WUFI program.
    private static final double CALM = 4.5;
    private static final double WINDWARD_PER_M_S = 1.6;
    private static final double LEE_PER_M_S = 0.33;

    /** Under known weather. A cover keeps off rain and sun, and nothing else. */
    static FaceLoads of(Exposure exposure, WeatherStretch.Known stretch, RecentWeather recent, boolean covered) {
        WeatherPoint from = stretch.from();
        WeatherPoint to = stretch.to();
        double seconds = (double) (to.time().toEpochMilli() - from.time().toEpochMilli()) / 1000;
        double rainMm = covered || seconds == 0 ? 0 : DrivingRain.amountMm(exposure, stretch);
        double rainKgM2S = rainMm == 0 ? 0 : rainMm / seconds;
        return new FaceLoads(
                measured(exposure, from, to, air(exposure, from, recent.before(), covered, rainKgM2S)),
                measured(exposure, to, from, air(exposure, to, recent.now(), covered, rainKgM2S)),
                rainMm);
    }

    /** Across a long gap. They invent no rain, no sun and no frost, and only let the wall dry. */
    static FaceLoads across(Exposure exposure, WeatherStretch.AcrossGap gap) {
        return new FaceLoads(mild(exposure, gap.from()), mild(exposure, gap.to()), 0);
    }

    /** An open face's own radiation is linearised about the air, so it adds to the coefficient of heat. */
    private static FaceLoad.Air air(
            Exposure exposure, WeatherPoint point, RecentWeather.Means recent, boolean covered, double rainKgM2S) {
        OuterFace face = exposure.face();
        double airC = point.value(Channel.AIR_TEMPERATURE);
        double gainWm2 = covered ? 0 : exposure.solarAbsorptance() * Sun.onFaceWm2(exposure, point);
        if (face.skyView().isPresent()) {
            gainWm2 += face.emissivity()
                    * face.skyView().getAsDouble()
                    * (Sky.downWm2(point, exposure.location(), recent) - Sky.blackBodyWm2(airC));
        }
        return new FaceLoad.Air(
                airC, point.value(Channel.RELATIVE_HUMIDITY) / 100, transfer(exposure, point), gainWm2, rainKgM2S);
    }

    private static FaceLoad.Transfer transfer(Exposure exposure, WeatherPoint point) {
        OuterFace face = exposure.face();
        if (face.skyView().isEmpty()) {
            return exposure.outside().transfer(0, 0);
        }
        // A wind along the face has a cosine that is 0 but for rounding, and must count the same from either end.
        boolean windward = face.isLevel() || face.intoWind(point) > 1e-9;
        return exposure.outside()
                .transfer(
                        CALM + (windward ? WINDWARD_PER_M_S : LEE_PER_M_S) * exposure.windMs(point),
                        face.emissivity() * Sky.slopeWm2K(point.value(Channel.AIR_TEMPERATURE)));
    }

    /** A face keeps one kind of load through a stretch, so a surface value counts only if the other end has one too. */
    private static FaceLoad measured(Exposure exposure, WeatherPoint point, WeatherPoint other, FaceLoad.Air air) {
        if (!exposure.outside().isPrescribed()
                || !point.has(Channel.SURFACE_TEMPERATURE)
                || !other.has(Channel.SURFACE_TEMPERATURE)) {
            return air;
        }
        double surfaceC = point.value(Channel.SURFACE_TEMPERATURE);
        return point.has(Channel.SURFACE_HUMIDITY) && other.has(Channel.SURFACE_HUMIDITY)
                ? new FaceLoad.Surface(surfaceC, point.value(Channel.SURFACE_HUMIDITY) / 100)
                : new FaceLoad.SurfaceTemperature(surfaceC, air);
    }

    private static FaceLoad mild(Exposure exposure, WeatherPoint point) {
        return new FaceLoad.Air(
                Math.max(0, point.value(Channel.AIR_TEMPERATURE)),
                point.value(Channel.RELATIVE_HUMIDITY) / 100,
                transfer(exposure, point));
    }
}
