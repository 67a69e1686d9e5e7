package org.frostwatch.agent.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.input.logfile.LogOptions;
import org.frostwatch.agent.input.logfile.LogSetting;
import org.frostwatch.agent.input.logfile.Logs;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    private final Map<LogSetting, OptionSpec> settings = new EnumMap<>(LogSetting.class);

    @Spec(Spec.Target.MIXEE)
    void addSettings(CommandSpec command) {
        for (LogSetting setting : LogSetting.values()) {
            OptionSpec.Builder option = OptionSpec.builder("--" + setting.key()).type(String.class);
            settings.put(
                    setting,
                    option.paramLabel(setting.label)
                            .description(setting.description)
                            .build());
        }
        settings.values().forEach(command::addOption);
    }

    /** Reads and merges the logs; {@code -} is standard input. */
    Logs read(List<String> logArguments, LogOptions fromSiteFile, InputStream stdin) {
        return new Logs(logArguments, inside, over(fromSiteFile), stdin);
    }

    /** The files that {@link #read} reads. */
    Stream<Path> files(List<String> logArguments) {
        return Stream.concat(logArguments.stream(), inside.stream()).map(Path::of);
    }

    private LogOptions over(LogOptions start) {
        LogOptions options = start;
        for (Map.Entry<LogSetting, OptionSpec> each : settings.entrySet()) {
            String value = each.getValue().getValue();
            try {
                options = value == null ? options : options.with(each.getKey(), value);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(each.getValue().longestName() + " " + e.getMessage(), e);
            }
        }
        for (String pair : columns) {
            options = setPair("--column", pair, options::withColumn);
        }
        for (String pair : units) {
            options = setPair("--unit", pair, options::withUnit);
        }
        return options;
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
