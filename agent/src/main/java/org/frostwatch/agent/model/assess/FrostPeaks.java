package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.frostwatch.solver.Part;
import org.frostwatch.solver.Structure;

/**
 * The worst that measured weather has done to one wall.
 *
 * @param part the solver's name for the layer that bore the peak; empty with no ice
 * @param strengthNeededPa the tensile strength with which that layer would have come through uncracked
 */
public record FrostPeaks(
        double utilisation,
        Optional<Instant> time,
        String part,
        double strengthNeededPa,
        double soakedUtilisation,
        WetFrosts wetFrosts) {
    static final FrostPeaks NONE = new FrostPeaks(0, Optional.empty(), "", 0, 0, WetFrosts.NONE);

    public boolean exceeds(FrostPeaks earlier) {
        return utilisation > earlier.utilisation
                || soakedUtilisation > earlier.soakedUtilisation
                || wetFrosts.count() > earlier.wetFrosts.count();
    }

    FrostPeaks after(Assessment now, Structure wall) {
        double soaked = Math.max(soakedUtilisation, now.figures().soakedUtilisation());
        WetFrosts frosts = wetFrosts.after(
                now.time(), now.figures().icePressureMaxPa() > 0 || wetFrosts.open() ? wall.iceShare() : 0);
        if (now.peakUtilisation() <= utilisation) {
            return new FrostPeaks(utilisation, time, part, strengthNeededPa, soaked, frosts);
        }
        Part worst = Collections.max(wall.parts(), Comparator.comparingDouble(Part::peakUtilisation));
        return new FrostPeaks(
                now.peakUtilisation(), Optional.of(now.time()), worst.name(), worst.strengthNeededPa(), soaked, frosts);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(utilisation);
        out.writeBoolean(time.isPresent());
        if (time.isPresent()) {
            out.writeLong(time.get().toEpochMilli());
        }
        out.writeUTF(part);
        out.writeDouble(strengthNeededPa);
        out.writeDouble(soakedUtilisation);
        wetFrosts.save(out);
    }

    static FrostPeaks load(DataInput in) throws IOException {
        return new FrostPeaks(
                in.readDouble(),
                in.readBoolean() ? Optional.of(Instant.ofEpochMilli(in.readLong())) : Optional.empty(),
                in.readUTF(),
                in.readDouble(),
                in.readDouble(),
                WetFrosts.load(in));
    }
}
