package org.frostwatch.agent.output.format;

import static org.frostwatch.agent.core.text.Numbers.fixed;
import static org.frostwatch.agent.core.text.Numbers.percent;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.assess.EnsembleRange;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.solver.DamagedArea;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Part;
import org.frostwatch.solver.Section;

/** What {@code replay} and {@code status} print for people. */
public final class SummaryText {
    private static final int LATEST_SHOWN = 5;
    private static final String CRACKS = " (cracks start a little above 100 %)";
    private static final int LABEL_WIDTH = 13;

    private SummaryText() {}

    public static String of(RecordSummary summary, Instant now, FigureValues outlook, Optional<StatusAccount> status) {
        WallCondition condition = summary.condition();
        ZoneId zone = summary.site().zone();
        RecordTotals totals = condition.totals();
        var text = new StringBuilder();
        row(text, "Site", plain(summary.site().name()) + (condition.assessor().isCovered() ? " (covered)" : ""));
        row(
                text,
                "Record",
                totals.firstSample().isEmpty()
                        ? "no samples yet"
                        : Numbers.count(totals.get(RecordTotals.Count.SAMPLES), "sample") + ", "
                                + Times.local(totals.firstSample().orElseThrow(), zone) + " to "
                                + Times.local(totals.lastSample().orElseThrow(), zone));
        status.ifPresent(own -> row(text, "Agent", own.agent()));
        Level level = condition.levelAt(now);
        row(text, "Level", level.key() + explain(level, condition));
        rows(text, "In doubt", condition.doubtsAt(summary.site(), now));
        Standing.of(summary, time -> LocalDate.ofInstant(time, zone).toString())
                .ifPresent(standing -> row(text, "What stands", standing));
        condition.latest().ifPresent(last -> figures(text, last, summary));
        if (condition.assessor().wall() instanceof Section section) {
            row(text, "Section", section.mesh().nodes().size() + " nodes" + extent(section.damagedArea()));
        }
        condition.spread().ifPresent(spread -> spread(text, spread, condition, zone));
        Optional<String> forecast = outlook.text(Figure.FORECAST_SUMMARY);
        if (forecast.isPresent()) {
            row(text, "Forecast", plain(forecast.get()));
            row(text, "", FeedSettings.CREDIT + ".");
        } else if (!outlook.isEmpty()) {
            row(text, "Forecast", "none that is recent, so the coming days are unknown");
        }
        status.ifPresent(own -> {
            rows(text, "Readings", own.readings());
            rows(text, "Sensors", own.sensors());
        });
        row(text, "Alerts", byKind(summary.alerts()));
        last(summary.alerts())
                .forEach(alert -> dated(text, alert.time(), zone, alert.kind().key(), ""));
        List<Alert> superseded = summary.superseded();
        if (!superseded.isEmpty()) {
            row(text, "Told before", "not found in the wall as it is described now: " + byKind(superseded));
            last(superseded)
                    .forEach(alert ->
                            dated(text, alert.time(), zone, alert.kind().key(), ""));
        }
        if (!summary.events().isEmpty()) {
            row(text, "Events", Integer.toString(summary.events().size()));
            last(summary.events())
                    .forEach(event -> dated(text, event.time(), zone, event.describe(zone), event.note()));
        }
        wrapped(text, "Defaults", Defaults.of(summary));
        return text.append("\nDamage ranks where and when to inspect. It has not been validated on real walls.\n")
                .toString();
    }

    public static String line(Alert alert, ZoneId zone) {
        return Times.local(alert.time(), zone) + "  " + alert.kind().key() + ": " + plain(alert.message());
    }

