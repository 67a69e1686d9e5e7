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
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;

/** The right to solve on one database. The system takes it back when the process ends, however that happens. */
public final class AgentLock implements AutoCloseable {
    /** Closing any handle on a file drops the process's lock on it, so a second taker here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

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
            Path absolute = database.toAbsolutePath();
            Path real = Files.exists(absolute)
                    ? absolute.toRealPath()
                    : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
            return tryTake(Path.of(real + ".lock"))
                    .orElseThrow(() -> new FailureException("another Frostwatch agent is already running on " + database
                            + ". Stop it first, or use another database. status, export, report, repair, cover and"
                            + " uncover work beside it."));
        } catch (IOException e) {
            throw BadInputException.forFile("write the database", database, e);
        }
    }

    private static Optional<AgentLock> tryTake(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        boolean taken = false;
        try {
            var channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            taken = channel.tryLock() != null;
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
            HELD.remove(file);
        }
    }
}
