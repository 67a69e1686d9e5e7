package org.frostwatch.agent.cli;

import picocli.CommandLine.Option;

/** The option that leaves "What decides this" out of a report. */
final class SensitivityFlag {
    @Option(names = "--no-sensitivity", description = "Leave \"What decides this\" out of the report. Faster.")
    private boolean unwanted;

    boolean isWanted() {
        return !unwanted;
    }
}
