package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.WallReport;
import org.frostwatch.agent.output.report.history.History;

/** A report that is gathered while a record is solved. Commands that write none never load the report's classes. */
final class ReportFile implements AutoCloseable {
    private final History history;
    private final OutputFile file;

    ReportFile(Path target, Site site, List<Path> inputs) {
        history = new History(site);
        file = OutputFile.open(target, inputs);
    }

    /** It must hear the record from its start. */
    Observer observer() {
        return history;
    }

    void finish(RecordSummary summary, Provenance provenance, Optional<String> forecast) throws IOException {
        WallReport.write(summary, history, provenance, forecast, file.writer());
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
