package org.frostwatch.agent.output.live;

import static org.frostwatch.agent.output.report.page.Wording.percent;
import static org.frostwatch.agent.output.report.page.Wording.quantity;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.input.sensor.SensorHealth;
import org.frostwatch.agent.input.sensor.SensorView;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.SensorWord;
import org.frostwatch.agent.output.format.Standing;
import org.frostwatch.agent.output.format.Warnings;
import org.frostwatch.agent.output.report.ConfidenceSection;
import org.frostwatch.agent.output.report.ConfidenceSection.Item;
import org.frostwatch.agent.output.report.CourseCharts;
import org.frostwatch.agent.output.report.PageHeading;
import org.frostwatch.agent.output.report.history.Slice;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.history.Trail;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Page;
import org.frostwatch.agent.output.report.page.TimeAxis;
import org.frostwatch.agent.output.report.page.Wording;

/**
 * The page of a running agent. The verdict comes first, and fits a phone's screen.
 *
 * @param age of the view
 * @param alerts newest first
 * @param delivery why alerts do not leave this computer, if they do not
 */
public record WallPage(
        Site site,
        Optional<WallView> view,
        Standpoint standpoint,
        Duration age,
        Trail trail,
        List<Alert> alerts,
        Optional<String> delivery) {
    public static final String REPORT = "report.html";
    public static final String EXPORT = "export.csv";

    private static final int ALERTS_SHOWN = 5;

    public void write(Duration refresh, PrintWriter out) {
        Urgency urgency = standpoint.urgency();
        var page = new Page(urgency.title + " · " + site.shortName());
        Optional<WallView> current = view.filter(unused -> standpoint.current().isPresent());
        List<Html> parts = List.of(
                heading(),
                glance(urgency),
                Html.section(
                        "wall",
                        "The wall now",
                        tiles(),
                        current.map(own -> new WallCut(site.wall(), own).html(page))
                                .orElse(Html.NOTHING),
                        Html.note(PageHeading.wall(site) + ".")),
                course(page),
                alertList(),
                Html.section(
                        "sensors", "Sensors", view.map(this::sensors).orElse(Html.of("p", "None has been read yet."))),
                Html.section(
                        "sure",
                        "How sure this is",
                        ConfidenceSection.list(confidence()),
                        Html.note("The report shows which of the guesses the verdict depends on.")),
                Html.section(
                        "take",
                        "To take away",
                        Html.of("p.links", Html.link(REPORT, "The report"), Html.link(EXPORT, "The readings, as CSV")),
                        Html.note("The report solves the whole record afresh,"
                                + " which can take minutes on a small computer.")));
        page.writeLive(parts.stream(), "the agent", refresh, out);
    }

    private Wording words() {
        return new Wording(site.zone());
    }

    private Html heading() {
        String sample = view.map(own ->
                        "As of " + words().minute(own.time()) + " (" + words().zoneName() + "), " + Times.ago(age))
                .orElse("No sample yet");
        boolean generated = site.sensors().generates()
                || standpoint
                        .last()
                        .filter(state -> state.isTrue(Figure.GENERATED))
                        .isPresent();
        return PageHeading.of(
                "Live", site.shortName(), List.of(sample), generated ? "The record holds generated weather." : "");
    }

    private Html glance(Urgency urgency) {
        var answers = new Answers(standpoint, words());
        List<String> troubles = standpoint.current().map(Standpoint::troubles).orElse(List.of());
        List<String> advice = new ArrayList<>(answers.advice());
        view.flatMap(WallView::standing).ifPresent(text -> advice.add(Standing.forPage(text)));
        Optional<String> silence =
                view.isEmpty() ? Optional.of("The agent has no state to show.") : standpoint.silence();
        return Html.of(
                "section#glance",
                Html.of(
                        "div.verdict." + urgency.tone.key(),
                        Html.of("b", urgency.title),
                        silence.map(why -> Html.of("span", " " + why)).orElse(Html.NOTHING)),
                Html.of(
                        "div.answers",
                        answer("Now", answers.now()),
                        answer("Next three days", answers.ahead()),
                        answer("Can this be trusted?", answers.trust())),
                Html.of("h3", "What to do"),
                Html.list(advice),
                troubles.isEmpty() ? Html.NOTHING : Html.join(Html.of("h3", "In doubt"), Html.list(troubles)));
    }

    private static Html answer(String question, Answers.ShortAnswer answer) {
        return Html.of("div." + answer.tone().key(), Html.of("small", question + " "), Html.of("b", answer.text()));
    }

    private Html tiles() {
        Optional<PublishedState> now = standpoint.current();
        Optional<PublishedState> last = standpoint.last();
        return Html.of(
                "div.tiles",
                Html.tile(
                        figure(now, Figure.UTILISATION, Wording::percent),
                        "ice load",
                        range(now, Figure.UTILISATION_LOW, Figure.UTILISATION_HIGH, Wording::percent)
                                .orElse("cracks from about 100\u00a0%")),
                Html.tile(
                        figure(now, Figure.SOAKED_UTILISATION, Wording::percent),
                        "ice load if soaked",
                        "cracks from about 100\u00a0%"),
                Html.tile(
                        figure(now, Figure.MODEL_SURFACE_TEMPERATURE_C, celsius -> quantity(celsius, 1, "°C")),
                        "surface",
                        "in the model"),
                Html.tile(
                        figure(last, Figure.DAMAGE_MAX, damage -> Wording.number(damage, 2)),
                        "damage at worst",
                        "0 is sound, 1 is broken"));
    }

    private static String figure(Optional<PublishedState> state, Figure figure, Function<Double, String> form) {
        return state.flatMap(own -> own.number(figure)).map(form).orElse("–");
    }

    private static Optional<String> range(
            Optional<PublishedState> state, Figure low, Figure high, Function<Double, String> form) {
        return state.filter(own -> own.isPositive(high))
                .map(unused -> figure(state, low, form) + " to " + figure(state, high, form) + " in varied walls");
    }

    private Html course(Page page) {
        List<Slice> forecast = view.filter(unused -> standpoint.current().isPresent())
                .map(WallView::forecast)
                .orElse(List.of());
        String title = "The last two weeks" + (forecast.isEmpty() ? "" : ", and the forecast");
        Optional<TimeSeries> known = view.map(own -> trail.series(own.time(), forecast))
                .filter(series -> series.bins().size() > 1);
        if (known.isEmpty()) {
            return Html.section("course", title, Html.of("p", "There is too little to draw yet."));
        }
        WallView shown = view.orElseThrow();
        var axis = new TimeAxis(known.get(), site.zone());
        axis.whole("All of it");
        if (!forecast.isEmpty()) {
            axis.forecastFrom(shown.time(), forecast.get(forecast.size() - 1).end());
        }
        alerts.stream().sorted(Comparator.comparing(Alert::time)).forEach(axis::mark);
        shown.events().stream()
                .filter(event -> event.time().isAfter(shown.time().minus(Trail.LENGTH)))
                .forEach(axis::mark);
        var course = new CourseCharts(known.get());
        List<Chart> charts =
                new ArrayList<>(List.of(course.utilisation(Answers.mayBeWetter(shown.state())), course.temperature()));
        course.rain().ifPresent(charts::add);
        charts.add(course.damage());
        String summary = forecast.isEmpty() ? "" : shown.state().text(Figure.FORECAST_SUMMARY);
        return Html.section(
                "course",
                title,
                Html.note(forecast.isEmpty() ? "" : "The shaded days on the right are forecast."),
                page.inTime(axis, charts),
                Html.note(shown.state().time(Figure.FORECAST_ONSET).isPresent() ? "" : summary),
                Html.note(site.weather().isPresent() ? FeedSettings.CREDIT + "." : ""));
    }

    private Html alertList() {
        List<Notice> all = alerts.stream().map(Notice::of).toList();
        int shown = Math.min(ALERTS_SHOWN, all.size());
        return Html.section(
                "alerts",
                "Alerts",
                delivery.map(why -> Html.of("p.caution", why)).orElse(Html.NOTHING),
                all.isEmpty() ? Html.of("p", "There have been none.") : Notice.list(all.subList(0, shown), words()),
                all.size() == shown
                        ? Html.NOTHING
                        : Html.of(
                                "details#older",
                                Html.of("summary", "The " + (all.size() - shown) + " before these"),
                                Notice.list(all.subList(shown, all.size()), words())));
    }

    private Html sensors(WallView shown) {
        return Html.of("ul.sensors", Html.each(shown.sensors(), sensor -> {
            SensorHealth health = sensor.health();
            boolean lying =
                    sensor.values().stream().anyMatch(value -> shown.lying().contains(value.measurand()));
            SensorWord word = SensorWord.of(
                    !health.ok(),
                    lying,
                    !sensor.values().isEmpty(),
                    health.status().batteryLow());
            boolean known = standpoint.current().isPresent() || word != SensorWord.WORKS;
            String tone =
                    word == SensorWord.WORKS ? (known ? "calm" : "blind") : word == SensorWord.FAILED ? "harm" : "mind";
            OptionalDouble battery = health.status().batteryPct();
            return Html.of(
                    "li",
                    Html.of("b", health.sensor() + " "),
                    Html.of("span.chip." + tone, known ? word.text() : "not known"),
                    battery.isPresent()
                            ? Html.of("small", " battery " + percent(battery.getAsDouble() / 100))
                            : Html.NOTHING,
                    Html.of("table", Html.each(sensor.values(), this::row)));
        }));
    }

    private Html row(SensorView.LastValue value) {
        return Html.of(
                "tr",
                Html.of("td", value.measurand().words()),
                Html.of("td.number", value.measurand().amount(value.value()).replace('-', '−')),
                Html.of("td.number", Times.ago(age.plusSeconds((long) value.ageS()))));
    }

    private List<Item> confidence() {
        List<Item> items = new ArrayList<>();
        standpoint.current().filter(state -> state.level() != Level.UNKNOWN).ifPresent(state -> {
            items.add(
                    Standpoint.troubles(state).isEmpty() || Answers.lacksRain(state)
                            ? rain(state)
                            : new Item("Inputs", true, "Not all is well. The doubts are at the top of this page."));
            if (state.text(Figure.RAIN_SOURCE).equals(RainSource.GAUGE.key())
                    && !site.exposure().face().isLevel()
                    && site.weather().isEmpty()
                    && !site.sensors().channels().contains(Channel.WIND_DIRECTION)) {
                items.add(new Item(
                        "Wind", true, "Its direction is not measured, so all rain is assumed to blow onto the face."));
            }
            if (state.isTrue(Figure.SETTLING)) {
                items.add(new Item(
                        "Moisture",
                        true,
                        "The wall is still settling: its first moisture is a guess, and shapes the figures."));
            }
            if (state.isTrue(Figure.COVERED)) {
                items.add(new Item(
                        "Cover",
                        true,
                        "The model takes the wall to be covered. If the cover is off, run “frostwatch uncover”."));
            }
            if (!List.of("", "synchronised").contains(state.text(Figure.CLOCK))) {
                items.add(new Item("Clock", true, "It is not known to be synchronised, so the times here may be off."));
            }
            range(
                            Optional.of(state),
                            Figure.DAMAGE_MAX_LOW,
                            Figure.DAMAGE_MAX_HIGH,
                            damage -> Wording.number(damage, 2))
                    .ifPresent(range -> items.add(new Item("Damage", true, "It is " + range + "." + lateVariation())));
        });
        Warnings.beforeRunning(site).forEach(warning -> items.add(new Item("Site file", true, warning)));
        items.add(ConfidenceSection.model());
        return items;
    }

    private String lateVariation() {
        return view.flatMap(WallView::variedSince)
                .map(since -> " They share this wall's past up to " + words().day(since)
                        + ", so the range may be too narrow. The command “frostwatch recompute --ensemble”"
                        + " varies them from the start.")
                .orElse("");
    }

    private static Item rain(PublishedState state) {
        return switch (Keyed.find(RainSource.class, state.text(Figure.RAIN_SOURCE))
                .orElse(RainSource.NONE)) {
            case NONE ->
                new Item(
                        "Rain",
                        true,
                        "There is no trusted rain input, so the model cannot tell whether the wall is wet."
                                + " Go by the load if soaked.");
            case FEED ->
                new Item("Rain", true, "It is the weather service's estimate for the area, and not measured here.");
            default ->
                state.isTrue(Figure.GENERATED)
                        ? new Item(
                                "Weather",
                                true,
                                "Some or all of it is generated, and its water and damage are no real wall's.")
                        : new Item("Rain", false, "It is measured at the site.");
        };
    }
}
