package org.frostwatch.agent.model.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Pores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One made-up sample in the forms that instruments and spreadsheets give it. */
class PorosimetryTest {
    private static final double[] RADIUS_UM = {100, 10, 1, 0.1, 0.01};
    private static final double[] INTRUDED_ML_G = {0, 0.02, 0.1, 0.19, 0.2};

    private static String table(String heading, IntFunction<String> row) {
        return heading + "\n"
                + IntStream.range(0, RADIUS_UM.length).mapToObj(row).collect(Collectors.joining("\n")) + "\n";
    }

    private static double step(int i) {
        return i == 0 ? 0 : INTRUDED_ML_G[i] - INTRUDED_ML_G[i - 1];
    }

    private static double megapascals(int i) {
        return 0.743 / RADIUS_UM[i]; // Washburn, at 140°
    }

    static Stream<String> forms() {
        String micromeritics = "Pressure (psia),Pore size Diameter (nm),Incremental Pore Volume (mL/g),"
                + "Cumulative Pore Area (m²/g),dV/dlogD Pore Volume (mL/g),Cumulative Pore Volume (mL/g)";
        String plain = table("Pore radius (µm),Cumulative volume (mL/g)", i -> RADIUS_UM[i] + "," + INTRUDED_ML_G[i]);
        return Stream.of(
                plain,
                plain + "0.1,0.195\n10,0.12\n",
                plain + "Summary\nMass (g),Stem used (%)\n1.5,40\n",
                plain.replace("\n1.0,", "\nPage 2\nPore radius (µm),Cumulative volume (mL/g)\n1.0,"),
                table(
                        "Sample:,Mortar 3\nMass,1.52,Angle,130\n\nTabular Report\n" + micromeritics,
                        i -> "7," + 2000 * RADIUS_UM[i] + "," + step(i) + "," + i + ",0.5," + INTRUDED_ML_G[i]),
                table("diameter_mm\tincremental_volume_mm3_g", i -> RADIUS_UM[i] / 500 + "\t" + 1000 * step(i)),
                table("Pressure [MPa],Volume [%]", i -> megapascals(i) + "," + 500 * INTRUDED_ML_G[i]),
                table("P/bar,V", i -> 10 * megapascals(i) + "," + INTRUDED_ML_G[i]),
                table(
                        "Pressure,Volume\n,Intruded\n[psi],[cc/g]",
                        i -> 145.04 * megapascals(i) + "," + INTRUDED_ML_G[i]),
                table(
                        "Porenradius [Å];kumulatives Volumen [cm³/g]",
                        i -> (1e4 * RADIUS_UM[i] + ";" + INTRUDED_ML_G[i]).replace('.', ',')),
                table(
                        "Radius (um),Cumulative finer (%)",
                        i -> RADIUS_UM[4 - i] + "," + (100 - 500 * INTRUDED_ML_G[4 - i])),
                table(
                        "Pore Radius (nm)    Cumulative Volume (mL/g)",
                        i -> String.format(Locale.ROOT, "%16.1f    %24.4f", 1000 * RADIUS_UM[i], INTRUDED_ML_G[i])));
    }

    private static MaterialSpec read(String export, String more) {
        var site = new TomlDocument(
                Path.of("site.toml"),
                "[material.mine]\npores = 'mip.csv'\n" + more,
                Map.of("mip.csv", export.getBytes(StandardCharsets.UTF_8)));
        return MaterialCatalog.of(site).named("mine");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSamePores(String export) {
        List<Pores.Size> sizes = read(export, "").toMaterial().pores().sizes();
        assertEquals(5, sizes.size());
        for (int i = 0; i < 5; i++) {
            assertEquals(1, sizes.get(4 - i).radiusM() / (1e-6 * RADIUS_UM[i]), 1e-3);
            assertEquals(1 - INTRUDED_ML_G[i] / 0.2, sizes.get(4 - i).finerShare(), 1e-9);
        }
    }

    @Test
    void theContactAngleTurnsPressureIntoRadius() {
        String export = "Pressure (MPa),Cumulative volume\n1,0\n10,1\n100,3\n";
        Pores pores = read(export, "contact_angle_deg = 120").toMaterial().pores();
        assertEquals(0.485 / 100e6, pores.sizes().get(0).radiusM(), 1e-15);
    }

    @Test
    void volumeInTheFirstRowIsCoarserThanItsRadius() {
        Pores pores = read("Radius (nm),Incremental volume\n1000,2\n100,1\n10,1\n", "")
                .toMaterial()
                .pores();
        assertEquals(0.5, pores.sizes().get(pores.sizes().size() - 1).finerShare(), 1e-12);
    }

    @Test
    void aLongCurveIsThinnedWithoutChangingIt() {
        var export = new StringBuilder("Radius (m),Cumulative volume\n");
        DoubleUnaryOperator finer = logR -> 0.5 + 0.5 * Math.tanh(4 * (logR + 6.5));
        for (int i = 0; i <= 5000; i++) {
            double logR = -4 - i / 1000.0;
            export.append(Math.pow(10, logR) + "," + (1 - finer.applyAsDouble(logR)) + "\n");
        }
        List<Pores.Size> sizes =
                read(export.toString(), "").toMaterial().pores().sizes();
        assertTrue(sizes.size() < 40);
        Curve kept = Curve.table(
                sizes.stream().mapToDouble(size -> Math.log10(size.radiusM())).toArray(),
                sizes.stream().mapToDouble(Pores.Size::finerShare).toArray());
        for (double logR = -9; logR < -4; logR += 0.01) {
            assertEquals(finer.applyAsDouble(logR), kept.at(logR), 0.0021);
        }
    }

    @Test
    void anIntrusionThatDoesNotMatchThePorosityIsReported() {
        String export = forms().findFirst().orElseThrow();
        assertEquals(List.of(), read(export, "").warnings());
        assertTrue(read(export, "porosity = 0.2").warnings().get(0).contains("fills 0.334"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pore size (nm),Cumulative volume;100,0;10,1;5,2       | has no table
            Radius,Cumulative volume;100,0;10,1;5,2               | each with its unit
            Radius (nm),dV/dlogr;100,0;10,1;5,2                   | has no table
            Radius (m),Cumulative volume;100,0;10,1;5,2           | line 2 gives a radius of 100 m
            Radius (nm),Volume;100,0;50,3;10,1;5,2                | incremental
            Radius (nm),Cumulative volume;100,0;10,0;5,0          | no intrusion
            Radius (nm),Cumulative volume;100,0;10,1              | fewer than 3
            """)
    void whatCannotBeReadIsRefusedWithTheCause(String export, String expected) {
        String message = assertThrows(BadInputException.class, () -> read(export.replace(';', '\n') + "\n", ""))
                .getMessage();
        assertTrue(message.contains("material.mine.pores") && message.contains(expected), message);
    }
}
