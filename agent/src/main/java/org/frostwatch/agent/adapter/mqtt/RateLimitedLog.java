package org.frostwatch.agent.adapter.mqtt;

import static java.lang.System.Logger.Level.WARNING;

import java.lang.System.Logger;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.frostwatch.agent.core.text.LineLogger;

/** Bounds the link's lines, since a connection that breaks every two seconds would fill the journal and the card. */
final class RateLimitedLog implements LineLogger {
    static final int LINES_PER_HOUR = 20;

    private final Logger log;
    private final LongSupplier nanos;
    private long hourStartNanos;
    private int lines;

    RateLimitedLog(Logger log, LongSupplier nanos) {
        this.log = log;
        this.nanos = nanos;
        hourStartNanos = nanos.getAsLong();
    }

    @Override
    public synchronized void write(Logger.Level level, String line) {
        if (nanos.getAsLong() - hourStartNanos >= TimeUnit.HOURS.toNanos(1)) {
            hourStartNanos = nanos.getAsLong();
            lines = 0;
        }
        if (lines < LINES_PER_HOUR) {
            log.log(level, line);
            if (++lines == LINES_PER_HOUR) {
                log.log(
                        WARNING,
                        "no more is logged about the broker within this hour. If the connection keeps breaking,"
                                + " check the network, and that no other agent has the same site id or client_id.");
            }
        }
    }
}
