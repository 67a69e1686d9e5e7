package org.frostwatch.agent.monitor.calibration;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;

/**
 * A seeded wall whose truth is known, its owner's guess at it, and the log of its probes. Beside the numbers that
 * calibration fits, the truth differs in ways that no fit can represent: each day's share of the rain, the clouds, the
 * way that it faces, the room behind it, its retention curve, its vapour resistance, a weathered skin, its strength,
 * and each probe's depth, offset and noise.
 */
final class SimulatedWall {
    /** Four months of probes, and then the six weeks that are predicted. */
    static final int PROBE_HOURS = 122 * 24;

    static final int HOURS = PROBE_HOURS + 42 * 24;
    static final List<String> USUAL_PROBES = List.of(
            "probe_temperature_c_30mm",
            "probe_temperature_c_150mm",
            "probe_humidity_pct_80mm",
            "probe_humidity_pct_150mm");

    static final List<String> MORTARS = List.of("lime-mortar", "lime-mortar-fine", "hydraulic-lime-mortar");
    static final List<String> MASONRY =
            List.of("old-brick-dresden-zp", "soft-moulded-brick", "baumberg-calcareous-sandstone", "cotta-sandstone");

    /** Hourly weather from the end of summer, and where it is from. */
    record Climate(String name, double latitude, double longitude, List<Reading> hours) {
        static Climate generated(long seed) {
            var weather = new GeneratedWeather(seed);
            Instant start = Instant.parse("2025-09-01T00:00:00Z");
            return new Climate(
                    "generated",
                    50,
                    15,
                    IntStream.range(0, HOURS)
                            .mapToObj(hour -> weather.at(start.plusSeconds(3600L * hour), Duration.ofHours(1)))
                            .toList());
        }
    }

    /** What a site file predicts, against the truth. */
    record Score(double waterErrorKgM3, double waterBiasKgM3, double peak, double peakLow, double peakHigh) {}

    final String description;
    final Path guess;

    private final Shell shell;
    private final Climate climate;
    private final Random random;
    private final Path truth;
    private final Path trueWeather;
    private final double freeKgM3;
    private double[] trueWater = {};
    private double truePeak;

    /** @param error multiplies the errors in the numbers that can be fitted: 1 for a usual guess */
    SimulatedWall(Shell shell, long seed, Climate climate, List<String> materials, double error) throws IOException {
        this.shell = shell;
        this.climate = climate;
        random = new Random(new SplittableRandom(seed).nextLong());
        MaterialCatalog catalog = MaterialCatalog.of(TomlDocument.of("", ""));
        MaterialSpec material = catalog.named(materials.get(random.nextInt(materials.size())));
        double azimuth = 170 + random.nextInt(90);
        int thicknessMm = 300 + 100 * random.nextInt(4);
        freeKgM3 = material.get(Property.FREE_SATURATION);
        description = thicknessMm + " mm " + material.name() + ", " + climate.name();
        String place = "[site]\nlatitude = " + climate.latitude() + "\nlongitude = " + climate.longitude() + "\n";
        String wall = """
                [inside]
                climate = "constant"
                temperature_c = %s
                [wall]
                azimuth_deg = %s
                sky_view = %s
                rain_exposure = %s
                solar_absorptance = %s
                initial_humidity_pct = %s
                initial_temperature_c = 15
                """;
        String layer = "[[wall.layer]]\nmaterial = '%s'\nthickness_mm = %s\n";
        guess = shell.write(
                "guess.toml",
                place + wall.formatted(10, azimuth, 0.4, 0.3, 0.6, 80) + "probes_mm = [10]\n"
                        + layer.formatted(material.name(), thicknessMm));
        double absorption = material.get(Property.ABSORPTION) * factor(0.6 * error);
        truth = shell.write(
                "truth.toml",
                place
                        + wall.formatted(
                                10 + random.nextGaussian(),
                                azimuth + 8 * random.nextGaussian(),
                                Math.min(0.5, 0.4 * factor(0.3 * error)),
                                Math.min(1.2, 0.3 * factor(0.7 * error)),
                                Math.min(0.9, 0.6 * factor(0.2 * error)),
                                80 + 3 * random.nextGaussian())
                        + "probes_mm = DEPTHS\n"
                        + layer.formatted("skin", 5) + layer.formatted("body", thicknessMm - 5)
                        + body(material, absorption, error)
                        + "[material.skin]\nbase = 'body'\nabsorption_kg_m2_s05 = " + absorption * factor(0.2) + "\n");
        trueWeather = shell.write("true-weather.csv", trueWeather());
    }

    /**
     * Solves the truth, and writes the weather as a station had it, with these probes. A drill sample ends in {@code
     * !}.
     */
    Path log(List<String> keys) throws IOException {
        List<Probe> probes = keys.stream()
                .map(key -> Probe.byKey(key.replace("!", "")).orElseThrow())
                .toList();
        double[] depthsMm = probes.stream()
                .mapToDouble(probe -> Numbers.round(probe.depthMm() * factor(0.07), 1))
                .toArray();
        String depths = DoubleStream.concat(DoubleStream.of(10), DoubleStream.of(depthsMm))
                .mapToObj(Numbers::plain)
                .toList()
                .toString();
        Path site = shell.write("solved.toml", Files.readString(truth).replace("DEPTHS", depths));
        truePeak = json(shell.run("replay", trueWeather, "--config", site, "--out", shell.file("truth.csv"), "--json"))
                .get("utilisation_max")
                .getAsDouble();
        Map<String, double[]> solved = Shell.columns(shell.file("truth.csv"));
        trueWater = solved.get("water_kg_m3_10mm");
        List<IntFunction<String>> cells = IntStream.range(0, probes.size())
                .mapToObj(i -> sensor(probes.get(i), keys.get(i).endsWith("!"), solved, Numbers.plain(depthsMm[i])))
                .toList();
        return shell.write(
                "log.csv",
                csv(
                        probes.stream().map(probe -> "," + probe.key()).collect(Collectors.joining()),
                        hour -> 1,
                        hour -> cells.stream()
                                .map(cell -> "," + (hour < PROBE_HOURS ? cell.apply(hour) : ""))
                                .collect(Collectors.joining())));
    }

