package org.frostwatch.agent.model.alert;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;

/** Decides when the growth of damage is news, and remembers what people were last told of it. */
final class DamageAlerter {
    /** Less growth than this is the solver coming to rest, and keeps no episode open. */
    private static final double LEAST_GROWTH = 1e-6;

    private static final long NEVER = Long.MIN_VALUE / 2;

    /** The third alert waits for so many times {@code repeat} after the first, lest a week's three go in one day. */
    private static final int THIRD_AFTER_REPEATS = 6;

    /**
     * What has changed since the last alert.
     *
     * @param before the worst damage that it gave; 0 for the first since the start or a repair
     * @param added the growth at the depth that has gained most, which need not be the worst one
     * @param face the one nearest to that depth, in a wall that has two
     */
    record DamageNews(double before, double added, double addedDepthMm, Optional<String> face) {}

    private final Thresholds thresholds;
    private final Episode episode;

    /** The times of the last alerts, newest first. */
    private final long[] toldMs = new long[Thresholds.DAMAGE_ALERTS_A_WEEK];

    /** The damage at each depth at the last alert. Damage behind the worst point counts as growth too. */
    private double[] told = new double[0];

    /** The same, with what episodes added after their last alerts: that is no news in the next one. */
    private double[] known = new double[0];

    private double toldMax;
    private double sum;

    DamageAlerter(Thresholds thresholds) {
        this.thresholds = thresholds;
        episode = new Episode(thresholds.quiet());
        Arrays.fill(toldMs, NEVER);
    }

    Optional<DamageNews> observe(Assessment now) {
        DamageProfile profile = now.damage();
        if (now.repaired() || known.length == 0) {
            startFrom(now.mended(), profile.size());
        }
        if (now.basis() != Assessment.Basis.READINGS) {
            return Optional.empty();
        }
        double present = 0;
        double growth = 0;
        for (int node = 0; node < known.length; node++) {
            present += profile.damage(node);
            growth = Math.max(growth, profile.damage(node) - known[node]);
        }
        boolean growing = present > sum + LEAST_GROWTH;
        sum = growing ? present : sum;
        if (episode.observe(now.time(), growing) && !growing && growth < thresholds.damageWorsened()) {
            Arrays.setAll(known, profile::damage);
            return Optional.empty();
        }
        boolean due = growth >= (episode.wasTold() ? thresholds.damageWorsened() : thresholds.damageStep());
        return due && mayTellAt(now.time()) ? Optional.of(tell(now)) : Optional.empty();
    }

    boolean isGrowingAt(Instant time) {
        return episode.isOpenAt(time);
    }

    Optional<Instant> lastGrowth() {
        return episode.lastCause();
    }

    Optional<Instant> lastTold() {
        return toldMs[0] == NEVER ? Optional.empty() : Optional.of(Instant.ofEpochMilli(toldMs[0]));
    }

    double toldMax() {
        return toldMax;
    }

    void copyFrom(DamageAlerter other) {
        episode.copyFrom(other.episode);
        System.arraycopy(other.toldMs, 0, toldMs, 0, toldMs.length);
        told = other.told.clone();
        known = other.known.clone();
        toldMax = other.toldMax;
        sum = other.sum;
    }

    void save(DataOutput out) throws IOException {
        episode.save(out);
        for (long timeMs : toldMs) {
            out.writeLong(timeMs);
        }
        out.writeDouble(toldMax);
        out.writeDouble(sum);
        out.writeInt(known.length);
        for (int node = 0; node < known.length; node++) {
            out.writeDouble(told[node]);
            out.writeDouble(known[node]);
        }
    }

    void load(DataInput in) throws IOException {
        episode.load(in);
        for (int i = 0; i < toldMs.length; i++) {
            toldMs[i] = in.readLong();
        }
        toldMax = in.readDouble();
        sum = in.readDouble();
        known = new double[in.readInt()];
        told = new double[known.length];
        for (int node = 0; node < known.length; node++) {
            told[node] = in.readDouble();
            known[node] = in.readDouble();
        }
    }

    /** What a new layer leaves damaged behind it is no news, and still awaits its inspection. */
    private void startFrom(Optional<DamageProfile> left, int nodes) {
        known = new double[nodes];
        left.ifPresent(profile -> Arrays.setAll(known, profile::damage));
        told = known.clone();
        sum = 0;
        for (double damage : known) {
            sum += damage;
        }
        toldMax = Math.min(toldMax, left.map(DamageProfile::worst).orElse(0.0));
        if (sum == 0) {
            Arrays.fill(toldMs, NEVER);
            episode.close();
        }
    }

    private boolean mayTellAt(Instant time) {
        long timeMs = time.toEpochMilli();
        return episode.isSilentFor(thresholds.repeat(), time)
                && timeMs - toldMs[1]
                        >= THIRD_AFTER_REPEATS * thresholds.repeat().toMillis()
                && timeMs - toldMs[toldMs.length - 1] > Thresholds.WEEK.toMillis();
    }

    private DamageNews tell(Assessment now) {
        DamageProfile profile = now.damage();
        int most = 0;
        for (int node = 1; node < told.length; node++) {
            most = profile.damage(node) - told[node] > profile.damage(most) - told[most] ? node : most;
        }
        var news =
                new DamageNews(toldMax, profile.damage(most) - told[most], profile.depthMm(most), profile.faceOf(most));
        toldMax = now.figures().damageMax();
        episode.tell(now.time(), toldMax);
        System.arraycopy(toldMs, 0, toldMs, 1, toldMs.length - 1);
        toldMs[0] = now.time().toEpochMilli();
        Arrays.setAll(told, profile::damage);
        known = told.clone();
        return news;
    }
}
