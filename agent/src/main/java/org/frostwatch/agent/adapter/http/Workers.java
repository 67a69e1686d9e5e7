package org.frostwatch.agent.adapter.http;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.core.host.Cores;

/**
 * The few threads that answer requests. The JDK's server blocks one for as long as its client stalls, so a client that
 * keeps a thread waiting is cut off, and far sooner if others are queueing. Interrupting the thread closes its socket.
 */
final class Workers implements Executor, AutoCloseable {
    private static final int THREADS = 6;
    private static final long LOOK_MS = 40;

    /** A thread that has just taken a request up needs a moment to read what has long arrived. */
    private static final long LEAST_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    /** The JDK holds on to a buffer of twice the size of the largest write. */
    private static final int PIECE_BYTES = 4096;

    private final long patienceNanos;
    private final long crowdedPatienceNanos;
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            THREADS, THREADS, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), task -> Cores.background(task, "http"));
    private final Thread watch = Cores.background(this::watch, "http-watch");

    /** The threads that wait for their clients. */
    private final Map<Thread, ClientWait> waits = new HashMap<>();

    private record ClientWait(long clientSinceNanos, long threadSinceNanos) {}

    Workers(Duration patience, Duration crowdedPatience) {
        patienceNanos = patience.toNanos();
        crowdedPatienceNanos = crowdedPatience.toNanos();
        pool.allowCoreThreadTimeOut(true);
        watch.start();
    }

    /** Takes a request of which the first byte has come. The limit on connections bounds the queue. */
    @Override
    public void execute(Runnable exchange) {
        long arrivedNanos = System.nanoTime();
        pool.execute(() -> {
            awaitClient(arrivedNanos);
            try {
                exchange.run();
            } finally {
                work();
            }
        });
    }

    /** From now on the calling thread waits for nobody, and is not interrupted. */
    synchronized void work() {
        waits.remove(Thread.currentThread());
        Thread.interrupted();
    }

    void awaitClient() {
        awaitClient(System.nanoTime());
    }

    /** A stream to the client, each write to which counts as waiting. */
    OutputStream paced(OutputStream client) {
        return new FilterOutputStream(client) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int done = 0; done < length; done += PIECE_BYTES) {
                    awaitClient();
                    out.write(bytes, offset + done, Math.min(PIECE_BYTES, length - done));
                    work();
                }
            }

            @Override
            public void flush() {
                // The exchange flushes as it ends.
            }
        };
    }

    @Override
    public void close() {
        pool.shutdownNow();
        watch.interrupt();
    }

    private synchronized void awaitClient(long sinceNanos) {
        waits.put(Thread.currentThread(), new ClientWait(sinceNanos, System.nanoTime()));
        notifyAll();
    }

    private void watch() {
        try {
            while (true) {
                cutOffStalled();
                Thread.sleep(LOOK_MS);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void cutOffStalled() throws InterruptedException {
        while (waits.isEmpty()) {
            wait();
        }
        long now = System.nanoTime();
        long patience = pool.getQueue().isEmpty() ? patienceNanos : crowdedPatienceNanos;
        waits.forEach((thread, wait) -> {
            if (now - wait.clientSinceNanos > patience && now - wait.threadSinceNanos > LEAST_NANOS) {
                thread.interrupt();
            }
        });
    }
}
