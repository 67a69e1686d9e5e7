package org.frostwatch.agent.adapter.http;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text that is written anew at most once a second, however often it is asked for. */
public final class Rendering implements Supplier<Reply> {
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final String type;
    private final LongSupplier nanos;
    private final Consumer<PrintWriter> writing;
    private @Nullable PackedText text;
    private long writtenNanos;

    public Rendering(String type, LongSupplier nanos, Consumer<PrintWriter> writing) {
        this.type = type;
        this.nanos = nanos;
        this.writing = writing;
    }

    @Override
    public synchronized Reply get() {
        if (text == null || nanos.getAsLong() - writtenNanos >= FRESH_NANOS) {
            text = PackedText.of(writing);
            writtenNanos = nanos.getAsLong();
        }
        return Reply.of(type, text);
    }
}
