package org.frostwatch.agent.daemon.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.monitor.site.Site;

/**
 * The backups of one database, named {@code SITE.FILE.IDENTITY.backup} and {@code ….backup-older}. The identity keeps
 * an empty database on a new card from overwriting the backups of the winter before.
 */
public final class Backups {
    private static final String NEWEST = ".backup";
    private static final String OLDER = ".backup-older";

    /** A backup must never be what fills the disk. */
    private static final long SPARE_BYTES = 20_000_000;

    private final Path database;
    private final Path folder;
    private final String prefix;

    public Backups(Site site, Path database) {
        this.database = database;
        folder = site.operation()
                .backupFolder()
                .orElse(requireNonNull(database.toAbsolutePath().getParent()));
        prefix = site.id() + "." + database.getFileName() + ".";
    }

    public Path folder() {
        return folder;
    }

    /** The latest backup of each database that has stood at this path, the newest first. */
    public List<Path> latestOfEach() {
        try (Stream<Path> files = Files.list(folder)) {
            Pattern name = Pattern.compile(Pattern.quote(prefix) + "[0-9a-f]{8}\\.backup(-older)?");
            return files.filter(
                            file -> name.matcher(file.getFileName().toString()).matches())
                    .filter(file -> file.toString().endsWith(NEWEST) || !Files.exists(withSuffix(file, NEWEST)))
                    .sorted(Comparator.comparing((Path file) -> takenAt(file).orElse(Instant.MIN))
                            .reversed())
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    /** The newest backup that is sound, or else the one before it. */
    public Optional<Path> best() {
        return latestOfEach().stream()
                .limit(1)
                .flatMap(file -> Stream.of(withSuffix(file, NEWEST), withSuffix(file, OLDER)))
                .filter(Backups::isSound)
                .findFirst();
    }

    public Optional<Instant> takenAt(String identity) {
        return takenAt(folder.resolve(prefix + identity + NEWEST));
    }

    public static Optional<Instant> takenAt(Path backup) {
        try {
            return Optional.of(Files.getLastModifiedTime(backup).toInstant());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Why no backup could be written now, if that can be told without trying. */
    public Optional<String> obstacle() {
        // It is never created, since an unplugged disk would then be replaced by a folder on the card.
        if (!Files.isDirectory(folder)) {
            return Optional.of("the folder " + folder + " is not there. Create it, or plug in and mount its disk.");
        }
        if (!Files.isWritable(folder)) {
            return Optional.of("the folder " + folder + " cannot be written. Give it to the user that runs the agent.");
        }
        long neededBytes = database.toFile().length() + SPARE_BYTES;
        return folder.toFile().getUsableSpace() < neededBytes
                ? Optional.of(
                        "a backup needs " + neededBytes / 1_000_000 + " MB free in " + folder + ". Make room there.")
                : Optional.empty();
    }

    /** The older backup is given up only once the new one has been written and read back. */
    void take(String identity, Instant now) throws IOException {
        Path newest = folder.resolve(prefix + identity + NEWEST);
        Path partial = withSuffix(newest, ".backup-partial");
        try {
            DatabaseFile.copy(database, partial);
            Optional<String> damage = DatabaseFile.damage(partial);
            if (damage.isPresent()) {
                throw new IOException("the copy does not read back: " + damage.get());
            }
            Files.setLastModifiedTime(partial, FileTime.from(now));
            if (Files.exists(newest)) {
                Files.move(newest, withSuffix(newest, OLDER), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(partial, newest, StandardCopyOption.ATOMIC_MOVE);
            Restoration.sync(folder);
        } finally {
            Store.deleteFiles(partial);
        }
    }

    private static boolean isSound(Path backup) {
        try {
            return Files.isRegularFile(backup)
                    && DatabaseFile.damageInDepth(backup).isEmpty();
        } catch (StoreException | BadInputException unusable) {
            return false;
        }
    }

    private static Path withSuffix(Path backup, String suffix) {
        String name = backup.toString();
        return Path.of(name.substring(0, name.lastIndexOf(NEWEST)) + suffix);
    }
}
