package org.frostwatch.agent.monitor.calibration;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlEditor;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.monitor.site.SiteSources;

/** A site file on its way from its guesses to what calibration found. It keeps the user's comments and other keys. */
public final class FittedFile {
    /** The first line of each file that calibration writes. */
    public static final String HEADING =
            "# Written by `frostwatch calibrate`. The tables named fitted give the source of each value that it set.";

    private static final List<String> WALL = List.of("wall");
    private static final List<String> ENSEMBLE = List.of("ensemble");

    private final TomlEditor editor;
    private final Path path;
    private final Site guess;
    private final boolean wasFitted;

    /** Takes any earlier fit out, so that no probe counts twice: as data, and within the guess. */
    FittedFile(Site original, Path path) {
        this.path = path;
        editor = new TomlEditor(original.source());
        List<List<String>> tables = new ArrayList<>(List.of(WALL, ENSEMBLE));
        editor.namesIn("material").forEach(name -> tables.add(List.of("material", name)));
        boolean any = false;
        for (List<String> table : tables) {
            any |= editor.removeFitted(table);
        }
        wasFitted = any;
        editor.put(
                List.of("agent", "database"),
                original.database().toAbsolutePath().toString());
        guess = any ? site() : original;
    }

    Site guess() {
        return guess;
    }

    boolean wasFitted() {
        return wasFitted;
    }

    /** The site as the file now stands. */
    Site site() {
        String text = editor.text().replace(HEADING + "\n", "").replace(HEADING + "\r\n", "");
        return SiteFile.parse(
                new TomlDocument(path, HEADING + (text.contains("\r\n") ? "\r\n" : "\n") + text, Map.of()));
    }

    void put(WallFit fit) {
        for (Estimate estimate : fit.estimates()) {
            Unknown unknown = estimate.unknown();
            if (estimate.isFitted()) {
                describe(unknown.material());
                editor.putFitted(
                        unknown.table(),
                        unknown.property().key(),
                        estimate.value(),
                        source(fit.of(unknown.property().aspect).orElseThrow()));
            }
        }
        fit.of(FitProperty.EXPOSURE).ifPresent(each -> putSpread(SiteSources.EXPOSURE_SPREAD, each, fit));
        fit.of(FitProperty.ABSORPTION).ifPresent(each -> putSpread(SiteSources.ABSORPTION_SPREAD, each, fit));
    }

    /** The failure strain moves with the strength, as in the ensemble, unless it was measured and still suits. */
    void put(StrengthBound bound) {
        bound.correctedPa().ifPresent(strengthPa -> {
            MaterialSpec material = bound.material();
            List<String> table = List.of("material", material.name());
            String source = bound.kind() == StrengthBound.Kind.STRONGER
                    ? "at least the modelled load that it had borne when it was found sound on "
                            + day(bound.sound().orElseThrow().found())
                    : "under the modelled load that it had borne when it was found damaged on "
                            + day(bound.damaged().orElseThrow().found());
            describe(material.name());
            editor.putFitted(table, Property.TENSILE_STRENGTH.key(), strengthPa, source);
            double strain = material.get(Property.FAILURE_STRAIN);
            if (!material.source(Property.FAILURE_STRAIN).isMeasuredHere()
                    || strain <= strengthPa / material.get(Property.YOUNGS_MODULUS)) {
                editor.putFitted(
                        table,
                        Property.FAILURE_STRAIN.key(),
                        Property.FAILURE_STRAIN.clamp(Numbers.significant(strain * strengthPa / bound.strengthPa(), 4)),
                        "scaled with the strength, which is " + source);
            }
        });
    }

    /** A spread that the user wrote stays, unless the probes have something to say of it. */
    private void putSpread(String key, Estimate estimate, WallFit fit) {
        boolean informed = estimate.isFitted() || estimate.kind() == Estimate.Kind.GUESS_KEPT;
        if (informed || (estimate.kind() != Estimate.Kind.FIXED && !editor.has(List.of("ensemble", key)))) {
            editor.putFitted(
                    ENSEMBLE,
                    key,
                    Math.min(1, Numbers.round(estimate.ensembleSpread(), 2)),
                    informed
                            ? "what is left uncertain by "
                                    + evidence(fit.of(Aspect.MOISTURE).orElseThrow())
                            : "assumed: that of a guess which no probe has narrowed");
        }
    }

    /** A built-in material gets a table of its own name, which makes it the base. */
    private void describe(String material) {
        if (!material.isEmpty() && !editor.has(List.of("material", material))) {
            editor.put(List.of("material", material, "base"), material);
        }
    }

    private String source(AspectFit fit) {
        return (fit.kind() == AspectFit.Kind.UNPROVEN ? "fitted, without proof, to " : "fitted to ") + evidence(fit);
    }

    private String evidence(AspectFit fit) {
        String period = day(fit.from()).equals(day(fit.to()))
                ? "on " + day(fit.from())
                : "from " + day(fit.from()) + " to " + day(fit.to());
        return fit.probes().stream().map(Probe::words).collect(Collectors.joining(", ")) + ", " + period;
    }

    private String day(Instant time) {
        return LocalDate.ofInstant(time, guess.zone()).toString();
    }
}
