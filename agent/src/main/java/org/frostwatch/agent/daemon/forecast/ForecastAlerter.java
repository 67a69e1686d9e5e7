package org.frostwatch.agent.daemon.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.AlertJson;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** Warns once of each frost that threatens, and withdraws the warning when the threat has passed. */
final class ForecastAlerter {
    /** A warning stands until its figures have fallen to this share of their thresholds. */
    private static final double HYSTERESIS = 0.5;

    private static final String ONSET = "forecast_onset";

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
        }
        for (Alert.Detail detail :
                alert.kind() == Alert.Kind.FROST_FORECAST ? alert.details() : List.<Alert.Detail>of()) {
            if (detail instanceof Alert.Detail.Text text && text.name().equals(ONSET)) {
                standing = new Warning(alert.id(), Instant.parse(text.value()));
            }
        }
    }

    private Alert warn(Outlook outlook, Instant onset, Instant now) {
        long leadHours = Math.max(0, Duration.between(now, onset).toHours());
        return alert(
                Alert.Kind.FROST_FORECAST,
                Alert.Severity.WARNING,
                advice.warning(outlook, leadHours),
                outlook,
                now,
                new Alert.Detail.Figure("lead_time_h", (double) leadHours));
    }

    private Alert withdraw(Warning warning, Outlook outlook, Instant now) {
        return alert(
                Alert.Kind.FROST_FORECAST_WITHDRAWN,
                Alert.Severity.INFO,
                advice.withdrawal(outlook, now),
                outlook,
                now,
                new Alert.Detail.Text("withdraws", warning.id()));
    }

    private Alert alert(
            Alert.Kind kind,
            Alert.Severity severity,
            String message,
            Outlook outlook,
            Instant now,
            Alert.Detail first) {
        List<Alert.Detail> details = new ArrayList<>(List.of(first));
        details.addAll(AlertJson.details(OutlookJson.figures(outlook)));
        return new Alert(Alert.id(siteId, kind, "", now), now, kind, severity, message, details);
    }
}
