package org.frostwatch.agent.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.format.SummaryText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "materials", description = "Lists the materials, or says where each number of one comes from.")
final class MaterialsCommand extends BaseCommand {
    private static final int WIDTH = 100;
    private static final String ROW = "%-29s %8s %7s %11s %9s  %s%n";

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The material to show in full.")
    private @Nullable String name;

    @Option(names = "--config", paramLabel = "FILE", description = "A site file, whose own materials are shown too.")
    private @Nullable Path config;

    @Override
    void run(Terminal terminal) {
        MaterialCatalog catalog =
                MaterialCatalog.of((config == null ? SiteFile.defaults() : SiteFile.read(config)).source());
        if (name == null) {
            list(catalog, terminal.out());
            return;
        }
        MaterialSpec material = catalog.named(name);
        show(material, terminal.out());
        material.warnings().forEach(terminal::warn);
    }

    private static void list(MaterialCatalog catalog, PrintWriter out) {
        out.printf(ROW, "", "porosity", "holds", "absorbs", "strength", "");
        out.printf(ROW, "", "", "kg/m³", "kg/(m²√s)", "MPa ", "");
        for (String each : catalog.names()) {
            MaterialSpec material = catalog.named(each);
            out.printf(
                    ROW,
                    SummaryText.plain(each),
                    cell(material, Property.POROSITY, 1),
                    cell(material, Property.FREE_SATURATION, 1),
                    cell(material, Property.ABSORPTION, 1),
                    cell(material, Property.TENSILE_STRENGTH, 1e6),
                    SummaryText.plain(material.description()));
        }
        out.println("\n* assumed, not measured. Strength decides the damage figure, so measure it if you can.");
        catalog.named(MaterialCatalog.DEFAULT).rankingCaution().ifPresent(out::println);
        out.println("`frostwatch materials NAME` gives every value with its source.");
    }

    private static String cell(MaterialSpec material, Property property, double unit) {
        return Numbers.plain(Numbers.round(material.get(property) / unit, 4))
                + (material.source(property).assumed() ? "*" : " ");
    }

    /** As lines of a site file, so that they can be copied into one. */
    private static void show(MaterialSpec material, PrintWriter out) {
        out.println(SummaryText.plain("# " + material.name() + ": " + material.description()));
        for (MaterialSpec.CitedValue entry : material.entries()) {
            String line = entry.key() + " = " + entry.value();
            String source = "# " + SummaryText.plain(entry.source().text());
            if (entry.value().startsWith("[")) {
                out.println("\n" + source);
                out.println(line.replaceAll("\\G(.{1," + WIDTH + "}(?:\\],|$)) ?", "$1\n  ")
                        .strip());
            } else {
                out.printf("%-33s %s%n", line, source);
            }
        }
    }
}
