package org.frostwatch.agent.output.live;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.output.report.PageHeading;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.Wording;

/**
 * One page of all sites on a broker, the most urgent first.
 *
 * @param brokerTrouble why nothing is heard, if that is so
 * @param refusal what has been turned away, if anything has
 */
public record FleetPage(
        List<FleetSite> sites, Optional<String> brokerTrouble, Optional<String> refusal, Instant now, ZoneId zone) {
    private static final Duration REFRESH = Duration.ofSeconds(5);

    /**
     * One of them.
     *
     * @param payload its last state, or an empty object
     */
    public record FleetSite(String id, Standpoint standpoint, String payload, SiteAlerts alerts) {}

    /** A site that was at risk when it fell silent keeps its place. */
    private record Ranked(FleetSite site, Urgency urgency, Urgency place, double load) {
        static final Comparator<Ranked> IN_ORDER = Comparator.comparing(Ranked::place)
                .thenComparing(Ranked::urgency)
                .thenComparing(Ranked::load, Comparator.reverseOrder())
                .thenComparing(each -> each.site.id);

        static Ranked of(FleetSite site) {
            Urgency urgency = site.standpoint.urgency();
            double load = site.standpoint
                    .last()
                    .map(state -> Math.max(
                            state.number(Figure.UTILISATION).orElse(0.0),
                            state.number(Figure.FORECAST_UTILISATION).orElse(0.0)))
                    .orElse(0.0);
            return new Ranked(site, urgency, Collections.min(List.of(urgency, site.standpoint.lastUrgency())), load);
        }
    }

    public void write(PrintWriter out) {
        List<Ranked> ranked = ranked();
        NavigableMap<Urgency, Long> counts =
                ranked.stream().collect(Collectors.groupingBy(Ranked::urgency, TreeMap::new, Collectors.counting()));
        String title = brokerTrouble.isPresent()
                ? "The broker is lost"
                : ranked.isEmpty()
                        ? "No site yet"
                        : counts.firstKey().counted(counts.firstEntry().getValue());
        var words = new Wording(zone);
        boolean credit = sites.stream()
                .anyMatch(site ->
                        site.standpoint.last().filter(state -> state.hasFeed()).isPresent());
        Stream<Html> top = Stream.of(
                PageHeading.of(
                        "Fleet",
                        Numbers.count(sites.size(), "site"),
                        List.of("As of " + words.minute(now) + " (" + words.zoneName() + ")"),
                        ""),
                glance(counts));
        Stream<Html> bottom = Stream.of(Html.of(
                "footer",
                Html.note("Damage ranks where and when to inspect. It has not been validated on real walls."
                        + (credit ? " " + FeedSettings.CREDIT + "." : ""))));
        new Page(title + " · Frostwatch")
                .writeLive(
                        Stream.concat(Stream.concat(top, ranked.stream().map(each -> card(each, words))), bottom),
                        "the fleet's server",
                        REFRESH,
                        out);
    }

    /** Each site's last state with what is known of it from outside, in the page's order. */
    public void writeJson(PrintWriter out) {
        String separator = "\n";
        out.print('[');
        for (Ranked each : ranked()) {
            JsonObject added = each.site.standpoint.describe().json(Output.FLEET);
            added.addProperty(Figure.SITE.key(""), each.site.id);
            String own = added.toString();
            // Joined as text, since parsing a thousand states anew would take longer than all the rest.
            out.print(separator
                    + own.substring(0, own.length() - 1)
                    + (each.site.payload.equals("{}") ? "" : ",")
                    + each.site.payload.substring(1));
            separator = ",\n";
        }
        out.print("\n]\n");
    }

    public Metrics metrics() {
        var metrics = new Metrics()
                .add("fleet_broker_connected", "Whether the fleet hears its broker.", brokerTrouble.isEmpty() ? 1 : 0)
                .add("fleet_sites", "The number of sites.", sites.size())
                .add(
                        "fleet_full",
                        "Whether sites have lately been turned away for want of room.",
                        refusal.isEmpty() ? 0 : 1);
        sites.forEach(site -> metrics.add(site.id, site.standpoint));
        return metrics;
    }

    private List<Ranked> ranked() {
        return sites.stream().map(Ranked::of).sorted(Ranked.IN_ORDER).toList();
    }

    private Html glance(Map<Urgency, Long> counts) {
        List<Html> parts = new ArrayList<>();
        brokerTrouble.ifPresent(why -> parts.add(banner("The broker is lost", why + " Nothing below is current.")));
        refusal.ifPresent(why -> parts.add(banner("Sites are missing", why)));
        if (counts.isEmpty() && brokerTrouble.isEmpty()) {
            parts.add(banner(
                    "No site has been heard",
                    "Check that the agents use this broker, and that this login may read frostwatch/#."));
        }
        List<Html> chips = new ArrayList<>();
        counts.forEach((urgency, count) ->
                chips.add(Html.of("span.chip." + urgency.tone.key(), urgency.counted(count) + " ")));
        parts.add(Html.of("p.counts", chips));
        return Html.of("section#glance", parts);
    }

    private static Html banner(String title, String text) {
        return Html.of("div.verdict.blind", Html.of("b", title), Html.of("span", " " + text));
    }

    private Html card(Ranked ranked, Wording words) {
        FleetSite site = ranked.site;
        Standpoint standpoint = site.standpoint;
        Optional<PublishedState> last = standpoint.last();
        String name = last.map(state -> Texts.clipped(state.text(Figure.SITE_NAME), 80))
                .filter(text -> !text.isBlank())
                .orElse(site.id);
        List<String> facts = new ArrayList<>(name.equals(site.id) ? List.of() : List.of(site.id));
        last.flatMap(state -> state.time(Figure.TIME))
                .map(time -> Duration.between(time, now))
                .ifPresent(
                        age -> facts.add("state " + (age.abs().toMinutes() < 2 ? "is new" : "from " + Times.ago(age))));
        last.flatMap(state -> state.number(Figure.DAMAGE_MAX))
                .filter(damage -> damage > 0)
                .ifPresent(damage -> facts.add("damage " + Wording.number(damage, 2)));
        return Html.of(
                "article#site-" + site.id,
                Html.of(
                        "div.site." + ranked.urgency.tone.key(),
                        Html.of(
                                "div",
                                Html.of("h2", name),
                                Html.of("span.chip", ranked.urgency.title),
                                Html.note(String.join(" · ", facts))),
                        Html.of("div", lines(ranked, words), site.alerts.html())));
    }

    private static Html lines(Ranked ranked, Wording words) {
        Standpoint standpoint = ranked.site.standpoint;
        var answers = new Answers(standpoint, words);
        List<String> remarks = new ArrayList<>(standpoint.silence().stream().toList());
        if (ranked.place != ranked.urgency) {
            remarks.add("Its last state said: " + ranked.place.title + ".");
        }
        standpoint
                .last()
                .filter(state -> state.isTrue(Figure.NEEDS_INSPECTION) && ranked.urgency != Urgency.INSPECT)
                .ifPresent(state -> remarks.add("It needs inspection."));
        standpoint
                .last()
                .filter(state -> state.isTrue(Figure.FOUND_DAMAGED) && ranked.urgency != Urgency.UNREPAIRED)
                .ifPresent(state -> remarks.add("It was found damaged, and is not repaired."));
        standpoint.current().ifPresent(state -> remarks.addAll(Standpoint.troubles(state)));
        standpoint
                .current()
                .filter(state -> state.isTrue(Figure.GENERATED))
                .ifPresent(state -> remarks.add("Its record holds generated weather."));
        List<String> small = standpoint.current().map(FleetPage::smallPrint).orElse(List.of());
        return Html.join(
                standpoint.current().isEmpty()
                        ? Html.NOTHING
                        : Html.of(
                                "p",
                                Html.of("b", "Now: "),
                                Html.text(answers.now().text() + ". "),
                                Html.of("b", "Next three days: "),
                                Html.text(answers.ahead().text() + ".")),
                remarks.isEmpty() ? Html.NOTHING : Html.of("p.remark", String.join(" ", remarks)),
                Html.note(String.join(" ", small)));
    }

    private static List<String> smallPrint(PublishedState state) {
        return Stream.of(
                        Answers.lacksRain(state) && state.level() != Level.UNKNOWN ? "Nothing measures its rain." : "",
                        state.isTrue(Figure.SETTLING) ? "Its moisture is still a guess." : "",
                        state.isTrue(Figure.COVERED) ? "It is covered." : "",
                        state.subjects(Figure.SENSOR_BATTERY_LOW, true).isEmpty() ? "" : "A sensor's battery is low.")
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
