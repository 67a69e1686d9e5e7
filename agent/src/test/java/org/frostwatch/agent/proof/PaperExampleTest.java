package org.frostwatch.agent.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings that examples/paper/README.md reports. */
class PaperExampleTest {
    @Test
    void damageStartsOutsideFollowsThePressureAndDependsOnThePores(@TempDir Path folder) throws IOException {
        Shell.Result open = replay(new Shell(folder), "lime-mortar");
        Shell.Result dense = replay(new Shell(folder), "lime-mortar-dense");

        assertTrue(dense.err().contains("exceeds its pore volume"), dense.err());
        assertTrue(open.number("utilisation_max") > 2 * dense.number("utilisation_max"));
        assertTrue(open.number("damage_integral_mm2") > 100 * dense.number("damage_integral_mm2"));
    }

    private static Shell.Result replay(Shell shell, String mortar) throws IOException {
        Path site = Shell.example("paper/" + mortar + ".toml");
        Path out = shell.file(mortar + ".csv");
        Shell.Result result =
                shell.run("replay", "--config", site, Shell.example("paper/weather.csv"), "--out", out, "--json");
        assertEquals(741, result.number("nodes"));
        assertEquals(745, result.number("samples"));

        Map<String, double[]> history = Shell.columns(out);
        int cracked = firstPositive(history.get("damage_max"));
        assertTrue(cracked < 745, mortar + " must crack");
        assertEquals(cracked, firstPositive(history.get("damage_0mm")));
        assertTrue(firstPositive(history.get("damage_50mm")) > cracked);
        double[] damage = history.get("damage_max");
        double[] utilisation = history.get("utilisation");
        double record = 0;
        for (int hour = 1; hour < damage.length; hour++) {
            record = Math.max(record, utilisation[hour]);
            assertTrue(damage[hour] == damage[hour - 1] || utilisation[hour] > 0.9 * record, "hour " + hour);
        }
        return result;
    }

    private static int firstPositive(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .findFirst()
                .orElse(values.length);
    }
}
