package org.frostwatch.agent.input.sensor.port;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** A GPIO input with its pull-up on. Edges are queued, so none is lost while the reader is busy. */
public interface InputPin extends Closeable {
    /** A change of level, and its time on a monotonic clock whose origin is arbitrary. */
    record PinEdge(boolean high, long nanos) {}

    boolean isHigh() throws IOException;

    /** The next edge, or nothing after a fraction of a second. */
    Optional<PinEdge> await() throws IOException, InterruptedException;
}
