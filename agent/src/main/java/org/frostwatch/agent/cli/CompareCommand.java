package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Snapshot;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.model.wall.Joint;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.compare.Comparison;
import org.frostwatch.agent.output.report.compare.ComparisonReport;
import org.frostwatch.agent.output.report.compare.ComparisonText;
import org.frostwatch.agent.output.report.compare.Variant;
import org.frostwatch.agent.output.report.compare.VariantGrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Solves the same weather for several site files, materials, joints or directions, and ranks them.")
final class CompareCommand extends BaseCommand {
    @Parameters(paramLabel = "LOG", arity = "0..*", description = "The weather, as for `replay`.")
    private List<String> files = List.of();

    @Option(
            names = "--db",
            paramLabel = "FILE",
            description = "Take the weather from this database, which is only read.")
    private @Nullable Path db;

    @Option(names = "--config", paramLabel = "FILE", description = "A site file. Give it once for each wall.")
    private List<Path> configs = new ArrayList<>();

    @Option(names = "--material", paramLabel = "NAME", split = ",", description = "Materials to try in one layer.")
    private List<String> materials = new ArrayList<>();

    @Option(
            names = "--joint",
            paramLabel = "MORTAR",
            split = ",",
            description = "Mortars to try as the joints of the stone or brick.")
    private List<String> joints = new ArrayList<>();

    @Option(names = "--joint-mm", paramLabel = "MM", description = "The joints' width; by default 10.")
    private @Nullable Double jointMm;

    @Option(
            names = "--layer",
            paramLabel = "N",
            description = "The layer, from the outside in; by default 1, or for --joint the thickest.")
    private @Nullable Integer layer;

    @Option(
            names = "--azimuth",
            paramLabel = "DIRECTION",
            split = ",",
            description = "Directions to face: degrees, or N, NE, E and so on.")
    private List<String> azimuths = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Write the comparison as an HTML report.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private EnsembleFlag ensemble = new EnsembleFlag();

    @Mixin
    private LogFlags logFlags = new LogFlags();

    @Override
    void run(Terminal terminal) throws IOException, InterruptedException {
        if (db != null && (!files.isEmpty() || logFlags.files(files).findAny().isPresent())) {
            throw new BadInputException("give the weather either as logs or with --db, and not both.");
        }
        requireOneTrial();
        if (!files.isEmpty()) {
            VariantGrid choices = choices(SiteFile::defaults);
            List<Variant> variants = choices.variants();
            try (Logs logs = logFlags.read(files, Optional.of(choices.sites().get(0)), terminal.in())) {
                compare(terminal, choices, variants, logs, logs.channels(), logFlags.warnings());
            }
            return;
        }
        db = Optional.ofNullable(db)
                .or(() -> configs.stream()
                        .findFirst()
                        .map(SiteFile::read)
                        .map(Site::database)
                        .filter(Files::isRegularFile))
                .orElseThrow(() -> new BadInputException("name the weather: logs, or a database with --db."));
        try (Store store = Store.beside(db)) {
            VariantGrid choices = choices(() -> new SiteOptions().anySiteFor(store));
            var weather = Snapshot.of(store);
            Set<Channel> channels = store.readingTable().channels();
            compare(terminal, choices, choices.variants(), weather, channels, List.of());
        }
    }

    private void requireOneTrial() {
        if (layer != null && materials.isEmpty() && joints.isEmpty()) {
            throw new BadInputException("--layer needs --material or --joint.");
        }
        if (!materials.isEmpty() && !joints.isEmpty()) {
            throw new BadInputException("give either --material or --joint, and not both.");
        }
        if (jointMm != null && (joints.isEmpty() || !(jointMm >= 1 && jointMm <= 100))) {
            throw new BadInputException("--joint-mm needs --joint, and a width from 1 to 100.");
        }
    }

    private VariantGrid choices(Supplier<Site> fallback) {
        Stream<Site> sites = configs.isEmpty()
                ? Stream.of(fallback.get())
                : configs.stream().distinct().map(SiteFile::read);
        return new VariantGrid(
                sites.map(ensemble::applyTo).toList(),
                (joints.isEmpty() ? materials : joints)
                        .stream().map(String::strip).distinct().toList(),
                layer == null ? OptionalInt.empty() : OptionalInt.of(layer),
                joints.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(jointMm == null ? Joint.USUAL_WIDTH_MM : jointMm),
                azimuths.stream().map(VariantGrid::azimuthDeg).distinct().toList());
    }

    private void compare(
            Terminal terminal,
            VariantGrid choices,
            List<Variant> variants,
            Archive weather,
            Set<Channel> channels,
            List<String> logWarnings)
            throws IOException, InterruptedException {
        LogFlags.requireAir(channels);
        variants.forEach(variant -> variant.site().requireSettingsFor(channels));
        List<String> warnings = new ArrayList<>(logWarnings);
        warnings.addAll(choices.warningsFor(channels));
        var provenance = new Provenance(
                words(), logFlags.files(files).toList(), Optional.ofNullable(db), List.copyOf(warnings), List.of());
        List<Path> inputs = Stream.of(
                        configs.stream(),
                        provenance.logs().stream(),
                        provenance.database().stream(),
                        choices.sites().stream().map(Site::database))
                .flatMap(Function.identity())
                .toList();
        try (OutputFile page = report == null ? null : OutputFile.open(report, inputs)) {
            Comparison comparison = Comparison.solve(
                    variants,
                    choices.cautions(variants),
                    weather,
                    done -> terminal.progress("solved " + done + " of " + variants.size() + " walls"));
            terminal.progress("");
            if (page != null) {
                ComparisonReport.write(comparison, provenance, page.writer());
                page.commit();
            }
            warnings.addAll(comparison.warnings());
            terminal.out().print(json ? ComparisonText.json(comparison, warnings) : ComparisonText.table(comparison));
            terminal.out().flush();
            warnings.forEach(terminal::warn);
        }
    }
}
