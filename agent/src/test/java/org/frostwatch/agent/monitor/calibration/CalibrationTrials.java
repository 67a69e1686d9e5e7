package org.frostwatch.agent.monitor.calibration;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.input.logfile.Logs;
import org.frostwatch.agent.input.logfile.option.LogOptions;

/** Scores calibration on simulated walls, for {@code bench/calibration.sh}. Every fourth wall is well guessed. */
public final class CalibrationTrials {
    private static final Path WEATHER = Path.of("../shared/logs/real");

    /** A load under this is as good as none, and a factor on it means nothing. */
    private static final double LEAST_LOAD = 0.1;

    private record Tried(boolean wellGuessed, double truePeak, SimulatedWall.Score guess, SimulatedWall.Score fit) {
        boolean isCoveredBy(SimulatedWall.Score score) {
            return truePeak >= score.peakLow() && truePeak <= score.peakHigh();
        }
    }

    private CalibrationTrials() {}

    /** Takes mortar or masonry, the weather, the first seed, the number of walls, and any probes but the usual ones. */
    public static void main(String[] args) throws IOException {
        var shell = new Shell(Files.createTempDirectory("calibration"));
        List<String> materials = args[0].equals("mortar") ? SimulatedWall.MORTARS : SimulatedWall.MASONRY;
        LongFunction<SimulatedWall.Climate> climates = climates(args[1]);
        List<String> probes = args.length > 4 ? List.of(args).subList(4, args.length) : SimulatedWall.USUAL_PROBES;
        List<Tried> all = new ArrayList<>();
        int first = Integer.parseInt(args[2]);
        for (int seed = first; seed < first + Integer.parseInt(args[3]); seed++) {
            all.add(tried(
                    shell,
                    seed,
                    new SimulatedWall(shell, seed, climates.apply(seed), materials, seed % 4 == 0 ? 0.15 : 1),
                    probes));
        }
        summarise(all);
        try (Stream<Path> files = Files.walk(shell.folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static Tried tried(Shell shell, int seed, SimulatedWall wall, List<String> probes) throws IOException {
        Path fitted = shell.file("fitted.toml");
        Shell.Result result =
                shell.run("calibrate", wall.log(probes), "--config", wall.guess, "--out", fitted, "--json");
        var tried = new Tried(
                seed % 4 == 0,
                wall.truePeak(),
                wall.score(wall.guess),
                wall.score(result.exit() == 0 ? fitted : wall.guess));
        String outcome = result.exit() != 0
                ? result.err().strip()
                : SimulatedWall.json(result).getAsJsonArray("fits").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(fit -> fit.get("outcome").getAsString() + " " + fit.get("unseen_error_ratio"))
                        .collect(Collectors.joining(", "));
        System.out.printf(
                Locale.ROOT,
                "%4d %-50s water %5.1f to %5.1f  peak %5.2f, given as %5.2f (%5.2f to %5.2f)%s  %s%n",
                seed,
                wall.description,
                tried.guess.waterErrorKgM3(),
                tried.fit.waterErrorKgM3(),
                tried.truePeak,
                tried.fit.peak(),
                tried.fit.peakLow(),
                tried.fit.peakHigh(),
                tried.isCoveredBy(tried.fit) ? " " : "!",
                outcome);
        return tried;
    }

    private static void summarise(List<Tried> all) {
        List<Tried> loaded =
                all.stream().filter(each -> each.truePeak >= LEAST_LOAD).toList();
        System.out.printf(
                Locale.ROOT,
                """
                Water at 10 mm: the median error is %.1f kg/m³ by the guess and %.1f after; the median share is %.2f.
                A wall got worse by at most %.1f kg/m³, a well-guessed one by %.1f. One got drier by %.1f.
                The true peak lies within the range for %d of %d walls (by the guess, %d).
                Of the %d with a load of 10 %% or more, for %d; their range spans a factor of %.1f in the median.
                """,
                median(all, each -> each.guess.waterErrorKgM3()),
                median(all, each -> each.fit.waterErrorKgM3()),
                median(all, each -> each.fit.waterErrorKgM3() / each.guess.waterErrorKgM3()),
                worsening(all.stream()),
                worsening(all.stream().filter(Tried::wellGuessed)),
                all.stream()
                        .mapToDouble(each -> each.guess.waterBiasKgM3() - each.fit.waterBiasKgM3())
                        .max()
                        .orElseThrow(),
                all.stream().filter(each -> each.isCoveredBy(each.fit)).count(),
                all.size(),
                all.stream().filter(each -> each.isCoveredBy(each.guess)).count(),
                loaded.size(),
                loaded.stream().filter(each -> each.isCoveredBy(each.fit)).count(),
                median(loaded, each -> each.fit.peakHigh() / each.fit.peakLow()));
    }

    private static double worsening(Stream<Tried> walls) {
        return walls.mapToDouble(each -> each.fit.waterErrorKgM3() - each.guess.waterErrorKgM3())
                .max()
                .orElse(0);
    }

    private static double median(List<Tried> walls, ToDoubleFunction<Tried> figure) {
        double[] sorted = walls.stream().mapToDouble(figure).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static LongFunction<SimulatedWall.Climate> climates(String name) {
        if (name.equals("generated")) {
            return SimulatedWall.Climate::generated;
        }
        SimulatedWall.Climate measured = name.equals("espoo")
                ? climate("Espoo", 60.2, 24.7, "fmi_espoo_2010-2012_hourly.csv")
                : climate("Aberdeen", 57.2, -2.2, "aberdeen_3y.wac");
        return seed -> measured;
    }

    private static SimulatedWall.Climate climate(String name, double latitude, double longitude, String file) {
        try (var logs = new Logs(
                List.of(WEATHER.resolve(file).toString()),
                List.of(),
                LogOptions.DEFAULTS,
                InputStream.nullInputStream(),
                reading -> {})) {
            return new SimulatedWall.Climate(
                    name,
                    latitude,
                    longitude,
                    StreamSupport.stream(logs.readings().spliterator(), false)
                            .dropWhile(reading ->
                                    reading.time().atZone(ZoneOffset.UTC).getMonthValue() != 9)
                            .limit(SimulatedWall.HOURS)
                            .toList());
        }
    }
}
