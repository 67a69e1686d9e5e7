package org.frostwatch.agent.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.input.logfile.LogOptions;
import org.frostwatch.agent.input.logfile.Logs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read logs. They win over the site file's {@code [log]} table. */
final class LogFlags {
    @Option(names = "--inside", paramLabel = "LOG", description = "A log from the room behind the wall.")
    private List<String> inside = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "CHANNEL=NAME",
            description = "The column of a channel or of the time: its heading, its number from 1, or none.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "CHANNEL=UNIT",
            description = "A column's unit, such as F, km/h, in or fraction.")
    private List<String> units = new ArrayList<>();

    @Option(
            names = "--select",
            paramLabel = "SENSOR",
            description = "Of several sensors, the one with this in its name.")
    private @Nullable String select;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, or the file in a zip file.")
    private @Nullable String sheet;

    @Option(names = "--timezone", paramLabel = "ZONE", description = "Zone of stamps for which the file states none.")
    private @Nullable String timezone;

    @Option(
            names = "--force-timezone",
            paramLabel = "ZONE",
            description = "Zone of all stamps, whatever the file states.")
    private @Nullable String forceTimezone;

    @Option(
            names = "--summer-time",
            paramLabel = "HABIT",
            description = "What the clock does: auto, kept, start (keeps its first offset) or standard.")
    private @Nullable String summerTime;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimal;

    @Option(names = "--missing", paramLabel = "CODES", description = "More numbers that mean no value, such as -40,85.")
    private @Nullable String missing;

    @Option(names = "--rain", paramLabel = "FORM", description = "How rain was counted: interval, running or rate.")
    private @Nullable String rain;

    @Option(names = "--years", paramLabel = "N", description = "Repeat a log of one year, such as a typical year.")
    private @Nullable String years;

    @Option(names = "--start-year", paramLabel = "YEAR", description = "The year on which a log of one year is laid.")
    private @Nullable String startYear;

    @Option(
            names = "--bad-rows",
            paramLabel = "RULE",
            description = "few, or skip to leave out any number of unreadable rows.")
    private @Nullable String badRows;

    /** Reads and merges the logs; {@code -} is standard input. */
    Logs read(List<String> logArguments, LogOptions fromSiteFile, InputStream stdin) {
        return Logs.read(logArguments, inside, over(fromSiteFile), stdin);
    }

    /** The files that {@link #read} reads. */
    Stream<Path> files(List<String> logArguments) {
        return Stream.concat(logArguments.stream(), inside.stream()).map(Path::of);
    }

    private LogOptions over(LogOptions start) {
        LogOptions options = set(start, "select", select);
        options = set(options, "sheet", sheet);
        options = set(options, "timezone", timezone);
        options = set(options, "force_timezone", forceTimezone);
        options = set(options, "summer_time", summerTime);
        options = set(options, "date_order", dateOrder);
        options = set(options, "decimal", decimal);
        options = set(options, "missing", missing);
        options = set(options, "rain", rain);
        options = set(options, "years", years);
        options = set(options, "start_year", startYear);
        options = set(options, "bad_rows", badRows);
        for (String pair : columns) {
            options = setPair("--column", pair, options::withColumn);
        }
        for (String pair : units) {
            options = setPair("--unit", pair, options::withUnit);
        }
        return options;
    }

    private static LogOptions set(LogOptions options, String key, @Nullable String value) {
        try {
            return value == null ? options : options.with(key, value);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--" + key.replace('_', '-') + " " + e.getMessage(), e);
        }
    }

    private static LogOptions setPair(String flag, String pair, BiFunction<String, String, LogOptions> setter) {
        int equals = pair.indexOf('=');
        if (equals < 0) {
            throw new BadInputException(
                    flag + " needs a channel before an equals sign, as in " + flag + " air_temperature_c=" + pair);
        }
        try {
            return setter.apply(pair.substring(0, equals).strip(), pair.substring(equals + 1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(flag + " " + pair + ": " + e.getMessage(), e);
        }
    }
}
