package org.frostwatch.agent.daemon.forecast;

import static org.frostwatch.agent.core.text.Numbers.fixed;
import static org.frostwatch.agent.core.text.Numbers.percent;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.DamageGrade;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.monitor.pipeline.WallCondition;

/** An outlook in sentences that a conservator can act on. */
record ForecastAdvice(Thresholds thresholds, ZoneId zone) {
    String summary(Outlook outlook, Instant now) {
        Prospect open = outlook.open();
        if (open.onset().isPresent()) {
            return threat(outlook, "from " + local(open.onset().get()));
        }
        String span = " in the next "
                + Numbers.count(
                        Duration.between(now, outlook.until()).plusMinutes(59).toHours(), "hour");
        String finding = open.own().utilisation() > 0
                ? "Ice but no harm is expected" + span + "; the ice load peaks at "
                        + percent(open.own().utilisation()) + " of the strength."
                : "No ice is expected in the wall" + span + ".";
        return finding + (open.overloadShare() > 0 ? " " + members(open) : "") + doubt(outlook);
    }

    String warning(Outlook outlook, long leadHours) {
        return threat(
                outlook,
                leadHours < 1
                        ? "from now on"
                        : "in about " + Numbers.count(leadHours, "hour") + ", from "
                                + local(outlook.open().onset().orElseThrow()));
    }

    /** What a frost did, given the worst damage before it and whether damage has grown at any depth since. */
    static String passed(WallCondition wall, double damageBefore, boolean grew) {
        String was = fixed(damageBefore, 2);
        String is = fixed(wall.figures().damageMax(), 2);
        String load = wall.past().peakUtilisation() > 0
                ? " The ice load peaked at " + percent(wall.past().peakUtilisation()) + " of the strength."
                : "";
        if (!grew) {
            return "The frost has passed." + load
                    + " The model finds no new damage, but it leaves out the wear of repeated frost.";
        }
        return "The frost has passed." + load
                + (is.equals(was)
                        ? " Damage has spread, and is still " + is + " at worst. "
                        : " The worst damage has gone from " + was + " to " + is + ". ")
                + DamageGrade.of(wall.figures().damageMax()).advice();
    }

    private String threat(Outlook outlook, String when) {
        Prospect open = outlook.open();
        Prospect.WallForecast own = open.own();
        boolean damage = open.damageOnset().isPresent();
        boolean expected = (damage ? own.damageOnset() : own.threatOnset()).isPresent();
        String harm = damage
                ? " damage the wall "
                : expected && own.utilisation() < 1 ? " catch the wall critically wet " : " strain the wall ";
        String added = !damage
                ? ". The model adds little or no damage for that, but each such frost wears a wall. "
                : expected ? ", adding " + fixed(own.damageAdded(), 2) + " to the damage. " : ". ";
        return "Frost " + (expected ? "is expected to" : "may") + harm + when + ": the air falls to "
                + fixed(outlook.lowestAirC(), 0)
                + " °C and the ice load peaks at " + percent(own.utilisation()) + " of the strength"
                + (damage || own.utilisation() >= 1 ? added : ". ")
                + (open.overloadShare() == 0 ? "" : members(open) + " ") + cover(outlook) + doubt(outlook);
    }

    private String cover(Outlook outlook) {
        Prospect open = outlook.open();
        Prospect covered = outlook.underCover();
        String otherwise = " insulate it if you can, and inspect it after the thaw.";
        if (outlook.covered().isEmpty()) {
            return "It is covered already;" + otherwise;
        }
        if (covered.onset().isEmpty()) {
            return "Covering it today avoids this.";
        }
        if (open.damageOnset().isPresent() && covered.damageOnset().isEmpty()) {
            return "Covering it today avoids the new damage.";
        }
        if (open.own().damageAdded() - covered.own().damageAdded() >= thresholds.damageStep()) {
            return covered.own().damageOnset().isEmpty()
                    ? "Covering it today makes this unlikely."
                    : "Covering it today cuts the added damage to "
                            + fixed(covered.own().damageAdded(), 2) + ".";
        }
        return "A rain cover alone would not prevent it, as the wall is wet already;" + otherwise;
    }

    private static String members(Prospect open) {
        int members = open.members().size();
        boolean crack = open.damageOnset().isPresent();
        return Math.round((crack ? open.crackShare() : open.overloadShare()) * members) + " of " + members
                + " varied walls would "
                + (crack ? "crack further." : "be loaded beyond their strength.");
    }

    private static String doubt(Outlook outlook) {
        double soaked = outlook.open().own().soakedUtilisation();
        return (outlook.hasRain()
                        ? ""
                        : " The forecast has no rain values, so the wall may get wetter than this assumes.")
                + (outlook.wetness().isInDoubt() && soaked > 0
                        ? " " + outlook.wetness().reason() + ", and if the wall is soaked the load reaches "
                                + percent(soaked) + "."
                        : "");
    }

    private String local(Instant time) {
        return Times.local(time, zone);
    }
}
