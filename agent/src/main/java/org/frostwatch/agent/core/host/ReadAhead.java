package org.frostwatch.agent.core.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.frostwatch.agent.core.error.FailureException;
import org.jspecify.annotations.Nullable;

/**
 * The items of a source in their order, with any failure in its place. A long source is read on by another thread, a
 * few batches ahead, and then nobody else may touch it until it has ended. One that is left unfinished comes to rest.
 */
public final class ReadAhead<T> implements Iterator<T> {
    /** A batch weighs this much, in rows of a usual log. It bounds the memory, and hides the cost of handing over. */
    private static final int BATCH_WEIGHT = 512;

    private static final int BATCHES_AHEAD = 6;
    /** Up to here Java's compiler has better use for another core. */
    private static final int DIRECT_WEIGHT = 30_000;
    /** A run may end, or die of an error, just as the last of its batches is taken. */
    private static final long LOOK_AGAIN_MS = 20;
    /** Not those of {@link Cores}, since a source may itself wait for another. */
    private static final Executor THREADS = Executors.newCachedThreadPool(Cores::background);

    private record Batch<T>(
            List<T> items, boolean last, @Nullable RuntimeException failure) {}

    private final Supplier<@Nullable T> source;
    private final ToIntFunction<T> weight;
    private final BlockingQueue<Batch<T>> ready = new LinkedBlockingQueue<>();
    /** The other thread's run. It reads until enough batches wait, and is started again when half are gone. */
    private CompletableFuture<Boolean> more = CompletableFuture.completedFuture(true);

    private long directLeft = Runtime.getRuntime().availableProcessors() > 1 ? DIRECT_WEIGHT : Long.MAX_VALUE;
    private Batch<T> batch = new Batch<>(List.of(), false, null);
    private int taken;
    private @Nullable T next;

    /** The source gives null at its end. */
    public ReadAhead(Supplier<@Nullable T> source, ToIntFunction<T> weight) {
        this.source = source;
        this.weight = weight;
    }

    public static <T> Iterator<T> of(Iterator<T> source) {
        return new ReadAhead<>(() -> source.hasNext() ? source.next() : null, item -> 1);
    }

    @Override
    public boolean hasNext() {
        if (next == null && directLeft > 0) {
            next = source.get();
            directLeft -= next == null ? 0 : weight.applyAsInt(next);
        } else if (next == null) {
            while (taken == batch.items.size() && !batch.last) {
                batch = nextBatch();
                taken = 0;
            }
            if (taken == batch.items.size() && batch.failure != null) {
                throw batch.failure;
            }
            next = taken < batch.items.size() ? batch.items.get(taken++) : null;
        }
        return next != null;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        T item = requireNonNull(next);
        next = null;
        return item;
    }

    private Batch<T> nextBatch() {
        while (true) {
            if (ready.size() <= BATCHES_AHEAD / 2 && more.isDone() && Cores.await(more)) {
                more = CompletableFuture.supplyAsync(this::readOn, THREADS);
            }
            try {
                Batch<T> waiting = ready.poll(LOOK_AGAIN_MS, TimeUnit.MILLISECONDS);
                if (waiting != null) {
                    return waiting;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new FailureException("reading was interrupted", e);
            }
        }
    }

    /** Tells whether the source has more. */
    private boolean readOn() {
        boolean last = false;
        while (!last && ready.size() < BATCHES_AHEAD) {
            Batch<T> read = read(source, weight);
            last = read.last;
            ready.add(read);
        }
        return !last;
    }

    /** Static, so that no item touches the cache line that the reader of the items is writing to. */
    private static <T> Batch<T> read(Supplier<@Nullable T> source, ToIntFunction<T> weight) {
        List<T> items = new ArrayList<>();
        try {
            for (int sum = 0; sum < BATCH_WEIGHT; ) {
                T item = source.get();
                if (item == null) {
                    return new Batch<>(items, true, null);
                }
                items.add(item);
                sum += weight.applyAsInt(item);
            }
            return new Batch<>(items, false, null);
        } catch (RuntimeException e) {
            return new Batch<>(items, true, e);
        }
    }
}
