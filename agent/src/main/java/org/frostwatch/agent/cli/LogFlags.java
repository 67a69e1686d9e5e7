package org.frostwatch.agent.cli;

import java.io.InputStream;
import java.util.List;
import org.frostwatch.agent.log.LogOptions;
import org.frostwatch.agent.log.Logs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read logs. They win over the site file's {@code [log]} table. */
final class LogFlags {
    @Option(names = "--timezone", paramLabel = "ZONE", description = "Zone of stamps for which the file states none.")
    private @Nullable String timezone;

    /** Reads and merges the logs; {@code -} is standard input. */
    Logs read(List<String> logArguments, LogOptions fromSiteFile, InputStream stdin) {
        return Logs.read(
                logArguments, timezone == null ? fromSiteFile : fromSiteFile.with("timezone", timezone), stdin);
    }
}
