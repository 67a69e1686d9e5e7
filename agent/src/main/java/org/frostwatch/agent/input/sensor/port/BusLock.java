package org.frostwatch.agent.input.sensor.port;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An advisory lock on a bus's device node, which the agents of several facades and {@code check} all take. */
record BusLock(Path node) {
    private static final int TRIES = 400;
    private static final long PAUSE_MS = 5;

    /** Closing the result releases the lock, as the end of the process does. */
    Closeable take() throws IOException, InterruptedException {
        FileChannel channel = FileChannel.open(node, StandardOpenOption.WRITE);
        boolean taken = false;
        try {
            for (int i = 0; i < TRIES; i++) {
                taken = tryLock(channel);
                if (taken) {
                    return channel;
                }
                Thread.sleep(PAUSE_MS);
            }
            throw new AdviceException(
                    "Another program keeps " + node + " locked. If it is a Frostwatch agent, see what its log says.");
        } finally {
            if (!taken) {
                channel.close();
            }
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
