package org.frostwatch.agent.cli;

import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.monitor.site.Site;
import picocli.CommandLine.Option;

/** The option that carries the ensemble through a solve. */
final class EnsembleFlag {
    @Option(names = "--ensemble", description = "Also solve the ensemble of varied walls, and give ranges. Slower.")
    private boolean wanted;

    Site applyTo(Site site) {
        if (wanted && !site.withEnsemble().carriesEnsemble()) {
            throw new BadInputException("--ensemble needs a flat wall, and members above 0 under [ensemble].");
        }
        return wanted ? site.withEnsemble() : site;
    }
}
