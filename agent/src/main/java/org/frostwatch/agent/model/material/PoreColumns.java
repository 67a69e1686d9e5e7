package org.frostwatch.agent.model.material;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Numbers;

/**
 * The two columns of a porosimetry table that matter, known by their headings.
 *
 * @param toRadiusM turns a value of the size or pressure column into a radius
 * @param perGram the unit of the volume in millilitres a gram, if it is of that kind
 */
record PoreColumns(
        int size,
        DoubleUnaryOperator toRadiusM,
        int volume,
        ColumnKind kind,
        OptionalDouble perGram,
        double contactAngleDeg,
        String description) {
    /** What the heading says of the volume, the most welcome first. */
    enum ColumnKind {
        CUMULATIVE,
        UNSTATED,
        INCREMENTAL
    }

    private static final double MERCURY_SURFACE_TENSION_N_M = 0.485;

    private static final Map<String, Double> METRES = Map.of("a", 1e-10, "nm", 1e-9, "um", 1e-6, "mm", 1e-3, "m", 1.0);
    private static final Map<String, Double> PASCALS =
            Map.of("pa", 1.0, "kpa", 1e3, "mpa", 1e6, "bar", 1e5, "atm", 101_325.0, "psi", 6894.757, "psia", 6894.757);
    private static final Map<String, Double> MILLILITRES_A_GRAM =
            Map.of("ml/g", 1.0, "cc/g", 1.0, "cm3/g", 1.0, "mm3/g", 1e-3, "ul/g", 1e-3);

    private static final Pattern RADIUS = Pattern.compile("radi[ui]|^r\\b");
    private static final Pattern DIAMETER = Pattern.compile("diam|durchmesser|width|^d\\b");
    private static final Pattern PRESSURE = Pattern.compile("press|druck|^p\\b");
    private static final Pattern VOLUME = Pattern.compile("vol|intru|porosit|satura|[ck]umul|incre|^v\\b");
    private static final Pattern CUMULATIVE = Pattern.compile("[ck]um|total|sum|finer");
    private static final Pattern INCREMENTAL = Pattern.compile("in[ck]r|delta|\\brel");

    /** Slopes and surfaces stand beside the volumes in most exports, and look much like them. */
    private static final Pattern NOT_VOLUME = Pattern.compile("diff|log|\\bd[vs]|area|surf|flache|extru");

    /** The best pair, if the headings have one. A size is taken before a pressure, which needs a contact angle. */
    static Optional<PoreColumns> find(List<String> headings, double contactAngleDeg) {
        List<String> plain = headings.stream().map(PoreColumns::plain).toList();
        Optional<Integer> found = IntStream.range(0, plain.size())
                .filter(i -> VOLUME.matcher(plain.get(i)).find()
                        && !NOT_VOLUME.matcher(plain.get(i)).find()
                        && unit(plain.get(i), METRES).isEmpty()
                        && unit(plain.get(i), PASCALS).isEmpty())
                .boxed()
                .min(Comparator.comparing(i -> kind(plain.get(i))));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int volume = found.get();
        double washburnPaM = -2 * MERCURY_SURFACE_TENSION_N_M * StrictMath.cos(Math.toRadians(contactAngleDeg));
        for (Pattern quantity : List.of(RADIUS, DIAMETER, PRESSURE)) {
            boolean pressure = quantity.equals(PRESSURE);
            for (int i = 0; i < plain.size(); i++) {
                OptionalDouble unit = unit(plain.get(i), pressure ? PASCALS : METRES);
                if (quantity.matcher(plain.get(i)).find() && unit.isPresent()) {
                    double factor = unit.getAsDouble() * (quantity.equals(DIAMETER) ? 0.5 : 1);
                    return Optional.of(new PoreColumns(
                            i,
                            pressure ? value -> washburnPaM / (value * factor) : value -> value * factor,
                            volume,
                            kind(plain.get(volume)),
                            unit(plain.get(volume), MILLILITRES_A_GRAM),
                            contactAngleDeg,
                            headings.get(volume) + " against " + headings.get(i)
                                    + (pressure ? ", contact angle " + Numbers.plain(contactAngleDeg) + "°" : "")));
                }
            }
        }
        return Optional.empty();
    }

    private static ColumnKind kind(String heading) {
        if (CUMULATIVE.matcher(heading).find()) {
            return ColumnKind.CUMULATIVE;
        }
        return INCREMENTAL.matcher(heading).find() ? ColumnKind.INCREMENTAL : ColumnKind.UNSTATED;
    }

    private static OptionalDouble unit(String heading, Map<String, Double> units) {
        return Arrays.stream(heading.split(" ", -1))
                .filter(units::containsKey)
                .mapToDouble(word -> requireNonNull(units.get(word)))
                .reduce((earlier, later) -> later);
    }

    /** Lower-case words without accents, so that µm is um, Å is a and cm³ is cm3. */
    private static String plain(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replaceAll("/(?!g\\b)", " ")
                .replaceAll("[^a-z0-9/]+", " ")
                .replaceAll("\\b(ml|cc|cm3|mm3) g\\b", "$1/g")
                .replaceAll("\\bangstrom\\b", "a")
                .replaceAll("\\bmicrons?\\b", "um")
                .strip();
    }
}
