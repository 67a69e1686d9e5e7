package org.frostwatch.agent.model.alert;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.solver.Figures;

/** Raises one alert for each episode, and another only when the episode clearly worsens. */
public final class FrostAlerter {
    /** An episode of a load lasts until that falls below this share of its threshold. */
    private static final double HYSTERESIS = 0.8;

    /** A wall whose inputs are inexact may be this much colder than the model, and may thaw this much later. */
    private static final double NEAR_FROST_C = 1;

    private static final Duration THAW = Duration.ofHours(12);

    /** What counts as near an alert. The margin in kelvin is about the legs' largest error in a frost. */
    private static final double NEAR_SHARE = 0.95;

    private static final double NEAR_FREEZING_K = 0.3;

    private final String siteId;
    private final Thresholds thresholds;
    private final DamageAlerter damage;
    private final Episode critical;
    private final Episode load;
    private final Episode ifWet;

    /** Raises no alert. Its figure is the peak load, for the forecast to say what a spell came to. */
    private final Episode threat;

    private final Episode cold = new Episode(THAW);

    public FrostAlerter(String siteId, Thresholds thresholds) {
        this.siteId = siteId;
        this.thresholds = thresholds;
        damage = new DamageAlerter(thresholds);
        critical = new Episode(thresholds.quiet());
        load = new Episode(thresholds.quiet());
        ifWet = new Episode(thresholds.quiet());
        threat = new Episode(thresholds.quiet());
    }

    /** The alerts of one assessment, the warnings before the damage that they warn of. */
    public List<Alert> observe(Assessment now, Wetness wetness) {
        Optional<DamageAlerter.DamageNews> news = damage.observe(now);
        if (now.basis() != Assessment.Basis.READINGS) {
            return List.of();
        }
        List<Alert> alerts = new ArrayList<>(0);
        if (freezesCritically(now)) {
            alerts.add(FrostMessages.criticalFreeze(siteId, now, critical.wasTold()));
            critical.tell(now.time(), now.peakUtilisation());
        }
        if (loadRises(now)) {
            if (alerts.isEmpty()) {
                alerts.add(FrostMessages.frostLoad(siteId, now));
            }
            load.tell(now.time(), now.peakUtilisation());
        }
        if (wouldCrackIfWet(now, wetness)) {
            alerts.add(FrostMessages.frostIfWet(siteId, now, ifWet.wasTold(), wetness));
            ifWet.tell(now.time(), now.figures().soakedUtilisation());
        }
        news.ifPresent(each -> alerts.add(FrostMessages.frostDamage(siteId, now, each)));
        cold.observe(
                now.time(),
                now.surfaceTemperatureC() < NEAR_FROST_C || now.figures().soakedUtilisation() > 0);
        if (now.isThreat()) {
            threat.observe(now.time(), true);
            threat.tell(now.time(), Math.max(now.peakUtilisation(), threat.wasTold() ? threat.told() : 0));
        }
        return alerts;
    }

    /** Whether a wall that was only a little colder or wetter could raise an alert of frost. */
    public boolean isNearAlert(Assessment now, Wetness wetness) {
        double limit = thresholds.warningUtilisation();
        boolean highLoadIsNews = !load.wasTold() || (critical.wasTold() && critical.told() < limit);
        return (highLoadIsNews && now.peakUtilisation() >= NEAR_SHARE * limit)
                || (!critical.wasTold() && Math.abs(now.surfaceTemperatureC()) < NEAR_FREEZING_K)
                || (ifWet.isSilentFor(thresholds.repeat(), now.time())
                        && !isWarned(now)
                        && soakedIfUnsure(now, wetness) >= NEAR_SHARE * ifWetLimit());
    }

    /** {@code inexact} says that inputs are in doubt or lately were, so that a near miss is no all-clear. */
    public Level level(Assessment now, Wetness wetness, boolean missedFrost, boolean inexact) {
        Figures figures = now.figures();
        double soaked = soakedIfUnsure(now, wetness);
        if (now.basis() != Assessment.Basis.READINGS) {
            return Level.UNKNOWN;
        }
        if (figures.damageMax() > 0 && damage.isGrowingAt(now.time())) {
            return Level.DAMAGE;
        }
        if (now.criticalIce()
                || figures.utilisation() >= thresholds.warningUtilisation()
                || soaked >= thresholds.ifWetUtilisation()) {
            return Level.WARNING;
        }
        boolean ice = figures.iceDepthM() > 0 || figures.utilisation() > 0 || soaked > 0;
        return ice || missedFrost || isNearMiss(now.time(), wetness, inexact) ? Level.WATCH : Level.OK;
    }

    public FrostPast past() {
        return new FrostPast(
                threat.lastCause(),
                threat.wasTold() ? threat.told() : 0,
                damage.lastGrowth(),
                damage.lastTold(),
                damage.toldMax());
    }

    public void copyFrom(FrostAlerter other) {
        damage.copyFrom(other.damage);
        critical.copyFrom(other.critical);
        load.copyFrom(other.load);
        ifWet.copyFrom(other.ifWet);
        threat.copyFrom(other.threat);
        cold.copyFrom(other.cold);
    }

    public void save(DataOutput out) throws IOException {
        damage.save(out);
        for (Episode episode : List.of(critical, load, ifWet, threat, cold)) {
            episode.save(out);
        }
    }

    public void load(DataInput in) throws IOException {
        damage.load(in);
        for (Episode episode : List.of(critical, load, ifWet, threat, cold)) {
            episode.load(in);
        }
    }

    /** Damage that went unseen would hold the level for as long as any other, and unseen ice until it has thawed. */
    private boolean isNearMiss(Instant time, Wetness wetness, boolean inexact) {
        return (wetness.isInDoubt() && ifWet.isOpenAt(time))
                || (inexact && (load.isOpenAt(time) || cold.isOpenAt(time)));
    }

    private boolean freezesCritically(Assessment now) {
        critical.observe(now.time(), now.criticalIce());
        double limit = thresholds.warningUtilisation();
        return now.criticalIce()
                && (!critical.wasTold() || (critical.told() < limit && now.peakUtilisation() >= limit));
    }

    private boolean loadRises(Assessment now) {
        load.observe(now.time(), now.peakUtilisation() >= HYSTERESIS * thresholds.warningUtilisation());
        return !load.wasTold() && now.peakUtilisation() >= thresholds.warningUtilisation();
    }

    private boolean wouldCrackIfWet(Assessment now, Wetness wetness) {
        double soaked = soakedIfUnsure(now, wetness);
        ifWet.observe(now.time(), soaked >= HYSTERESIS * thresholds.ifWetUtilisation());
        return !isWarned(now) && ifWet.isSilentFor(thresholds.repeat(), now.time()) && soaked >= ifWetLimit();
    }

    /** With a rain input, a wall whose own load has reached the warning needs no second one. */
    private boolean isWarned(Assessment now) {
        return now.rainSource() != RainSource.NONE && load.wasTold();
    }

    private double ifWetLimit() {
        return ifWet.wasTold() ? ifWet.told() * thresholds.ifWetWorsened() : thresholds.ifWetUtilisation();
    }

    /** The soaked utilisation, where nobody knows that the wall is not soaked. */
    private static double soakedIfUnsure(Assessment now, Wetness wetness) {
        return wetness.isInDoubt() || now.rainSource() == RainSource.NONE
                ? now.figures().soakedUtilisation()
                : 0;
    }
}
