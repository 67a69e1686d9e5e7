package org.frostwatch.agent.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.input.logfile.option.LogSetting;
import org.frostwatch.agent.input.logfile.profile.Profile;
import org.frostwatch.agent.input.logfile.text.Encoding;
import org.frostwatch.agent.model.trust.WeatherCheck;
import org.frostwatch.agent.monitor.site.Site;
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

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "A profile of the log's source: your own .toml file, a built-in one's name, or none.")
    private List<String> profiles = new ArrayList<>();

    private final Map<LogSetting, OptionSpec> settings = new EnumMap<>(LogSetting.class);
    private List<String> warnings = List.of();
    private List<String> oddWeather = List.of();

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
    Logs read(List<String> logArguments, Optional<Site> site, InputStream stdin) {
        var check = new WeatherCheck(site.flatMap(each -> each.exposure().location()));
        LogOptions given = given();
        var logs = new Logs(
                logArguments,
                inside,
                site.map(Site::logOptions).map(given::over).orElse(given),
                stdin,
                check);
        try {
            logs.obedience().requireEffect(given);
        } catch (BadInputException e) {
            logs.close();
            throw e;
        }
        ZoneId ofLog = logs.tables().get(0).zone().zone();
        oddWeather =
                check.warnings(site.map(each -> each.logOptions().siteZone()).orElse(ofLog));
        warnings = Stream.concat(logs.warnings().stream(), oddWeather.stream()).toList();
        return logs;
    }

    static void requireAir(Set<Channel> channels) {
        if (!Channel.airLackingIn(channels).isEmpty()) {
            throw new BadInputException("the weather needs air_temperature_c and relative_humidity_pct."
                    + " `frostwatch inspect` shows what a log holds.");
        }
    }

    /** What had to be assumed to read the logs, and what is odd about them as weather. */
    List<String> warnings() {
        return warnings;
    }

    List<String> oddWeather() {
        return oddWeather;
    }

    /** The files that {@link #read} reads. */
    Stream<Path> files(List<String> logArguments) {
        return Stream.of(
                        logArguments.stream(),
                        inside.stream(),
                        profiles.stream().filter(name -> name.contains(".")))
                .flatMap(names -> names)
                .map(Path::of);
    }

    private LogOptions given() {
        LogOptions options = LogOptions.DEFAULTS;
        for (Map.Entry<LogSetting, OptionSpec> each : settings.entrySet()) {
            String value = each.getValue().getValue();
            try {
                options = value == null ? options : options.with(each.getKey(), value);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(each.getValue().longestName() + " " + e.getMessage(), e);
            }
        }
        for (String name : profiles) {
            try {
                options = options.withProfile(
                        Profile.named(name, () -> TomlDocument.read(Path.of(name), Encoding::decode)));
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--profile " + e.getMessage(), e);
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
