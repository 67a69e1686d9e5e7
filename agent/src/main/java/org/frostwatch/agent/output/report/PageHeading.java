package org.frostwatch.agent.output.report;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.load.OuterFace;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.wall.Shape;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;

/** The top of a page: which wall, which record, and whether its weather was real. */
public final class PageHeading {
    private static final int LAYERS_NAMED = 4;

    private PageHeading() {}

    public static Html of(String kind, String title, String subject, RecordSummary summary) {
        RecordTotals totals = summary.totals();
        var words = new Wording(summary.site().zone());
        String record = totals.firstSample()
                .map(first -> words.days(first, totals.lastSample().orElse(first)) + " · "
                        + Numbers.count(totals.get(RecordTotals.Count.SAMPLES), "sample") + " · times in "
                        + words.zoneName())
                .orElse("No samples yet");
        long generated = totals.get(RecordTotals.Count.GENERATED_SAMPLES);
        String warning = (generated == totals.get(RecordTotals.Count.SAMPLES) ? "The" : "Part of the")
                + " weather is generated, not measured. This page describes no real event.";
        return of(kind, title, List.of(subject, record), generated == 0 ? "" : warning);
    }

    public static Html of(String kind, String title, List<String> about, String warning) {
        return Html.of(
                "header",
                Html.of("p.kind", "Frostwatch · " + kind),
                Html.of("h1", Texts.clipped(title, 200)),
                Html.each(about, line -> Html.of("p.about", line)),
                warning.isEmpty() ? Html.NOTHING : Html.of("p.generated", warning));
    }

    /** The wall in a line. */
    public static String wall(Site site) {
        WallSpec wall = site.wall();
        List<String> parts = wall.shape() instanceof Shape.Drawn
                ? wall.materials().stream().map(PageHeading::name).toList()
                : wall.layers().stream()
                        .map(layer -> Numbers.plain(layer.thicknessMm()) + "\u00a0mm of " + name(layer.material())
                                + (layer.replaced().isEmpty()
                                        ? ""
                                        : " (later " + name(layer.materialAt(Instant.MAX)) + ")"))
                        .toList();
        OuterFace face = site.exposure().face();
        OptionalDouble azimuth = face.isLevel() ? OptionalDouble.empty() : face.azimuthDeg();
        return (wall.freeStanding() ? "A free-standing " : "A ")
                + (wall.isFlat() ? "wall of " : wall.shape() instanceof Shape.Corner ? "corner of " : "section of ")
                + parts.stream().limit(LAYERS_NAMED).collect(Collectors.joining(", "))
                + (parts.size() > LAYERS_NAMED ? " and " + (parts.size() - LAYERS_NAMED) + " more" : "")
                + (azimuth.isPresent() ? ", facing " + Wording.direction(azimuth.getAsDouble()) : "")
                + (face.tiltDeg() == OuterFace.UPRIGHT_DEG
                        ? ""
                        : face.isLevel()
                                ? ", lying level"
                                : ", tilted " + Numbers.plain(face.tiltDeg()) + "° from the level")
                + (face.roofRunoff() > 0 ? ", under water from a roof" : "");
    }

    static String name(MaterialSpec material) {
        return Texts.clipped(material.name(), 60);
    }
}
