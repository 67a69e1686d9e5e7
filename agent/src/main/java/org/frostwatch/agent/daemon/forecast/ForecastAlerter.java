package org.frostwatch.agent.daemon.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Warns once of each frost that threatens, and withdraws the warning when the threat has passed. */
final class ForecastAlerter {
    /** A warning stands until its figures have fallen to this share of their thresholds. */
    private static final double HYSTERESIS = 0.5;

    /** The warning that stands. */
    private record Warning(String id, Instant onset) {}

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
    Optional<Alert> judge(Outlook outlook, Instant now) {
        Warning warning = standing;
        if (outlook.onset().isPresent()) {
            // A frost that begins a quiet period after the one that was announced is another event.
            Instant onset = outlook.onset().get();
            boolean fresh = warning == null
                    || onset.isAfter(Collections.max(
                            List.of(warning.onset().plus(thresholds.quiet()), now.plus(Duration.ofDays(1)))));
            return fresh ? Optional.of(warn(outlook, onset, now)) : Optional.empty();
        }
        boolean passed = warning != null
                && outlook.canReassureAbout(warning.onset())
                && outlook.damageAdded() < HYSTERESIS * thresholds.damageStep()
                && outlook.crackShare() < HYSTERESIS * thresholds.forecastShare();
        return passed ? Optional.of(withdraw(requireNonNull(warning), outlook, now)) : Optional.empty();
    }

    void told(Alert alert) {
        if (alert.kind() == Alert.Kind.FROST_FORECAST_WITHDRAWN) {
            standing = null;
        } else if (alert.kind() == Alert.Kind.FROST_FORECAST) {
            alert.details()
                    .text(Figure.FORECAST_ONSET)
                    .ifPresent(onset -> standing = new Warning(alert.id(), Instant.parse(onset)));
        }
    }

    private Alert warn(Outlook outlook, Instant onset, Instant now) {
        long leadHours = Math.max(0, Duration.between(now, onset).toHours());
        FigureValues details = OutlookFigures.of(outlook).put(Figure.LEAD_TIME_H, leadHours);
        return Alert.of(siteId, Alert.Kind.FROST_FORECAST, now, advice.warning(outlook, leadHours), details);
    }

    private Alert withdraw(Warning warning, Outlook outlook, Instant now) {
        FigureValues details = OutlookFigures.of(outlook).put(Figure.WITHDRAWS, warning.id());
        return Alert.of(siteId, Alert.Kind.FROST_FORECAST_WITHDRAWN, now, advice.withdrawal(outlook, now), details);
    }
}
