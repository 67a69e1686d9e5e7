package org.frostwatch.agent.daemon.forecast;

import static org.frostwatch.agent.core.text.Numbers.fixed;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Thresholds;

/** An outlook in sentences that a conservator can act on. */
record ForecastAdvice(Thresholds thresholds, ZoneId zone) {
    String summary(Outlook outlook, Instant now) {
        if (outlook.onset().isPresent()) {
            return threat(outlook, "from " + local(outlook.onset().get()));
        }
        String span = " in the next "
                + Numbers.count(
                        Duration.between(now, outlook.until()).plusMinutes(59).toHours(), "hour");
        String finding = outlook.utilisation() > 0
                ? "Ice but no new damage is expected" + span + "; the ice load peaks at " + percent(outlook)
                        + " of the strength."
                : "No ice is expected in the wall" + span + ".";
        return finding + (outlook.crackShare() > 0 ? " " + members(outlook) : "") + doubt(outlook);
    }

    String warning(Outlook outlook, long leadHours) {
        return threat(
                outlook,
                leadHours < 1
                        ? "from now on"
                        : "in about " + Numbers.count(leadHours, "hour") + ", from "
                                + local(outlook.onset().orElseThrow()));
    }

    String withdrawal(Outlook outlook, Instant now) {
        return "The frost warning is withdrawn. " + summary(outlook, now);
    }

    private String threat(Outlook outlook, String when) {
        boolean central = outlook.damageAdded() >= thresholds.damageStep();
        return "Frost " + (central ? "is expected to" : "may") + " damage the wall " + when + ": the air falls to "
                + fixed(outlook.lowestAirC(), 0) + " °C and the ice load peaks at " + percent(outlook)
                + " of the strength"
                + (central ? ", adding " + fixed(outlook.damageAdded(), 2) + " to the damage. " : ". ")
                + (outlook.range().isPresent() ? members(outlook) + " " : "")
                + cover(outlook) + doubt(outlook);
    }

    private String cover(Outlook outlook) {
        Outlook.Covered covered = outlook.covered();
        String otherwise = " insulate it if you can, and inspect it after the thaw.";
        if (covered.alreadyOn()) {
            return "It is covered already;" + otherwise;
        }
        if (covered.damageAdded() < thresholds.damageStep() && covered.crackShare() < thresholds.forecastShare()) {
            return "Covering it today avoids this.";
        }
        if (outlook.damageAdded() - covered.damageAdded() >= thresholds.damageStep()) {
            return covered.damageAdded() < thresholds.damageStep()
                    ? "Covering it today makes this unlikely."
                    : "Covering it today cuts the added damage to " + fixed(covered.damageAdded(), 2) + ".";
        }
        return "A rain cover alone would not prevent it, as the wall is wet already;" + otherwise;
    }

    private static String members(Outlook outlook) {
        int members = outlook.range().orElseThrow().members();
        return Math.round(outlook.crackShare() * members) + " of " + members + " varied walls would crack further.";
    }

    private static String doubt(Outlook outlook) {
        return outlook.hasRain()
                ? ""
                : " The forecast has no rain values, so the wall may get wetter than this assumes.";
    }

    private static String percent(Outlook outlook) {
        return fixed(100 * outlook.utilisation(), 0) + " %";
    }

    private String local(Instant time) {
        return Times.local(time, zone);
    }
}
