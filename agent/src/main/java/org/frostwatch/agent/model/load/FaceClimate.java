package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.solver.load.FaceLoad;

/** What one face meets at one instant, but for the rain, as plain numbers that can be averaged. Never changed. */
final class FaceClimate {
    static final int AIR_C = 0;
    static final int HUMIDITY = 1;
    static final int HEAT_TRANSFER = 2;
    static final int VAPOUR_TRANSFER = 3;
    /** What the face absorbs, and what the sky gives it beyond a black body as warm as the air. */
    static final int SUN_W_M2 = 4;

    static final int SKY_W_M2 = 5;
    /** These two are NaN unless they are prescribed. */
    static final int SURFACE_C = 6;

    static final int SURFACE_HUMIDITY = 7;

    // Convection in W/(m² K) by a station's wind, with the values of the WUFI program.
    private static final double CALM = 4.5;
    private static final double WINDWARD_PER_M_S = 1.6;
    private static final double LEE_PER_M_S = 0.33;

    final double[] values;

    FaceClimate(double[] values) {
        this.values = values;
    }

    static FaceClimate of(double airC, double humidity, FaceLoad.Transfer transfer, boolean prescribed) {
        return new FaceClimate(new double[] {
            airC,
            humidity,
            transfer.heatWm2K(),
            transfer.vapourSm(),
            0,
            0,
            prescribed ? airC : Double.NaN,
            prescribed ? humidity : Double.NaN
        });
    }

    /** An outer face under known weather. */
    static FaceClimate outer(Exposure exposure, WeatherPoint point, RecentWeather.Means recent) {
        OuterFace face = exposure.face();
        double airC = point.value(Channel.AIR_TEMPERATURE);
        FaceClimate climate = of(airC, point.value(Channel.RELATIVE_HUMIDITY) / 100, transfer(exposure, point), false);
        climate.values[SUN_W_M2] = exposure.solarAbsorptance() * Sun.onFaceWm2(exposure, point);
        if (face.skyView().isPresent()) {
            climate.values[SKY_W_M2] = face.emissivity()
                    * face.skyView().getAsDouble()
                    * (Sky.downWm2(point, exposure.location(), recent) - Sky.blackBodyWm2(airC));
        }
        if (exposure.outside().isPrescribed()) {
            climate.values[SURFACE_C] = point.value(Channel.SURFACE_TEMPERATURE);
            climate.values[SURFACE_HUMIDITY] = point.value(Channel.SURFACE_HUMIDITY) / 100;
        }
        return climate;
    }

    /** An outer face at an end of a long gap, with no sun and no frost. */
    static FaceClimate mild(Exposure exposure, WeatherPoint point) {
        return of(
                Math.max(0, point.value(Channel.AIR_TEMPERATURE)),
                point.value(Channel.RELATIVE_HUMIDITY) / 100,
                transfer(exposure, point),
                false);
    }

    boolean has(int which) {
        return !Double.isNaN(values[which]);
    }

    /** A face keeps one kind of load through a stretch, so a surface value counts only if the other end has one too. */
    FaceLoad load(FaceClimate otherEnd, boolean covered, double rainKgM2S, LoadFactors factors) {
        var air = new FaceLoad.Air(
                values[AIR_C],
                values[HUMIDITY],
                new FaceLoad.Transfer(values[HEAT_TRANSFER], values[VAPOUR_TRANSFER]),
                (covered ? 0 : factors.sun() * values[SUN_W_M2]) + factors.sky() * values[SKY_W_M2],
                rainKgM2S);
        if (!has(SURFACE_C) || !otherEnd.has(SURFACE_C)) {
            return air;
        }
        return has(SURFACE_HUMIDITY) && otherEnd.has(SURFACE_HUMIDITY)
                ? new FaceLoad.Surface(values[SURFACE_C], values[SURFACE_HUMIDITY])
                : new FaceLoad.SurfaceTemperature(values[SURFACE_C], air);
    }

    /** An open face's own radiation is linearised about the air, so it adds to the coefficient of heat. */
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
}
