package org.frostwatch.agent.daemon.web;

import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.WARNING;

import java.lang.System.Logger;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.frostwatch.agent.adapter.http.WebServer;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;
import org.jspecify.annotations.Nullable;

/** The agent's server. An address that cannot be had never stops the agent: a network may come up late. */
public final class WallServer implements AutoCloseable {
    private static final Duration REFRESH = Duration.ofSeconds(5);
    private static final Duration GRACE = Duration.ofMinutes(10);

    private final WebSettings settings;
    private final WallDisplay display;
    private final LongSupplier nanos;
    private final Logger log;
    private final long startNanos;
    private @Nullable WebServer server;
    private String trouble = "";

    public WallServer(WebSettings settings, WallDisplay display, LongSupplier nanos, Logger log) {
        this.settings = settings;
        this.display = display;
        this.nanos = nanos;
        this.log = log;
        startNanos = nanos.getAsLong();
    }

    public WallDisplay display() {
        return display;
    }

    /** Begins to listen, unless it does. It gives the trouble once that has lasted. */
    public Optional<String> listen() {
        if (server == null) {
            try {
                server = new WebServer(settings, display.paths(REFRESH), log);
                log.log(INFO, "the page is at " + server.address().url());
            } catch (FailureException | BadInputException e) {
                String why = "There is no page: " + e.getMessage() + " The wall is watched all the same.";
                if (!why.equals(trouble)) {
                    log.log(WARNING, why + " The address is tried again at each sample.");
                }
                trouble = why;
            }
        }
        return Optional.of(trouble)
                .filter(unused -> server == null && nanos.getAsLong() - startNanos > GRACE.toNanos());
    }

    @Override
    public void close() {
        try (display) {
            if (server != null) {
                server.close();
            }
        }
    }
}
