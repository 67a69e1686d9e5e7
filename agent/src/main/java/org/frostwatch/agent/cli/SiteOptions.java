package org.frostwatch.agent.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a site file, a database, or both. A database alone brings the site file it was solved with. */
final class SiteOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "The site file.")
    private @Nullable Path config;

    @Option(names = "--db", paramLabel = "FILE", description = "The database, in place of the site file's.")
    private @Nullable Path db;

    private @Nullable Site configured;

    /** The site file that was named, if any. */
    Optional<Site> configured() {
        if (configured == null && config != null) {
            configured = SiteFile.read(config);
        }
        return Optional.ofNullable(configured);
    }

    Optional<Path> namedDatabase() {
        return Optional.ofNullable(db);
    }

    Path database() {
        return namedDatabase()
                .or(() -> configured().map(Site::database))
                .orElseThrow(
                        () -> new BadInputException("name the site file with --config, or the database with --db."));
    }

    /** The files that no output may overwrite. */
    List<Path> files() {
        return Stream.of(
                        Optional.ofNullable(config),
                        namedDatabase(),
                        configured().map(Site::database))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The site for a database, which must not be another site's: its readings would be mixed with ours for good. */
    Site siteFor(Store store) {
        Site site = anySiteFor(store);
        String stored = store.settings().siteId().orElse(site.id());
        if (!site.owns(stored)) {
            throw new BadInputException(store.file() + " belongs to the site \"" + stored + "\", not to \"" + site.id()
                    + "\". Name another database or, if the site was renamed,"
                    + " run `frostwatch recompute` with this site file.");
        }
        return site;
    }

    Site anySiteFor(Store store) {
        return configured()
                .or(() -> store.settings().siteFile().map(SiteFile::parse))
                .orElseGet(SiteFile::defaults);
    }
}