    /** Without JUnit, which the benchmark lacks. */
    static JsonObject json(Shell.Result result) {
        if (result.exit() != 0) {
            throw new IllegalStateException(result.err());
        }
        return JsonParser.parseString(result.out()).getAsJsonObject();
    }

    double truePeak() {
        return truePeak;
    }

    /** The water's error is the root mean square at 10 mm, in the six weeks after the probes end. */
    Score score(Path site) throws IOException {
        JsonObject result = json(shell.run(
                "replay",
                shell.file("log.csv"),
                "--config",
                site,
                "--ensemble",
                "--out",
                shell.file("out.csv"),
                "--json"));
        double[] water = Shell.columns(shell.file("out.csv")).get("water_kg_m3_10mm");
        double[] errors = IntStream.range(PROBE_HOURS, water.length)
                .mapToDouble(hour -> water[hour] - trueWater[hour])
                .filter(Double::isFinite)
                .toArray();
        return new Score(
                Math.sqrt(DoubleStream.of(errors)
                        .map(each -> each * each)
                        .average()
                        .orElseThrow()),
                DoubleStream.of(errors).average().orElseThrow(),
                result.get("utilisation_max").getAsDouble(),
                result.get("utilisation_max_low").getAsDouble(),
                result.get("utilisation_max_high").getAsDouble());
    }

    private String body(MaterialSpec material, double absorption, double error) {
        double strength = factor(0.1);
        double free = Math.min(1000 * material.get(Property.POROSITY), freeKgM3 * factor(0.12 * error));
        return "[material.body]\nbase = '" + material.name() + "'\nabsorption_kg_m2_s05 = " + absorption
                + "\nfree_saturation_kg_m3 = " + free + "\n"
                + scaled(material, Property.CONDUCTIVITY, factor(0.2 * error))
                + scaled(material, Property.HEAT_CAPACITY, factor(0.1 * error))
                + scaled(material, Property.WATER_AT_80, factor(0.1))
                + scaled(material, Property.VAPOUR_RESISTANCE, factor(0.2))
                + scaled(material, Property.TENSILE_STRENGTH, strength)
                + scaled(material, Property.FAILURE_STRAIN, strength);
    }

    private static String scaled(MaterialSpec material, Property property, double factor) {
        return property.key() + " = " + factor * material.get(property) + "\n";
    }

    private String trueWeather() {
        double[] rain =
                DoubleStream.generate(() -> factor(0.35)).limit(HOURS / 24).toArray();
        double[] cloud = DoubleStream.generate(() -> Math.max(0, Math.min(100, 75 + 30 * random.nextGaussian())))
                .limit(HOURS / 12)
                .toArray();
        return csv(
                "," + Channel.CLOUD_COVER.key(), hour -> rain[hour / 24], hour -> "," + Math.round(cloud[hour / 12]));
    }

    private IntFunction<String> sensor(Probe probe, boolean sample, Map<String, double[]> solved, String depth) {
        boolean heat = probe.isWallTemperature();
        boolean humid = probe.kind() == Probe.Kind.HUMIDITY;
        double[] values =
                solved.get((heat ? "temperature_c_" : humid ? "humidity_pct_" : "water_kg_m3_") + depth + "mm");
        double offset = random.nextGaussian() * (heat ? 0.2 : humid ? 1.2 : 0.04 * freeKgM3);
        double noise = heat ? 0.1 : humid ? 0.4 : 0.02 * freeKgM3;
        return hour -> {
            double value = values[hour] + offset + noise * random.nextGaussian();
            return Double.isNaN(value) || (sample && hour != PROBE_HOURS - 20 * 24)
                    ? ""
                    : Numbers.fixed(heat ? value : Math.max(0, humid ? Math.min(100, value) : value), 1);
        };
    }

    private String csv(String moreHeadings, IntToDoubleFunction rainFactor, IntFunction<String> moreCells) {
        List<Channel> channels = GeneratedWeather.CHANNELS;
        var text = new StringBuilder(
                "time," + channels.stream().map(Channel::key).collect(Collectors.joining(",")) + moreHeadings + "\n");
        for (int hour = 0; hour < HOURS; hour++) {
            Reading reading = climate.hours().get(hour);
            text.append(reading.time());
            for (Channel channel : channels) {
                double value = reading.value(channel) * (channel == Channel.RAIN ? rainFactor.applyAsDouble(hour) : 1);
                text.append(',').append(reading.has(channel) ? Numbers.plain(Numbers.round(value, 3)) : "");
            }
            text.append(moreCells.apply(hour)).append('\n');
        }
        return text.toString();
    }

    private double factor(double spread) {
        return Math.exp(spread * Math.max(-2.5, Math.min(2.5, random.nextGaussian())));
    }
}