    /** Users' text with nothing in it that could steer a terminal or forge a line. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }

    private static void figures(StringBuilder text, Assessment now, RecordSummary summary) {
        ZoneId zone = summary.site().zone();
        Figures figures = now.figures();
        row(text, "Wet frost", plain(FrostAccount.wetFrosts(summary, (from, to) -> period(from, to, zone))));
        if (now.iceDose() > 0) {
            row(text, "Ice dose", fixed(now.iceDose(), 2) + " (it ranks walls and winters, and has no threshold)");
        }
        boolean unsure = summary.mayHaveFrozenWet() || (now.rainSource() == RainSource.NONE && !summary.neverFroze());
        String peak = summary.peaks()
                .time()
                .map(time -> "peak " + percent(summary.peaks().utilisation()) + " of the strength on "
                        + Times.local(time, zone) + CRACKS)
                .orElse("none");
        row(text, "Ice load", peak + (unsure && summary.neverKnewRain() ? ", if no rain reached it" : ""));
        FrostAccount.strengthNeeded(summary).ifPresent(needed -> row(text, "", plain(needed)));
        if (unsure) {
            row(
                    text,
                    "If soaked",
                    "peak " + percent(summary.peaks().soakedUtilisation()) + " of the strength" + CRACKS);
        }
        damage(text, now, summary, unsure);
        String critical = figures.criticalCycles() + " critically wet";
        row(text, "Cycles", figures.freezeThawCycles() + " freeze-thaw, " + critical);
        String state = "surface " + fixed(now.surfaceTemperatureC(), 1) + " °C, "
                + (now.iceDepthMm() > 0 ? "ice to " + fixed(now.iceDepthMm(), 0) + " mm" : "no ice") + ", ice load "
                + percent(figures.utilisation()) + " (" + percent(figures.soakedUtilisation()) + " if soaked)";
        row(
                text,
                now.time().isBefore(summary.end()) ? "Last known" : "At the end",
                state + ", rain source " + now.rainSource().key());
    }

    private static void damage(StringBuilder text, Assessment now, RecordSummary summary, boolean unsure) {
        if (now.figures().damageMax() > 0) {
            row(text, "Damage", fixed(now.figures().damageMax(), 3) + " at worst (0 is sound, 1 is broken)");
            List<DamageProfile> faces = now.damage().faces();

            for (int i = 0; i < faces.size(); i++) {
                row(
                        text,
                        "",
                        (faces.size() > 1 ? summary.site().exposure().faceName(i > 0) + ": " : "")
                                + byDepth(faces.get(i)));
            }
        } else {
            row(
                    text,
                    "Damage",
                    "none" + (unsure ? ", unless the wall was wet" : "")
                            + (summary.airInDoubt().isEmpty()
                                    ? ""
                                    : "; what happened while the air was in doubt is unknown"));
        }
        List<WallPart> parts = WallPart.of(summary);
        for (int i = 0; parts.size() > 1 && summary.peaks().utilisation() > 0 && i < parts.size(); i++) {
            Part part = parts.get(i).figures();
            row(
                    text,
                    i == 0 ? "Where" : "",
                    plain(parts.get(i).label()) + ": ice dose " + fixed(part.iceDose(), 2) + ", ice load "
                            + percent(part.peakUtilisation()) + ", damage " + fixed(part.damageMax(), 3));
        }
    }

    private static String period(Instant from, Instant to, ZoneId zone) {
        LocalDate first = LocalDate.ofInstant(from, zone);
        LocalDate last = LocalDate.ofInstant(to, zone);
        return first.equals(last) ? "on " + first : "from " + first + " to " + last;
    }

    private static String extent(DamagedArea area) {
        return area.areaM2() == 0
                ? ""
                : "; " + fixed(1e6 * area.areaM2(), 0) + " mm² damaged, worst at x = " + fixed(1000 * area.xM(), 0)
                        + " mm, y = " + fixed(1000 * area.yM(), 0) + " mm. The worst value depends on the mesh.";
    }

    private static void spread(StringBuilder text, EnsembleRange spread, WallCondition condition, ZoneId zone) {
        row(
                text,
                "Ensemble",
                spread.cracked() + " of " + spread.members() + " walls cracked, carried since "
                        + spread.since().atZone(zone).toLocalDate());
        row(text, "", "damage: " + condition.memberDamage().describe(damage -> fixed(damage, 3)));
        row(text, "", "peak ice load: " + condition.memberPeaks().describe(Numbers::percent));
        row(text, "", "This is a spread under the site file's assumptions, not a probability.");
    }

    private static String byDepth(DamageProfile profile) {
        int nodes = profile.damagedNodes();
        if (nodes == 0) {
            return "none";
        }
        IntStream worst = IntStream.range(0, nodes)
                .filter(node -> profile.damage(node) == profile.worst())
                .limit(1);
        return IntStream.concat(worst, IntStream.rangeClosed(0, 4).map(quarter -> quarter * (nodes - 1) / 4))
                .sorted()
                .distinct()
                .mapToObj(node -> fixed(profile.damage(node), 3) + " at " + fixed(profile.depthMm(node), 0) + " mm")
                .collect(Collectors.joining(", "));
    }

    private static String explain(Level level, WallCondition condition) {
        if (level == Level.UNKNOWN) {
            return " (no recent, trusted samples to judge by)";
        }
        if (level == Level.OK && condition.figures().damageMax() > 0) {
            return " (no ice at present; the damage below remains)";
        }
        return condition.lacksRain() ? " (with no rain input, wetness is unknown)" : "";
    }

    private static String byKind(List<Alert> alerts) {
        Map<Alert.Kind, Long> counts =
                alerts.stream().collect(Collectors.groupingBy(Alert::kind, TreeMap::new, Collectors.counting()));
        return alerts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                                .map(entry ->
                                        entry.getValue() + " " + entry.getKey().key())
                                .collect(Collectors.joining(", "))
                        + (alerts.size() > LATEST_SHOWN ? "; the latest:" : "");
    }

    private static <T> List<T> last(List<T> all) {
        return all.subList(Math.max(0, all.size() - LATEST_SHOWN), all.size());
    }

    private static void dated(StringBuilder text, Instant time, ZoneId zone, String what, String note) {
        row(text, "", (Times.local(time, zone) + "  " + what + "  " + plain(note)).strip());
    }

    /** A list, three to a line. */
    private static void wrapped(StringBuilder text, String label, List<String> items) {
        for (int i = 0; i < items.size(); i += 3) {
            row(text, i == 0 ? label : "", String.join(", ", items.subList(i, Math.min(items.size(), i + 3))));
        }
    }

    private static void rows(StringBuilder text, String label, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            row(text, i == 0 ? label : "", lines.get(i));
        }
    }

    private static void row(StringBuilder text, String label, String value) {
        text.append(label)
                .append(" ".repeat(LABEL_WIDTH - label.length()))
                .append(value.replace('\u00a0', ' '))
                .append('\n');
    }
}
