package org.frostwatch.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.sensitivity.Sensitivity;
import org.frostwatch.agent.monitor.sensitivity.Trials;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.report.Provenance;
import org.frostwatch.agent.output.report.WallReport;
import org.frostwatch.agent.output.report.history.History;
import org.jspecify.annotations.Nullable;

/** A report that is gathered while a record is solved. Commands that write none never load the report's classes. */
final class ReportFile implements AutoCloseable {
    private final Site site;

    private final OutputFile file;
    private @Nullable History history;
    private @Nullable Trials trials;

    ReportFile(Path target, Site site, List<Path> inputs) {
        this.site = site;

        file = OutputFile.open(target, inputs);
    }

    /** The trials are further walls, and a section is drawn from one more copy. */
    static void requireHeap(Site site, boolean withTrials, int copies) {
        site.requireHeap(Trials.most(site, withTrials), copies + 1);
    }

    /** It must hear the record from its start. */
    Observer observer(Archive archive, Set<Channel> channels, boolean withTrials) {
        history = new History(site, archive::events);
        trials = new Trials(site, archive, channels, withTrials);
        return Observer.all(List.of(history, trials));
    }

    /** Writes the page, and gives the warning that is due if the verdict depends on a guess. */
    Optional<String> finish(RecordSummary summary, Provenance provenance, Optional<String> forecast)
            throws IOException {
        Sensitivity sensitivity = requireNonNull(trials).finish(summary);
        WallReport.write(summary, requireNonNull(history), sensitivity, provenance, forecast, file.writer());
        file.commit();
        return sensitivity.flip();
    }

    @Override
    public void close() throws IOException {

        file.close();
    }
}
