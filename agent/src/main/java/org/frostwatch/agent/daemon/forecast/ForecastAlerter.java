package org.frostwatch.agent.daemon.forecast;

import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.FrostPast;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Warns once of each spell of frost that threatens, and says in the end whether it came and what it did. */
final class ForecastAlerter {
    /** A warning stands until its shares have fallen to this part of their thresholds, and its load to the next. */
    private static final double HYSTERESIS = 0.5;

    private static final double HARMLESS_UTILISATION = 0.9;

    /** Why a warning is withdrawn. */
    private enum Aftermath implements Keyed {
        PASSED,
        CANCELLED,
        UNKNOWN
    }

    /** The warning that stands, with the worst damage at its time if it gave that. */
    private record Warning(String id, Instant time, Instant onset, Optional<Double> damage) {}

    private final String siteId;
    private final Thresholds thresholds;
    private final ForecastAdvice advice;
    private @Nullable Warning standing;

    /** Goes on from the alerts that were told before, oldest first. */
    ForecastAlerter(Site site, List<Alert> earlier) {
        siteId = site.id();
        thresholds = site.thresholds();
        advice = new ForecastAdvice(thresholds, site.zone());
        earlier.forEach(this::told);
    }

    /** The alert that an outlook calls for. It counts only once it has been {@link #told}. */
    Optional<Alert> judge(Outlook outlook, WallCondition wall, Instant now) {
        Warning warning = standing;
        if (outlook.open().onset().isPresent()) {
            return warning == null || isNewSpell(warning, outlook.open(), wall.past(), now)
                    ? Optional.of(warn(outlook, wall, now))
                    : Optional.empty();
        }
        return warning != null && reassures(outlook, warning)
                ? Optional.of(withdraw(warning, outlook, wall, now))
                : Optional.empty();
    }

    void told(Alert alert) {
        if (alert.kind() == Alert.Kind.FROST_FORECAST_WITHDRAWN) {
            standing = null;
        } else if (alert.kind() == Alert.Kind.FROST_FORECAST) {
            Optional<Double> damage = alert.details().get(Figure.DAMAGE_MAX).map(JsonPrimitive::getAsDouble);
            alert.details()
                    .text(Figure.FORECAST_ONSET)
                    .ifPresent(onset -> standing = new Warning(alert.id(), alert.time(), Instant.parse(onset), damage));
        }
    }

    /** It begins a quiet period after the one that was announced and the last of its own sort, and over a day ahead. */
    private boolean isNewSpell(Warning warning, Prospect open, FrostPast past, Instant now) {
        BiPredicate<Optional<Instant>, Optional<Instant>> fresh =
                (onset, last) -> onset.filter(time -> time.isAfter(now.plus(Duration.ofDays(1))))
                        .map(time -> time.minus(thresholds.quiet()))
                        .filter(time -> time.isAfter(warning.onset())
                                && last.filter(time::isBefore).isEmpty())
                        .isPresent();
        return fresh.test(open.damageOnset(), past.lastGrowth()) || fresh.test(open.threatOnset(), past.lastThreat());
    }

    /** Whether the outlook is well clear of a threat, and rests on enough to call one off. */
    private boolean reassures(Outlook outlook, Warning warning) {
        Prospect.WallForecast own = outlook.open().own();
        return outlook.hasRain()
                && !outlook.until().isBefore(warning.onset())
                && !(outlook.wetness().isInDoubt() && own.soakedUtilisation() >= thresholds.ifWetUtilisation())
                && own.utilisation() < HARMLESS_UTILISATION
                && own.damageAdded() < HYSTERESIS * thresholds.damageStep()
                && outlook.open().threatShare() < HYSTERESIS * thresholds.forecastShare();
    }

    private Alert warn(Outlook outlook, WallCondition wall, Instant now) {
        long leadHours = Math.max(
                0, Duration.between(now, outlook.open().onset().orElseThrow()).toHours());
        FigureValues details = OutlookFigures.of(outlook)
                .put(Figure.LEAD_TIME_H, leadHours)
                .put(Figure.DAMAGE_MAX, wall.figures().damageMax());
        return Alert.of(siteId, Alert.Kind.FROST_FORECAST, now, advice.warning(outlook, leadHours), details);
    }

    private Alert withdraw(Warning warning, Outlook outlook, WallCondition wall, Instant now) {
        double damage = wall.figures().damageMax();
        boolean grew = wall.past().lastGrowth().filter(warning.time()::isBefore).isPresent();
        boolean came = grew
                || wall.past().lastThreat().filter(warning.time()::isBefore).isPresent();
        boolean due = now.isAfter(warning.onset());
        Aftermath aftermath = came
                ? Aftermath.PASSED
                : due && outlook.wetness().isInDoubt() ? Aftermath.UNKNOWN : Aftermath.CANCELLED;
        String what = switch (aftermath) {
            case PASSED ->
                ForecastAdvice.passed(wall, Math.min(damage, warning.damage().orElse(damage)), grew);
            case UNKNOWN -> "The frost's time is over. Rain was missed, so what it did is unknown: inspect the wall.";
            case CANCELLED ->
                "The frost warning is withdrawn: " + (due ? "the threat did not come." : "the threat will not come.");
        };
        FigureValues details = OutlookFigures.of(outlook)
                .put(Figure.WITHDRAWS, warning.id())
                .put(Figure.OUTCOME, aftermath.key())
                .put(Figure.DAMAGE_MAX, damage);
        return Alert.of(
                siteId, Alert.Kind.FROST_FORECAST_WITHDRAWN, now, what + " " + advice.summary(outlook, now), details);
    }
}
