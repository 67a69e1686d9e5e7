package org.frostwatch.agent.model.trust;

import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;

/**
 * Finds a gauge that is blocked or cut off, and goes on reporting zeros. Signs of rain raise a suspicion, and the
 * gauge's own rain lowers it. The gauge is doubted at 1, and trusted again at 0, so one stray tip clears nothing.
 */
final class DryCheck implements LieCheck {
    private static final double HOUR_MS = 3_600_000;

    /** The other source's rain that makes a doubt. A gauge that finds a fifth of it is believed. */
    private static final double OTHER_RAIN_MM = 10;

    private static final double BELIEVED_SHARE = 0.2;

    /**
     * With no other source: the hours of mild and humid air that make a doubt, or the days of any air. The dry spells
     * of Espoo, De Bilt and Aberdeen get to about 0.8.
     */
    private static final double HUMID_HOURS = 150;

    private static final double DRY_DAYS = 25;
    private static final double HUMID_PCT = 90;

    /** The rain that answers such signs. A gauge that is doubted already must show more, as against another source. */
    private static final double CLEARING_MM = 0.3;

    /** An unheated gauge catches no snow. */
    private static final double MILD_C = 1;

    /** A weather model has its rain some hours early or late, so the gauge's own counts for this long. */
    private static final double CREDIT_MS = 12 * HOUR_MS;

    private static final double MOST_CREDIT = 5;

    private final Channel channel;

    /** A face in the lee stays dry through much rain, so signs count for less against a gauge on it. */
    private final boolean onFace;

    private double suspicion;
    private long sinceMs;
    private long wetMs = Trust.NEVER;
    private long otherMs = Trust.NEVER;
    private boolean lying;

    DryCheck(Channel channel) {
        this.channel = channel;
        onFace = channel == Channel.DRIVING_RAIN;
    }

    @Override
    public void hear(Reading reading, long ownBeforeMs, double feed, Surroundings around) {
        long timeMs = reading.time().toEpochMilli();
        long reachMs = reading.mark(channel).longestShortGapMs();
        boolean reporting = timeMs - ownBeforeMs <= reachMs;
        double otherMm = onFace ? around.groundRainMm(timeMs) / 5 : feed;
        suspicion = timeMs - wetMs > CREDIT_MS ? Math.max(0, suspicion) : suspicion;
        if (!Double.isNaN(otherMm)) {
            otherMs = timeMs;
            suspicion += reporting && around.airC() > MILD_C ? otherMm / OTHER_RAIN_MM : 0;
        }
        if (reading.isMeasured(channel)) {
            boolean alone = timeMs - otherMs > reachMs;
            suspicion += alone && reporting ? signsPerHour(around) * (double) (timeMs - ownBeforeMs) / HOUR_MS : 0;
            credit(reading.value(channel), timeMs, alone);
            sinceMs = ownBeforeMs == Trust.NEVER ? timeMs : sinceMs;
        }
        suspicion = Math.max(-MOST_CREDIT, Math.min(1, suspicion));
        lying = suspicion >= 1 || (lying && suspicion > 0);
    }

    @Override
    public boolean isLying() {
        return lying;
    }

    @Override
    public boolean isCleared() {
        return suspicion <= 0;
    }

    @Override
    public long sinceMs() {
        return sinceMs;
    }

    @Override
    public Doubt.Reason reason() {
        return Doubt.Reason.DRY;
    }

    @Override
    public boolean isLively() {
        return false;
    }

    @Override
    public void keep(Ledger state) {
        suspicion = state.real(suspicion);
        sinceMs = state.whole(sinceMs);
        wetMs = state.whole(wetMs);
        otherMs = state.whole(otherMs);
        lying = state.flag(lying);
    }

    /** A designed log may be dry for as long as it likes. */
    private double signsPerHour(Surroundings around) {
        boolean humid = around.airC() > MILD_C && around.humidityPct() >= HUMID_PCT;
        return around.realAir() ? (onFace ? 0.4 : 1) * (1 / (24 * DRY_DAYS) + (humid ? 1 / HUMID_HOURS : 0)) : 0;
    }

    private void credit(double rainMm, long timeMs, boolean alone) {
        if (rainMm > 0) {
            suspicion -= rainMm / (!lying && (alone || onFace) ? CLEARING_MM : BELIEVED_SHARE * OTHER_RAIN_MM);
            wetMs = timeMs;
            sinceMs = suspicion <= 0 ? timeMs : sinceMs;
        }
    }
}
