package org.frostwatch.agent.model.alert;

import java.time.Duration;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * The site file's {@code [alerts]} table. The defaults are judgement, not calibration.
 *
 * @param damageStep the growth of damage at any depth that opens an episode
 * @param damageWorsened the further growth that is worth another alert within it
 * @param warningUtilisation where the level turns to warning, and a critical freeze is told again
 * @param ifWetUtilisation the soaked utilisation that opens an episode; it lasts while that is over 0.8 of this
 * @param ifWetWorsened the factor on the last told soaked utilisation that is worth another alert
 * @param forecastShare the share of the ensemble that must gain {@code damageStep} for a forecast to be a threat
 * @param repeat the least time before a worsening is told
 * @param quiet how long a cause must be gone for its episode to end
 */
public record Thresholds(
        double damageStep,
        double damageWorsened,
        double warningUtilisation,
        double ifWetUtilisation,
        double ifWetWorsened,
        double forecastShare,
        Duration repeat,
        Duration quiet) {

    /** No seven days have more damage alerts than this. */
    public static final int DAMAGE_ALERTS_A_WEEK = 3;

    public static final Duration WEEK = Duration.ofDays(7);

    public static Thresholds read(TomlSection alerts) {
        double step = alerts.number("damage_step", 0.01, 1e-4, 1);
        double quietHours = alerts.number("quiet_hours", 72, 1, 8760);
        return new Thresholds(
                step,
                alerts.number("damage_worsened", Math.max(0.05, step), step, 1),
                alerts.number("warning_utilisation", 0.8, 0.01, 100),
                alerts.number("if_wet_utilisation", 1, 0.01, 100),
                alerts.number("if_wet_worsened", 1.5, 1.01, 100),
                alerts.number("forecast_share", 0.25, 0.01, 1),
                Duration.ofMinutes(Math.round(
                        60 * alerts.number("repeat_hours", Math.min(12, quietHours / 2), 0, quietHours / 2))),
                Duration.ofMinutes(Math.round(60 * quietHours)));
    }
}
