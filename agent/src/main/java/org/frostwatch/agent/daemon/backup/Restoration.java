package org.frostwatch.agent.daemon.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Salvage;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;

/**
 * A database replaced by a backup, with the old file kept beside it. The new file is built under another name, so a
 * power cut leaves the old database or all of the new one.
 *
 * @param backup absent if there was none, and the new database began empty
 * @param backedUpUntil the time of the backup's last reading
 * @param setAside where the old file now is
 */
public record Restoration(
        Optional<Path> backup,
        Optional<Instant> backedUpUntil,
        Optional<Path> setAside,
        Optional<Salvage.Result> salvaged) {
    /** The label of a file that the agent set aside by itself. */
    public static final String DAMAGED = "damaged";

    /** The last of them is overwritten, or a dying card would be filled with copies. */
    private static final int MOST_DAMAGED_KEPT = 5;

    /**
     * The caller holds the agent's lock, and has the database closed.
     *
     * @param label what is added to the old file's name
     * @param salvage whether the old file's readings are carried over
     */
    public static Restoration run(Path database, Optional<Path> backup, String label, boolean salvage) {
        Path building = Path.of(database + ".restoring");
        try {
            Optional<Instant> until;
            Optional<Salvage.Result> salvaged;
            try {
                Store.deleteFiles(building);
                if (backup.isPresent()) {
                    DatabaseFile.copy(backup.get(), building);
                }
                try (Store store = Store.underLock(building)) {
                    until = store.readingTable().end();
                    // The gauge's total of a week ago would turn a week of rain into one downpour.
                    store.settings().put(Settings.Memo.RAIN_TOTALS, "");
                    salvaged = salvage && Files.exists(database)
                            ? Optional.of(Salvage.run(database, store))
                            : Optional.empty();
                }
                // Closing folds the log into the file, and says nothing if the disk is too full for that.
                if (Files.exists(Path.of(building + "-wal"))) {
                    throw new IOException("the new file could not be completed. Is the disk full?");
                }
                Files.move(building, ready(database), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Store.deleteFiles(building);
            }
            return new Restoration(backup, until, swap(database, label), salvaged);
        } catch (IOException e) {
            throw new FailureException("cannot restore " + database + ": " + Causes.describe(e), e);
        }
    }

    /** Completes a replacement that a power cut interrupted. */
    static void resume(Path database) {
        try {
            if (isPending(database)) {
                swap(database, "replaced");
            }
        } catch (IOException e) {
            throw new FailureException("cannot restore " + database + ": " + Causes.describe(e), e);
        }
    }

    static boolean isPending(Path database) {
        return Files.exists(ready(database));
    }

    /** In sentences. */
    public String describe(ZoneId zone) {
        var text = new StringJoiner(" ");
        text.add(backup.map(file -> "The backup " + file + " was restored"
                        + backedUpUntil
                                .map(time -> ", with readings up to " + Times.local(time, zone))
                                .orElse("") + ".")
                .orElse("There was no sound backup, so a new database was begun."));
        salvaged.ifPresent(result -> text.add(Numbers.count(result.readings(), "more reading")
                + " came from the old file"
                + (result.whole() ? ", and none was lost." : "; others could not be read, and may leave a gap.")));
        setAside.ifPresent(file -> text.add("The old file is kept as " + file + "."));
        return text.toString();
    }

    /** Makes renames last. */
    static void sync(Path folder) {
        try (var channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException notOnThisSystem) {
            // Windows cannot open a folder, and needs no such step.
        }
    }

    private static Optional<Path> swap(Path database, String label) throws IOException {
        Path aside = Path.of(database + "." + label);
        for (int n = 2; Files.exists(aside); n++) {
            aside = Path.of(database + "." + label + "-" + n);
            if (label.equals(DAMAGED) && n == MOST_DAMAGED_KEPT && Files.exists(aside)) {
                Store.deleteFiles(aside);
            }
        }
        // The old log goes first, since SQLite would apply it to the new file.
        for (String suffix : List.of("-wal", "-shm", "")) {
            if (Files.exists(Path.of(database + suffix))) {
                Files.move(Path.of(database + suffix), Path.of(aside + suffix), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.move(ready(database), database, StandardCopyOption.ATOMIC_MOVE);
        sync(requireNonNull(database.toAbsolutePath().getParent()));
        return Optional.of(aside).filter(Files::exists);
    }

    private static Path ready(Path database) {
        return Path.of(database + ".restored");
    }
}
