package org.frostwatch.agent.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.monitor.pipeline.Release;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.HtmlTable;
import org.frostwatch.agent.output.report.page.Sha256;

/** The end of a page: its terms, and all that is needed to make it again. */
public final class InputsSection {
    private static final int MOST_FILES = 100;
    private static final int MOST_MATERIALS = 8;
    private static final int MOST_WARNINGS = 40;
    private static final int SITE_CHARACTERS = 24_000;

    private record Fact(String name, String value) {}

    private InputsSection() {}

    public static Html terms() {
        var terms = List.of(
                new Fact(
                        "Wet frost",
                        "A time in which ice fills at least 5 % of the pores somewhere. It lasts until all"
                                + " ice is gone."),
                new Fact(
                        "Ice dose",
                        "The share of the pores that ice filled, summed over all wet frosts at the worst"
                                + " depth. It needs no strength, ranks walls and winters, and has no threshold."),
                new Fact(
                        "Strength needed",
                        "The tensile strength with which the most loaded layer would not have cracked."),
                new Fact(
                        "Damage",
                        "The share of its stiffness that the material has lost in the model, from 0 (sound)"
                                + " to 1 (broken). It never heals, until a repair is recorded."),
                new Fact(
                        "Ice load",
                        "The stress from ice in the pores as a share of the tensile strength, at the worst"
                                + " point. It is a steadier figure than damage. Its key in data files is"
                                + " “utilisation”."),
                new Fact("If soaked", "The ice load that the same cold would cause in a wall full of water."),
                new Fact("Saturation", "Water and ice, as a share of what the material soaks up by itself."),
                new Fact("Driving rain", "The rain that wind carries onto the face. 1 mm is 1 litre per m²."),
                new Fact(
                        "Cycle",
                        "A fall below −0.5 °C and a return above +0.5 °C, at the depth that has the most."
                                + " It is critical if ice formed while it was over its critical saturation."));
        return Html.section("terms", "Terms", facts("dl", terms));
    }

    /** Sites may share a file or a material, which is then given once. */
    public static Html of(List<Site> sites, Provenance provenance) {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Version", "Frostwatch " + Release.version()),
                new Fact("Command", Texts.clipped(command(provenance.command()), 2000))));
        provenance
                .database()
                .ifPresent(file -> facts.add(new Fact(
                        "Database",
                        Texts.clipped(file.toString(), 200) + ": “frostwatch export” writes its record as a log")));
        provenance.logs().stream().limit(MOST_FILES).forEach(file -> facts.add(new Fact("Log", describe(file))));
        if (provenance.logs().size() > MOST_FILES) {
            facts.add(new Fact("Log", "and " + (provenance.logs().size() - MOST_FILES) + " more"));
        }
        List<TomlDocument> files = sites.stream().map(Site::source).distinct().toList();
        files.stream()
                .flatMap(file -> file.attachments().entrySet().stream())
                .limit(MOST_FILES)
                .forEach(data -> facts.add(
                        new Fact("Data file", Texts.clipped(data.getKey(), 200) + ", " + Sha256.hex(data.getValue()))));
        List<MaterialSpec> materials = materials(sites);
        return Html.section(
                "inputs",
                "To reproduce this",
                facts("dl.exact", facts),
                Html.each(files, file -> siteFile(file, SITE_CHARACTERS / files.size())),
                Html.each(materials.stream().limit(MOST_MATERIALS).toList(), InputsSection::material),
                materials.size() > MOST_MATERIALS
                        ? Html.note("“frostwatch materials” gives the values of the other materials.")
                        : Html.NOTHING,
                Html.note("The model is that of J. Sýkora, “Modeling of Degradation Processes in Historical"
                        + " Mortars”. The charts are drawn with uPlot, whose MIT licence is in this file."));
    }

    static List<MaterialSpec> materials(List<Site> sites) {
        return sites.stream()
                .flatMap(site -> site.wall().materials().stream())
                .distinct()
                .toList();
    }

    public static Html warnings(List<String> ofLogs, List<String> ofRecord) {
        List<String> all = Stream.concat(ofLogs.stream(), ofRecord.stream()).toList();
        List<String> shown = new ArrayList<>();
        all.stream().limit(MOST_WARNINGS).forEach(text -> shown.add(Texts.clipped(text, 500)));
        if (all.size() > MOST_WARNINGS) {
            shown.add("And " + (all.size() - MOST_WARNINGS) + " more, which the command printed.");
        }
        return all.isEmpty() ? Html.NOTHING : Html.join(Html.of("h3", "Assumptions and warnings"), Html.list(shown));
    }

    private static Html facts(String selector, List<Fact> facts) {
        return Html.of(
                selector, Html.each(facts, fact -> Html.join(Html.of("dt", fact.name), Html.of("dd", fact.value))));
    }

    private static Html siteFile(TomlDocument file, int most) {
        if (file.text().isEmpty()) {
            return Html.of("p", "There was no site file, so every key has its default.");
        }
        return Html.of(
                "details",
                Html.of("summary", "Site file " + Texts.clipped(file.path().toString(), 200)),
                Html.preformatted(Texts.clipped(file.text(), most)),
                file.text().length() > most
                        ? Html.note("It is cut short here. The whole text has "
                                + Sha256.hex(file.text().getBytes(UTF_8)) + ".")
                        : Html.NOTHING);
    }

    private static Html material(MaterialSpec material) {
        return Html.of(
                "details",
                Html.of("summary", "Material " + PageHeading.name(material)),
                new HtmlTable<>(material.entries())
                        .label("Key", MaterialSpec.CitedValue::key)
                        .text("Value", entry -> Texts.clipped(entry.value(), 160))
                        .text("Source", entry -> Texts.clipped(entry.source().text(), 160))
                        .html());
    }

    /** As a POSIX shell would take it. */
    private static String command(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "frostwatch ", ""));
    }

    /** A pipe cannot be read twice, and a log may have been moved while it was solved. */
    private static String describe(Path file) {
        String name = Texts.clipped(file.toString(), 200);
        try {
            return Files.isRegularFile(file) ? name + ", " + Sha256.hex(file) : name + ", read as a stream";
        } catch (IOException e) {
            return name + ", which could not be read again for its checksum";
        }
    }
}
