package org.frostwatch.agent.model.load;

import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.solver.load.FaceLoad;

/** How one side of the wall meets its climate. */
public record Side(Boundary boundary, FaceLoad.Transfer transfer) {
    /** Whether measured values are those of the air, or of the surface itself. */
    public enum Boundary implements Keyed {
        AIR,
        SURFACE
    }

    static Side read(TomlSection side, double heatWm2K, double vapourSm) {
        return new Side(
                side.choice("boundary", Boundary.class, Boundary.AIR),
                new FaceLoad.Transfer(
                        side.number("heat_transfer_w_m2k", heatWm2K, 0, 1e6),
                        side.number("vapour_transfer_s_m", vapourSm, 0, 1)));
    }

    public boolean isPrescribed() {
        return boundary == Boundary.SURFACE;
    }
}
