package org.frostwatch.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.daemon.backup.LockedDatabase;
import org.frostwatch.agent.daemon.backup.Restoration;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.format.SummaryText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Brings back a backup, with all that can be read of the present database.")
final class RestoreCommand extends BaseCommand {
    @Parameters(paramLabel = "BACKUP", arity = "0..1", description = "The backup. By default the newest sound one.")
    private @Nullable Path named;

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--backup-only", description = "Leave out the readings and events that the backup lacks.")
    private boolean backupOnly;

    @Override
    void run(Terminal terminal) throws IOException {
        Path file = target.database();
        if (named != null) {
            requireBackup(named, file);
        }
        Site site = target.configured().orElseGet(() -> storedSite(file));
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        Optional<UserPrincipal> owner = ownerOf(Files.exists(file) ? file : folder);
        try (var database = new LockedDatabase(site, file, store -> {})) {
            Path backup = named != null ? named : newest(database);
            requireSite(backup, site);
            requireReplaceable(database, site);
            Restoration done = database.replace(Optional.of(backup), "replaced", !backupOnly);
            terminal.out().println(SummaryText.plain(done.describe(site.zone())));
            // A restore under sudo must leave files that the service's own user can write.
            owner.ifPresent(user ->
                    List.of(database.file(), Path.of(database.file() + ".lock")).forEach(each -> give(each, user)));
        }
    }

    private static void requireBackup(Path backup, Path database) throws IOException {
        if (!Files.isRegularFile(backup)) {
            throw new BadInputException("there is no backup " + backup + ". Check the path.");
        }
        if (Files.exists(database) && Files.isSameFile(backup, database)) {
            throw new BadInputException(backup + " is the database itself. Name one of its .backup files.");
        }
        DatabaseFile.damageInDepth(backup).ifPresent(damage -> {
            throw new BadInputException(
                    backup + " is no sound backup (" + damage + "). Try the one that ends in .backup-older.");
        });
    }

    private static Path newest(LockedDatabase database) {
        return database.backups()
                .best()
                .orElseThrow(() -> new BadInputException("there is no sound backup of " + database.file() + " in "
                        + database.backups().folder() + ". Mount its disk, or name the backup's file."));
    }

    private Site storedSite(Path database) {
        return Stream.concat(Stream.ofNullable(named), Stream.of(database))
                .flatMap(file -> DatabaseFile.siteFile(file).stream())
                .findFirst()
                .map(SiteFile::parse)
                .orElseThrow(() -> new BadInputException(database + " cannot tell where its backups are."
                        + " Name the site file with --config, or the backup's file."));
    }

    private static void requireReplaceable(LockedDatabase database, Site site) {
        Path file = database.file();
        if (Files.exists(file)) {
            if (DatabaseFile.damage(file).isPresent() && !database.isOurs()) {
                throw new BadInputException(file + " is not a Frostwatch database, and is left alone. Check the path.");
            }
            requireSite(file, site);
        }
    }

    private static void requireSite(Path file, Site site) {
        DatabaseFile.siteId(file).filter(id -> !site.owns(id)).ifPresent(id -> {
            throw new BadInputException(
                    file + " belongs to the site \"" + id + "\", not to \"" + site.id() + "\". Nothing was changed.");
        });
    }

    private static Optional<UserPrincipal> ownerOf(Path file) {
        try {
            return Optional.of(Files.getOwner(file));
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }

    private static void give(Path file, UserPrincipal user) {
        try {
            Files.setOwner(file, user);
        } catch (IOException | UnsupportedOperationException notRoot) {
            // Only root gives files away, and anybody else has made them for their own use.
        }
    }
}
