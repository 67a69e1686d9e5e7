package org.frostwatch.agent.model.load;

import java.util.OptionalDouble;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.solver.load.FaceLoad;

/** How one side of the wall meets its climate. A coefficient that is absent follows the wind. */
public record Side(Boundary boundary, OptionalDouble heatWm2K, OptionalDouble vapourSm) {
    /** Künzel's ratio of the vapour coefficient to that of convection. */
    private static final double VAPOUR_PER_HEAT = 7e-9;

    private static final String HEAT = "heat_transfer_w_m2k";
    private static final String VAPOUR = "vapour_transfer_s_m";

    /** Whether measured values are those of the air, or of the surface itself. */
    public enum Boundary implements Keyed {
        AIR,
        SURFACE
    }

    /** A side with constant coefficients. */
    static Side read(TomlSection side, double heatWm2K, double vapourSm) {
        side.defaultIs(HEAT, Numbers.plain(heatWm2K));
        side.defaultIs(VAPOUR, Double.toString(vapourSm).replace('E', 'e'));
        return read(side, new Side(Boundary.AIR, OptionalDouble.of(heatWm2K), OptionalDouble.of(vapourSm)));
    }

    /** A side with those coefficients of another that its own table does not give. */
    static Side read(TomlSection side, Side like) {
        OptionalDouble heat = side.number(HEAT, 0, 1e6);
        OptionalDouble vapour = side.number(VAPOUR, 0, 1);
        return new Side(
                side.choice("boundary", Boundary.class, Boundary.AIR),
                heat.isPresent() ? heat : like.heatWm2K,
                vapour.isPresent() ? vapour : like.vapourSm);
    }

    static Side inTheWind() {
        return new Side(Boundary.AIR, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public boolean isPrescribed() {
        return boundary == Boundary.SURFACE;
    }

    /** The coefficients, given what the wind would make of convection, and what radiation adds to that. */
    FaceLoad.Transfer transfer(double convectionWm2K, double radiationWm2K) {
        double heat = heatWm2K.orElse(convectionWm2K);
        return new FaceLoad.Transfer(heat + radiationWm2K, vapourSm.orElse(VAPOUR_PER_HEAT * heat));
    }
}
