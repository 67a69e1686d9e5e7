package org.frostwatch.agent.input.logfile.value;

import java.util.Optional;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.input.logfile.column.HeadingMeaning;
import org.frostwatch.agent.input.logfile.column.HeadingWords;
import org.frostwatch.agent.input.logfile.column.RainForm;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** Decides how a column of rain was counted, and whether it is rain data at all. */
final class RainChoice {
    private static final long DAY_MS = 86_400_000;
    private static final long HALF_YEAR_MS = 180 * DAY_MS;
    private static final long MONTH_MS = 30 * DAY_MS;

    private final Series series;
    private final TableConverter.ConversionOptions options;
    private final FileNotes findings;
    private final RainTrend trend = new RainTrend();
    private long count;
    private long wet;
    private long first;
    private long last;

    RainChoice(Series series, TableConverter.ConversionOptions options, FileNotes findings) {
        this.series = series;
        this.options = options;
        this.findings = findings;
    }

    void add(long time, double mm) {
        if (mm >= 0) {
            first = count++ == 0 ? time : first;
            last = time;
            wet += mm > 0 ? 1 : 0;
            trend.add(time, mm);
        }
    }

    /** Nothing, if the column is no rain data. */
    Optional<RainAmounts> decide(long rows) {
        boolean gauge = series.role().target() == Channel.RAIN;
        boolean missing = count == 0 || (options.designYear() && 2 * count < rows);
        if (missing || (gauge && wet == 0 && (options.designYear() || last - first >= HALF_YEAR_MS))) {
            findings.warn("there is no rain data: " + series.name()
                    + (missing ? " is missing in " + (rows - count) + " of " + rows + " rows" : " is 0 throughout")
                    + ", which is not taken for dry weather");
            return Optional.empty();
        }
        if (gauge && wet == 0 && last - first >= MONTH_MS) {
            findings.warn(series.name() + " is 0 throughout, and is taken for dry weather. If there was no gauge, give"
                    + " --column rain_mm=none");
        }
        boolean own = series.field().meaning().rank() == HeadingMeaning.EXACT;
        RainForm form = RainForm.of(own ? HeadingWords.of("") : series.field().words());
        if (options.rain() != null && (!options.severalLogs() || !own)) {
            return Optional.of(
                    new RainAmounts(options.rain().running(), options.rain().windowS(), series.usualMs()));
        }
        return Optional.of(new RainAmounts(isRunning(form, own), form.windowS(), series.usualMs()));
    }

    private boolean isRunning(RainForm form, boolean own) {
        if (form.windowS() > 0 || options.designYear()) {
            return false;
        }
        // In a table of days, "daily rain" is the rain of each row.
        if (form.running() && series.usualMs() < DAY_MS * 5 / 6) {
            return true;
        }
        RainTrend.Counting verdict = trend.verdict(series.usualMs());
        if (own && verdict == RainTrend.Counting.RUNNING) {
            findings.warn(series.name() + " climbs like a running total, but is read as the rain of each interval, as"
                    + " its name says. Otherwise give --rain running");
        }
        if (!own && verdict == RainTrend.Counting.UNCLEAR) {
            throw findings.refusal(series.name() + " stays at one level above 0, so it may be a running total or"
                    + " steady rain. Give --rain running, interval or rate (rain under [log])");
        }
        return !own && verdict == RainTrend.Counting.RUNNING;
    }
}
