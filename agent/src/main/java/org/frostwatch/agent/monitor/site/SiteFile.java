package org.frostwatch.agent.monitor.site;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Resources;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlNotes;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.input.logfile.option.LogSetting;
import org.frostwatch.agent.input.logfile.profile.Profile;
import org.frostwatch.agent.input.logfile.text.Encoding;
import org.frostwatch.agent.input.sensor.SensorSetup;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.load.Behind;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.wall.WallSpec;

/** Reads a site file. Every key has a default, and an unknown key is an error. */
public final class SiteFile {
    public static final String DEFAULT_ID = "facade";

    /** The shore of the Dead Sea, and Everest. */
    public static final double LOWEST_M = -500;

    public static final double HIGHEST_M = 9000;

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final int MAX_SENSORS = 64;
    private static final int MAX_PROBES = 200;

    /** No zone is further from solar time than this, not even in the west of China. */
    private static final double MOST_ZONE_HOURS = 3.5;

    private SiteFile() {}

    public static Site read(Path file) {
        return parse(TomlDocument.read(file, Encoding::decode));
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** The site of an empty file. */
    public static Site defaults() {
        return parse(TomlDocument.of("defaults", ""));
    }

    /** The text of a site file that ships with the agent. */
    public static String template(String name) {
        return Resources.text(SiteFile.class, name);
    }

    public static Site parse(TomlDocument document) {
        TomlSection root = document.parse();
        TomlSection site = root.table("site");
        TomlSection wall = root.table("wall");
        TomlSection agent = root.table("agent");
        String id = id(site);
        Optional<ZoneId> zone = site.text("timezone").map(name -> zone(site, name));
        WallSpec spec = WallSpec.read(
                wall,
                root.table("solver"),
                new MaterialCatalog(root.table("material")),
                zone.orElse(ZoneOffset.UTC),
                Behind.Climate.read(root.table("inside")) == Behind.Climate.OUTDOORS);
        Exposure exposure = Exposure.read(root, spec.shape());
        remarkOnSlips(root, zone, exposure);
        TomlNotes notes = Stream.of("site", "wall", "inside", "outside", "solver")
                .map(name -> root.table(name).notes())
                .reduce(TomlNotes::and)
                .orElseThrow();
        var result = new Site(
                id,
                site.text("name").orElse(id),
                zone.orElse(ZoneOffset.UTC),
                site.number("elevation_m", LOWEST_M, HIGHEST_M),
                spec,
                exposure,
                probesMm(wall, spec.thicknessMm()),
                Duration.ofHours(Math.round(24 * wall.number("settling_days", 30, 0, 3650))),
                Thresholds.read(root.table("alerts")),
                EnsembleSpec.read(root.table("ensemble")),
                false,
                Duration.ofSeconds(agent.integer("interval_s", 60, 1, 7200)),
                agent.path("database").orElse(document.path().resolveSibling("frostwatch.db")),
                AgentSettings.read(agent, root.table("mqtt"), root.table("web")),
                Optional.of(root.table("mqtt")).filter(TomlSection::isPresent).map(Broker::read),
                Optional.of(root.table("weather"))
                        .filter(TomlSection::isPresent)
                        .map(FeedSettings::read),
                SensorSetup.read(root.tables("sensor", MAX_SENSORS)),
                logOptions(root.table("log"), zone),
                SiteSources.read(wall, root.table("ensemble")),
                notes,
                document);
        root.refuseUnknownKeys();
        for (Probe probe : result.sensors().probes()) {
            if (probe.depthMm() > spec.thicknessMm()) {
                throw root.problem("sensor", "has " + probe.key() + ", which is deeper than the wall is thick");
            }
        }
        return result;
    }

    private static void remarkOnSlips(TomlSection root, Optional<ZoneId> zone, Exposure exposure) {
        remarkOnFraction(root.table("wall"), "initial_humidity_pct");
        remarkOnFraction(root.table("inside"), "humidity_pct");
        zone.map(own -> own.getRules().getStandardOffset(Instant.now()).getTotalSeconds() / 3600.0)
                .filter(hours -> hours != 0)
                .flatMap(hours -> exposure.location()
                        .filter(place ->
                                Math.abs(Math.IEEEremainder(hours - place.longitude() / 15, 24)) > MOST_ZONE_HOURS))
                .ifPresent(place -> root.table("site")
                        .remark("longitude", "is far from the time zone. West of Greenwich it is negative."));
    }

    private static void remarkOnFraction(TomlSection table, String key) {
        double pct = table.number(key, 0, 100).orElse(0);
        if (pct > 0 && pct <= 1) {
            table.remark(
                    key,
                    "is in per cent, so " + Numbers.plain(pct) + " is bone dry. Is "
                            + Numbers.plain(Numbers.tidy(100 * pct)) + " meant?");
        }
    }

    private static String id(TomlSection site) {
        String id = site.text("id").orElse(DEFAULT_ID);
        if (!isId(id)) {
            throw site.problem(
                    "id",
                    "becomes part of MQTT topics, so it must be 1 to 64 plain letters, digits, - or _."
                            + " Free text goes in site.name.");
        }
        return id;
    }

    static ZoneId zone(TomlSection site, String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw site.problem(
                    "timezone", "must be a zone such as \"Europe/Prague\" or \"+01:00\", not \"" + name + "\"");
        }
    }

    private static List<Double> probesMm(TomlSection wall, double thicknessMm) {
        List<Double> depths = wall.numbers("probes_mm", 0, Numbers.round(thicknessMm, 9))
                .orElseGet(() -> Stream.of(0.0, 10.0, 50.0)
                        .filter(depth -> depth <= thicknessMm)
                        .toList());
        if (depths.size() > MAX_PROBES) {
            throw wall.problem("probes_mm", "has " + depths.size() + " depths, and the limit is " + MAX_PROBES);
        }
        return depths.stream().distinct().toList();
    }

    private static LogOptions logOptions(TomlSection log, Optional<ZoneId> zone) {
        LogOptions options = zone.map(LogOptions.DEFAULTS::withSiteZone).orElse(LogOptions.DEFAULTS);
        for (LogSetting setting : LogSetting.values()) {
            options = applied(options, log, setting.siteFileKey(), (before, value) -> before.with(setting, value));
        }
        options = applied(
                options,
                log,
                "profile",
                (before, name) -> before.withProfile(Profile.named(
                        name,
                        () -> TomlDocument.of(
                                name, Encoding.decode(log.attachment("profile").orElseThrow())))));
        for (String key : log.table("columns").keys()) {
            options = applied(options, log.table("columns"), key, (before, value) -> before.withColumn(key, value));
        }
        for (String key : log.table("units").keys()) {
            options = applied(options, log.table("units"), key, (before, value) -> before.withUnit(key, value));
        }
        return options;
    }

    private static LogOptions applied(
            LogOptions before, TomlSection section, String key, BiFunction<LogOptions, String, LogOptions> setter) {
        return section.scalar(key)
                .map(value -> section.explained(key, () -> setter.apply(before, value)))
                .orElse(before);
    }
}
