package org.frostwatch.solver.load;

import org.frostwatch.solver.internal.check.Require;

/** The condition on one face at one instant. Humidity is a fraction, and fluxes count into the wall. */
public sealed interface FaceLoad {
    /** The surface coefficients: heat in W/(m² K), and vapour in s/m, which is kg/(m² s Pa). */
    record Transfer(double heatWm2K, double vapourSm) {
        public Transfer {
            Require.notNegative("heat transfer coefficient", heatWm2K);
            Require.notNegative("vapour transfer coefficient", vapourSm);
        }
    }

    /**
     * Exchange with the air, with sun and driving rain. Rain is not absorbed while the air is below 0 °C, and what a
     * saturated face cannot take runs off.
     */
    record Air(double temperatureC, double humidity, Transfer transfer, double absorbedSunWm2, double rainKgM2S)
            implements FaceLoad {
        public Air {
            Require.temperature(temperatureC);
            Require.humidity(humidity);
            Require.within("absorbed sun in W/m²", absorbedSunWm2, -1e4, 1e4);
            Require.notNegative("rain", rainKgM2S);
        }

        /** Air alone, with no sun or rain. */
        public Air(double temperatureC, double humidity, Transfer transfer) {
            this(temperatureC, humidity, transfer, 0, 0);
        }
    }

    /** Temperature and humidity prescribed at the surface. */
    record Surface(double temperatureC, double humidity) implements FaceLoad {
        public Surface {
            Require.temperature(temperatureC);
            Require.humidity(humidity);
        }
    }

    /** The temperature prescribed at the surface, while vapour and rain still come from the air. */
    record SurfaceTemperature(double temperatureC, Air air) implements FaceLoad {
        public SurfaceTemperature {
            Require.temperature(temperatureC);
        }
    }

    /** Prescribed fluxes of heat and of liquid water, of either sign. What a saturated face cannot take runs off. */
    record Flux(double heatWm2, double waterKgM2S) implements FaceLoad {
        public Flux {
            Require.finite("heat flux", heatWm2);
            Require.finite("water flux", waterKgM2S);
        }
    }

    /** A face that passes neither heat nor water. */
    static FaceLoad sealed() {
        return new Air(0, 0, new Transfer(0, 0));
    }

    /**
     * The load that lies the given share of the way from one load to another.
     *
     * @throws IllegalArgumentException if the two are of different kinds
     */
    static FaceLoad between(FaceLoad from, FaceLoad to, double share) {
        if (from instanceof Air a && to instanceof Air b) {
            return mix(a, b, share);
        }
        if (from instanceof Surface a && to instanceof Surface b) {
            return new Surface(mix(a.temperatureC, b.temperatureC, share), mix(a.humidity, b.humidity, share));
        }
        if (from instanceof SurfaceTemperature a && to instanceof SurfaceTemperature b) {
            return new SurfaceTemperature(mix(a.temperatureC, b.temperatureC, share), mix(a.air, b.air, share));
        }
        if (from instanceof Flux a && to instanceof Flux b) {
            return new Flux(mix(a.heatWm2, b.heatWm2, share), mix(a.waterKgM2S, b.waterKgM2S, share));
        }
        throw new IllegalArgumentException("a face must keep one kind of load through an advance: " + from + ", " + to);
    }

    private static Air mix(Air a, Air b, double share) {
        return new Air(
                mix(a.temperatureC, b.temperatureC, share),
                mix(a.humidity, b.humidity, share),
                new Transfer(
                        mix(a.transfer.heatWm2K, b.transfer.heatWm2K, share),
                        mix(a.transfer.vapourSm, b.transfer.vapourSm, share)),
                mix(a.absorbedSunWm2, b.absorbedSunWm2, share),
                mix(a.rainKgM2S, b.rainKgM2S, share));
    }

    /** Exact at both ends and never outside them, so that rounding cannot make a humidity of 1 invalid. */
    private static double mix(double a, double b, double share) {
        return share >= 1 ? b : Math.max(Math.min(a, b), Math.min(Math.max(a, b), a + (b - a) * share));
    }
}
