package org.frostwatch.agent.daemon.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.store.AgentLock;
import org.frostwatch.agent.adapter.store.DatabaseFile;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.monitor.site.Site;
import org.jspecify.annotations.Nullable;

/** The daemon's hold on its database. The lock lasts while the file is closed, damaged or replaced. */
public final class LockedDatabase implements AutoCloseable {
    private final Path file;
    private final Backups backups;
    private final Consumer<Store> vet;
    private final AgentLock lock;
    private volatile @Nullable Store store;

    /** Takes the lock. {@code vet} sees each store that is opened, and throws if it is the wrong one. */
    public LockedDatabase(Site site, Path named, Consumer<Store> vet) {
        lock = AgentLock.take(named);
        this.vet = vet;
        // A link to another disk must stay a link when the file is replaced.
        file = DatabaseFile.linkTarget(named);
        backups = new Backups(site, file);
    }

    /** Lets {@code status} see that an agent is running. */
    public void markWatched() {
        lock.markWatched();
    }

    public Path file() {
        return file;
    }

    public Backups backups() {
        return backups;
    }

    /** The store if it is open. Any thread may ask. */
    public Optional<Store> opened() {
        return Optional.ofNullable(store);
    }

    /** The store, which is opened or created if need be. */
    public Store open() {
        Store open = store;
        if (open == null) {
            Restoration.resume(file);
            // A file system's repair can leave an empty file, which SQLite would take for a new database.
            if (Files.exists(file)
                    && file.toFile().length() == 0
                    && !backups.latestOfEach().isEmpty()) {
                throw StoreException.damaged(file, "it is empty");
            }
            open = Store.underLock(file);
            try {
                vet.accept(open);
            } catch (RuntimeException e) {
                open.close();
                throw e;
            }
            store = open;
        }
        return open;
    }

    /** The newest backup, if the database itself is not there. */
    public Optional<Path> orphanedBackup() {
        return Files.exists(file) || Restoration.isPending(file)
                ? Optional.empty()
                : backups.latestOfEach().stream().findFirst();
    }

    /** Whether the file was meant to be a database, so that a mistyped --db never moves somebody's document. */
    public boolean isOurs() {
        return file.toString().matches("(?is).*\\.(db|sqlite3?)")
                || !backups.latestOfEach().isEmpty();
    }

    /** Sets the file aside, and puts the backup in its place. See {@link Restoration#run}. */
    public Restoration replace(Optional<Path> backup, String label, boolean salvage) {
        shut();
        Restoration.resume(file);
        return Restoration.run(file, backup, label, salvage);
    }

    public void shut() {
        Store open = store;
        store = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        try (lock) {
            shut();
        }
    }
}
