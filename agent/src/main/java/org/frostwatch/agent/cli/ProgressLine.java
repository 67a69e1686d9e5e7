package org.frostwatch.agent.cli;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows how far a record has been solved. */
final class ProgressLine implements Observer, AutoCloseable {
    private static final long REFRESH_NANOS = 100_000_000;

    private final Terminal terminal;
    private final Instant end;
    private @Nullable Instant start;
    private long shownNanos = System.nanoTime() - REFRESH_NANOS;

    ProgressLine(Terminal terminal, Instant end) {
        this.terminal = terminal;
        this.end = end;
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        start = start == null ? now.time() : start;
        if (terminal.interactive() && System.nanoTime() - shownNanos >= REFRESH_NANOS) {
            shownNanos = System.nanoTime();
            long percent = 100
                    * Duration.between(start, now.time()).toSeconds()
                    / Math.max(1, Duration.between(start, end).toSeconds());
            terminal.progress(
                    "solving " + LocalDate.ofInstant(now.time(), ZoneOffset.UTC) + "  " + Math.min(100, percent)
                            + " %  damage " + Numbers.fixed(now.figures().damageMax(), 3));
        }
    }

    @Override
    public void close() {
        terminal.progress("");
    }
}
