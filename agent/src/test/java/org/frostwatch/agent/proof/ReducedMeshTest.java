package org.frostwatch.agent.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The default mesh and steps against fine ones, for each built-in material through a generated winter. */
class ReducedMeshTest {
    private static final MaterialCatalog CATALOG = MaterialCatalog.of(TomlDocument.of("empty", ""));
    private static final String FINE = "nodes = 240\nmax_step_s = 900";

    private record Run(double damage, double utilisation, Map<String, double[]> history) {
        double rms(Run other, String column) {
            double[] a = history.get(column);
            double[] b = other.history.get(column);
            return Math.sqrt(IntStream.range(0, a.length)
                    .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                    .average()
                    .orElseThrow());
        }
    }

    static List<String> names() {
        return CATALOG.names();
    }

    /** Strength and stiffness are scaled together for a peak utilisation of 2, so that there is damage to compare. */
    @ParameterizedTest
    @MethodSource("names")
    void theDefaultsAreCloseToAFineSolution(String name, @TempDir Path folder) throws IOException {
        var shell = new Shell(folder);
        double scale = replay(shell, name, 1, "").utilisation() / 2;

        Run reduced = replay(shell, name, scale, "");
        Run fine = replay(shell, name, scale, FINE);

        double kelvin = reduced.rms(fine, "temperature_c_10mm");
        double water = reduced.rms(fine, "water_kg_m3_10mm");
        Measured.write(
                "reduced-" + name,
                "rms_k,rms_kg_m3,utilisation,fine_utilisation,damage,fine_damage",
                List.of(kelvin, water, reduced.utilisation(), fine.utilisation(), reduced.damage(), fine.damage()));
        assertTrue(fine.damage() > 0.01, "there must be damage to compare");
        assertEquals(0, kelvin, 0.15);
        assertEquals(0, water, 1.5);
        assertEquals(fine.utilisation(), reduced.utilisation(), 0.05 * fine.utilisation());
        assertEquals(fine.damage(), reduced.damage(), 0.05 * fine.damage());
    }

    private static Run replay(Shell shell, String name, double scale, String solver) throws IOException {
        MaterialSpec material = CATALOG.named(name);
        String site = """
                [site]
                latitude = 50.1
                longitude = 14.4
                [wall]
                azimuth_deg = 250
                rain_exposure = 0.7
                probes_mm = [10]
                layer = [{ material = "scaled", thickness_mm = 500 }]
                [material.scaled]
                base = "%s"
                tensile_strength_pa = %s
                youngs_modulus_pa = %s
                [solver]
                %s
                """.formatted(
                        name,
                        scale * material.get(Property.TENSILE_STRENGTH),
                        scale * material.get(Property.YOUNGS_MODULUS),
                        solver);
        Path log = Shell.example("generated-winter.csv");
        Path out = shell.file("history.csv");
        Shell.Result result =
                shell.run("replay", "--config", shell.write("site.toml", site), log, "--out", out, "--json");
        return new Run(result.number("damage_max"), result.number("utilisation_max"), Shell.columns(out));
    }
}
