package org.frostwatch.agent.model.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.solver.Point;

/** How one probe has lately stood to the model. Times are in seconds. */
final class ProbeTrack {
    /** A drop of water on a probe is gone sooner than the first, and a wall does not dry within the second. */
    private static final long WET_AFTER_S = 6 * 3600;

    private static final long DRY_AFTER_S = 24 * 3600;

    /** A wall that was wet when its probe fell silent is taken to stay so for this long. */
    private static final long WET_UNHEARD_S = 30 * 86_400;

    /** A model's wetting front may well come a day or two late. */
    private static final long DISAGREE_AFTER_S = 3 * 86_400;

    /** Differences are averaged over about this time, so that a sunny hour neither begins nor ends anything. */
    private static final double MEMORY_S = 86_400;

    private static final long NEVER = Long.MIN_VALUE;

    private long heardS = NEVER;
    private long comparedS = NEVER;
    private double measured;
    private double modelled;

    /** Of the differences, in the probe's limits. */
    private double meanSquare;

    private long offSinceS = NEVER;
    private long wetSinceS = NEVER;
    private long wetUntilS = NEVER;
    private boolean wet;

    void observe(long nowS, ProbeScale scale, double value, Point point) {
        expire(nowS);
        boolean wetter = scale.saysWet(value, point);
        // A value that stands alone, as a drill sample does, is all the evidence that there will be.
        boolean alone = scale.measuresWater() && (heardS == NEVER || nowS - heardS > DRY_AFTER_S);
        heardS = nowS;
        if (scale.isFrozenAt(point) && !wetter) {
            wetSinceS = wet ? wetSinceS : NEVER;
            return;
        }
        double share = comparedS == NEVER ? 1 : 1 - StrictMath.exp((double) (comparedS - nowS) / MEMORY_S);
        meanSquare += share * (Math.pow((value - scale.modelled(point)) / scale.limit(), 2) - meanSquare);
        comparedS = nowS;
        if (wetter || !wet) {
            measured = value;
            modelled = scale.modelled(point);
        }
        noteWet(nowS, wetter, alone);
        offSinceS = !wet && meanSquare <= 1 ? NEVER : offSinceS == NEVER ? nowS : offSinceS;
    }

    private void noteWet(long nowS, boolean wetter, boolean alone) {
        if (wetter) {
            wetSinceS = wetSinceS == NEVER ? nowS : wetSinceS;
            wetUntilS = nowS;
            wet |= alone || nowS - wetSinceS >= WET_AFTER_S;
        } else if (!wet || nowS - wetUntilS >= DRY_AFTER_S) {
            wet = false;
            wetSinceS = NEVER;
        }
    }

    /** Forgets a probe that has long been silent. */
    void expire(long nowS) {
        if (heardS != NEVER && nowS - heardS > WET_UNHEARD_S) {
            wet = false;
            wetSinceS = NEVER;
            offSinceS = NEVER;
            meanSquare = 0;
        }
    }

    boolean isWet() {
        return wet;
    }

    /** Whether it is far from the model now, as the next is whether it has been so for days. */
    boolean isOff() {
        return offSinceS != NEVER;
    }

    boolean disagrees() {
        return isOff() && comparedS - offSinceS >= DISAGREE_AFTER_S;
    }

    ProbeWatch.Discord discord(Probe probe) {
        return new ProbeWatch.Discord(
                probe, measured, modelled, Instant.ofEpochSecond(wet ? wetSinceS : offSinceS), wet);
    }

    ProbeTrack copy() {
        var copy = new ProbeTrack();
        copy.heardS = heardS;
        copy.comparedS = comparedS;
        copy.measured = measured;
        copy.modelled = modelled;
        copy.meanSquare = meanSquare;
        copy.offSinceS = offSinceS;
        copy.wetSinceS = wetSinceS;
        copy.wetUntilS = wetUntilS;
        copy.wet = wet;
        return copy;
    }

    void save(DataOutput out) throws IOException {
        for (long timeS : new long[] {heardS, comparedS, offSinceS, wetSinceS, wetUntilS}) {
            out.writeLong(timeS);
        }
        for (double number : new double[] {measured, modelled, meanSquare}) {
            out.writeDouble(number);
        }
        out.writeBoolean(wet);
    }

    static ProbeTrack load(DataInput in) throws IOException {
        var track = new ProbeTrack();
        track.heardS = in.readLong();
        track.comparedS = in.readLong();
        track.offSinceS = in.readLong();
        track.wetSinceS = in.readLong();
        track.wetUntilS = in.readLong();
        track.measured = in.readDouble();
        track.modelled = in.readDouble();
        track.meanSquare = in.readDouble();
        track.wet = in.readBoolean();
        return track;
    }
}
