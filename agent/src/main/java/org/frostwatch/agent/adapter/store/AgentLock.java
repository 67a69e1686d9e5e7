package org.frostwatch.agent.adapter.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;

/** The right to solve on one database. The system takes it back when the process ends, however that happens. */
public final class AgentLock implements AutoCloseable {
    /** Closing any handle on a file drops the process's lock on it, so a second taker here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final Set<Path> WATCHED = ConcurrentHashMap.newKeySet();

    /** The first byte is the right itself. The second says that its holder is {@code run}, and askers try only that. */
    private static final long WATCHING_BYTE = 1;

    private static final int TRIES = 20;

    private final Path file;
    private final FileChannel channel;

    private AgentLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static AgentLock take(Path database) {
        if (Files.isDirectory(database)) {
            throw new BadInputException(database + " is a folder. Name a file for the database.");
        }
        try {
            return tryTake(fileFor(database))
                    .orElseThrow(() -> new FailureException("another Frostwatch agent is already running on " + database
                            + ". Stop it first, or use another database. status, export, report, repair, cover and"
                            + " uncover work beside it."));
        } catch (IOException e) {
            throw BadInputException.forFile("write the database", database, e);
        }
    }

    /** Whether an agent watches the wall from this database; absent if this user cannot tell. It writes nothing. */
    public static Optional<Boolean> isWatched(Path database) {
        try {
            Path file = fileFor(database);
            if (HELD.contains(file) || Files.notExists(file)) {
                return Optional.of(WATCHED.contains(file));
            }
            try (var channel = FileChannel.open(file, StandardOpenOption.READ)) {
                return Optional.of(channel.tryLock(WATCHING_BYTE, 1, true) == null);
            }
        } catch (IOException refused) {
            return Optional.empty();
        }
    }

    /** Says so to those who ask, until it is closed. One of them may be holding the byte for a moment. */
    public void markWatched() {
        WATCHED.add(file);
        try {
            for (int i = 0; i < TRIES && channel.tryLock(WATCHING_BYTE, 1, false) == null; i++) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
        } catch (IOException e) {
            throw BadInputException.forFile("lock", file, e);
        }
    }

    private static Path fileFor(Path database) throws IOException {
        Path absolute = database.toAbsolutePath();
        Path real = Files.exists(absolute)
                ? absolute.toRealPath()
                : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
        return Path.of(real + ".lock");
    }

    private static Optional<AgentLock> tryTake(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        boolean taken = false;
        try {
            var channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            taken = channel.tryLock(0, 1, false) != null;
            if (!taken) {
                channel.close();
            }
            return taken ? Optional.of(new AgentLock(file, channel)) : Optional.empty();
        } finally {
            if (!taken) {
                HELD.remove(file);
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            WATCHED.remove(file);
            HELD.remove(file);
        }
    }
}
