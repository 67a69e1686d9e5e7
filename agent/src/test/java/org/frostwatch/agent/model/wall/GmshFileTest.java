package org.frostwatch.agent.model.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.solver.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshFileTest {
    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            1 1 "outside"
            2 1 "old brick"
            $EndPhysicalNames
            $Nodes
            4
            1 0 0 0
            2 200 0 0
            3 200 100 0
            7 0 100 0
            $EndNodes
            $Elements
            4
            1 15 2 0 1 1
            2 1 2 1 4 7 1
            3 2 2 1 1 1 2 3
            4 2 2 1 1 1 7 3
            $EndElements
            """;

    @Test
    void theOldFormatIsReadInItsUnit() {
        Mesh mesh = read(SQUARE.replace("\n", "\r\n"));
        assertEquals(List.of("old brick"), mesh.materials());
        assertEquals(0.02, mesh.triangles().stream().mapToDouble(mesh::areaM2).sum(), 1e-15);
        assertEquals(0.1, mesh.lengthM(mesh.boundary("outside").get(0)), 1e-15);
    }

    @Test
    void theNewFormatGivesTheDrawnAreasAndLengths() throws IOException {
        Mesh mesh = GmshFile.read(Files.readAllBytes(Shell.example("joint/joint.msh")), 1);
        assertEquals(
                0.24 * 0.006,
                mesh.triangles().stream()
                        .filter(each -> each.material().equals("mortar"))
                        .mapToDouble(mesh::areaM2)
                        .sum(),
                1e-12);
        assertEquals(
                0.0385,
                mesh.boundary("outside").stream().mapToDouble(mesh::lengthM).sum(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "3 2 2 1 1 1 2 3, 3 3 2 1 1 1 2 3 7, first-order triangles",
        "3 2 2 1 1, 3 2 2 0 1, physical surfaces",
        "3 2 2 1 1, 3 2 2 5 1, has no name",
        "3 200 100 0, 3 200 100 5, x-y plane",
        "3 200 100 0, 3 200 x 0, line 13",
        "1 7 3, 1 8 3, node 8",
        "$EndElements, '', ends too early",
        "$MeshFormat, Point(1), gmsh -2"
    })
    void aFaultIsNamed(String from, String to, String words) {
        String message = assertThrows(IllegalArgumentException.class, () -> read(SQUARE.replace(from, to)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aDamagedFileGivesAMeshOrAnErrorAndNeverACrash() throws IOException {
        String[] sound = Files.readString(Shell.example("joint/joint.msh")).split("\\s+");
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            String[] words = sound.clone();
            words[random.nextInt(trial % 2 == 0 ? 200 : words.length)] =
                    List.of("", "-1", "0", "9999999999", "NaN", "\"").get(random.nextInt(6));
            try {
                assertFalse(read(String.join(" ", words)).triangles().isEmpty());
            } catch (IllegalArgumentException expected) {
                refused++;
            }
        }
        assertTrue(refused > 100);
    }

    private static Mesh read(String text) {
        return GmshFile.read(text.getBytes(StandardCharsets.UTF_8), 1e-3);
    }
}
