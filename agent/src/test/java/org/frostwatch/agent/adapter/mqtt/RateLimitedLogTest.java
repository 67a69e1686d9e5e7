package org.frostwatch.agent.adapter.mqtt;

import static java.lang.System.Logger.Level.INFO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.frostwatch.agent.core.text.LogLines;
import org.junit.jupiter.api.Test;

class RateLimitedLogTest {
    @Test
    void aConnectionThatBreaksAllDayCostsFewLinesEachHour() {
        List<String> lines = new ArrayList<>();
        var nanos = new AtomicLong();
        var log = new RateLimitedLog(new LogLines(lines), nanos::get);
        while (nanos.get() < TimeUnit.DAYS.toNanos(1)) {
            log.log(INFO, "connected");
            nanos.addAndGet(TimeUnit.SECONDS.toNanos(2));
        }
        assertEquals(24 * (RateLimitedLog.LINES_PER_HOUR + 1), lines.size());
        assertTrue(lines.get(RateLimitedLog.LINES_PER_HOUR).contains("client_id"));
    }
}
