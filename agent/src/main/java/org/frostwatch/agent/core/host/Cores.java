package org.frostwatch.agent.core.host;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Where walls that do not depend on each other are solved. No result depends on how many cores there are. */
public final class Cores {
    /** The caller's own thread, for the daemon, which leaves the other cores and their memory alone. */
    public static final Executor ONE = Runnable::run;
    /** A thread for each core. They start when first needed, and never keep the process from ending. */
    public static final Executor ALL =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Cores::background);

    private Cores() {}

    /** Runs a task on a thread of its own, which never keeps the process from ending. */
    public static void start(Runnable task) {
        background(task).start();
    }

    static Thread background(Runnable task) {
        return background(task, "worker");
    }

    /** Not yet started. It never keeps the process from ending. */
    public static Thread background(Runnable task, String name) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a result, and throws what the work threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
