package org.frostwatch.agent.model.alert;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.solver.Figures;

/** Raises one alert for each episode, and another only when the episode clearly worsens. */
public final class FrostAlerter {
    /** An episode of frost-if-wet lasts until the soaked utilisation falls below this share of its threshold. */
    private static final double HYSTERESIS = 0.8;

    /** Less growth than this is the solver coming to rest, and keeps no episode open. */
    private static final double LEAST_GROWTH = 1e-6;

    private final String siteId;
    private final Thresholds thresholds;
    private final Episode damage;
    private final Episode critical;
    private final Episode ifWet;

    /** The damage at each depth that people know of. Damage behind the worst point counts as growth too. */
    private double[] known = new double[0];

    /** The largest growth beyond that at the last assessment. */
    private double growth;

    private double damageSum;

    public FrostAlerter(String siteId, Thresholds thresholds) {
        this.siteId = siteId;
        this.thresholds = thresholds;
        damage = new Episode(thresholds.quiet());
        critical = new Episode(thresholds.quiet());
        ifWet = new Episode(thresholds.quiet());
    }

    public List<Alert> observe(Assessment now) {
        if (now.repaired() || known.length == 0) {
            known = new double[now.damage().size()];
            damageSum = 0;
            damage.close();
        }
        if (now.basis() != Assessment.Basis.READINGS) {
            return List.of();
        }
        List<Alert> alerts = new ArrayList<>(0);
        if (freezesCritically(now)) {
            alerts.add(FrostMessages.criticalFreeze(siteId, now, critical.wasTold()));
            critical.tell(now.time(), now.peakUtilisation());
        }
        if (wouldCrackIfWet(now)) {
            alerts.add(FrostMessages.frostIfWet(siteId, now, ifWet.wasTold()));
            ifWet.tell(now.time(), now.figures().soakedUtilisation());
        }
        if (damageGrew(now)) {
            alerts.add(FrostMessages.frostDamage(siteId, now, growth, damage.wasTold()));
            damage.tell(now.time(), now.figures().damageMax());
            accept(now.damage());
        }
        return alerts;
    }

    public Level level(Assessment now) {
        Figures figures = now.figures();
        boolean unsure = now.rainSource() == RainSource.NONE;
        if (now.basis() != Assessment.Basis.READINGS) {
            return Level.UNKNOWN;
        }
        if (figures.damageMax() > 0 && damage.isOpenAt(now.time())) {
            return Level.DAMAGE;
        }
        if (now.criticalIce()
                || figures.utilisation() >= thresholds.warningUtilisation()
                || (unsure && figures.soakedUtilisation() >= thresholds.ifWetUtilisation())) {
            return Level.WARNING;
        }
        boolean ice = figures.iceDepthM() > 0 || figures.utilisation() > 0;
        return ice || (unsure && figures.soakedUtilisation() > 0) ? Level.WATCH : Level.OK;
    }

    public void copyFrom(FrostAlerter other) {
        damage.copyFrom(other.damage);
        critical.copyFrom(other.critical);
        ifWet.copyFrom(other.ifWet);
        known = other.known.clone();
        damageSum = other.damageSum;
    }

    public void save(DataOutput out) throws IOException {
        for (Episode episode : List.of(damage, critical, ifWet)) {
            episode.save(out);
        }
        out.writeDouble(damageSum);
        out.writeInt(known.length);
        for (double value : known) {
            out.writeDouble(value);
        }
    }

    public void load(DataInput in) throws IOException {
        for (Episode episode : List.of(damage, critical, ifWet)) {
            episode.load(in);
        }
        damageSum = in.readDouble();
        known = new double[in.readInt()];
        for (int i = 0; i < known.length; i++) {
            known[i] = in.readDouble();
        }
    }

    private boolean freezesCritically(Assessment now) {
        critical.observe(now.time(), now.criticalIce());
        double limit = thresholds.warningUtilisation();
        return now.criticalIce()
                && (!critical.wasTold() || (critical.told() < limit && now.peakUtilisation() >= limit));
    }

    private boolean wouldCrackIfWet(Assessment now) {
        double soaked = now.rainSource() == RainSource.NONE ? now.figures().soakedUtilisation() : 0;
        ifWet.observe(now.time(), soaked >= HYSTERESIS * thresholds.ifWetUtilisation());
        return ifWet.isSilentFor(thresholds.repeat(), now.time())
                && soaked
                        >= (ifWet.wasTold()
                                ? ifWet.told() * thresholds.ifWetWorsened()
                                : thresholds.ifWetUtilisation());
    }

    private boolean damageGrew(Assessment now) {
        double sum = 0;
        growth = 0;
        for (int node = 0; node < known.length; node++) {
            sum += now.damage().damage(node);
            growth = Math.max(growth, now.damage().damage(node) - known[node]);
        }
        boolean growing = sum > damageSum + LEAST_GROWTH;
        damageSum = growing ? sum : damageSum;
        // What an episode added after its last alert is not news in the next one.
        if (damage.observe(now.time(), growing) && !growing) {
            accept(now.damage());
        }
        return damage.wasTold()
                ? growth >= thresholds.damageWorsened() && damage.isSilentFor(thresholds.repeat(), now.time())
                : growing && growth >= thresholds.damageStep();
    }

    private void accept(DamageProfile profile) {
        Arrays.setAll(known, profile::damage);
    }
}
