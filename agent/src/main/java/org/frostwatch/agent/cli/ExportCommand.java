package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.input.logfile.LogWriter;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes the stored readings and events as a log that `replay` reads.")
final class ExportCommand extends BaseCommand {
    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write; by default standard output.")
    private @Nullable Path out;

    @Option(
            names = "--vtk",
            paramLabel = "FILE",
            description = "Write a 2-D section's present fields instead, for ParaView.")
    private @Nullable Path vtk;

    @Override
    void run(Terminal terminal) throws IOException {
        try (Store store = Store.beside(target.database())) {
            if (vtk != null) {
                Site site = target.siteFor(store);
                try (var fields = new VtkFiles(vtk, Optional.empty(), site, target.files())) {
                    fields.finish(RecordSummary.ofStored(site, store).condition());
                }
            }
            if (out == null) {
                if (vtk == null) {
                    LogWriter.write(store, terminal.out());
                }
                return;
            }
            try (OutputFile file = OutputFile.open(out, target.files())) {
                LogWriter.write(store, file.writer());
                file.commit();
            }
        }
    }
}
