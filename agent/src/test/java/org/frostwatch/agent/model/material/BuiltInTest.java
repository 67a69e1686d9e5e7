package org.frostwatch.agent.model.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each built-in material, tested in the solver as a laboratory would test it. */
class BuiltInTest {
    private static final MaterialCatalog CATALOG = MaterialCatalog.of(TomlDocument.of("empty", ""));

    static List<String> names() {
        return CATALOG.names();
    }

    /** The absorption coefficient of a dry sample that stands in water until the front is some 40 mm deep. */
    static double suction(MaterialSpec material) {
        double seconds = Math.pow(0.04 * material.get(Property.FREE_SATURATION) / material.get(Property.ABSORPTION), 2);
        Wall wall = Wall.builder()
                .layer(material.toMaterial(), 0.3)
                .initial(20, 0)
                .nodes(200)
                .maxStepS(seconds / 200)
                .build();
        var loads = new Loads(new FaceLoad.Surface(20, 1), FaceLoad.sealed());
        wall.advance(seconds / 4, loads, loads);
        double early = wall.figures().waterKgM2();
        wall.advance(3 * seconds / 4, loads, loads);
        return (wall.figures().waterKgM2() - early) / (Math.sqrt(seconds) / 2);
    }

    @ParameterizedTest
    @MethodSource("names")
    void suctionGivesBackTheAbsorptionCoefficient(String name) {
        MaterialSpec material = CATALOG.named(name);

        assertEquals(1, suction(material) / material.get(Property.ABSORPTION), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "lime-mortar, 23, 160",
        "lime-mortar-dense, 23, 160",
        "lime-cement-mortar, 60.1, 217",
        "restoration-render, 23.8, 250",
        "old-brick-dresden-zo, 4.4, 166",
        "old-brick-dresden-zp, 2.9, 160",
        "old-brick-potsdam, 23, 274",
        "soft-moulded-brick, 3.6, 275",
        "cotta-sandstone, 12, 180",
        "carrara-marble, 0.18, 8",
        "krensheim-shelly-limestone, 3.18, 75",
        "savonnieres-limestone, 0.401, 149.1",
        "baumberg-calcareous-sandstone, 35.6, 210",
        "sander-sandstone, 19, 130",
        "obernkirchen-sandstone, 3.4, 110",
        "ruethen-sandstone, 12.4, 200",
        "weathered-granite, 7.33, 50",
        "tuff, 75.7, 259",
        "lime-plaster, 30, 250",
        "lime-mortar-fine, 6.53, 247.6",
        "hydraulic-lime-mortar, 10.23, 211",
        "historic-brick-stralsund, 4.5, 230"
    })
    void aSampleInAirOf80PercentComesToItsPublishedWaterContent(String name, double at80, double free) {
        MaterialSpec material = CATALOG.named(name);
        Wall wall = Wall.builder()
                .layer(material.toMaterial(), 0.005)
                .initial(20, 0.3)
                .maxStepS(86_400)
                .build();
        var air = new FaceLoad.Air(20, 0.8, new FaceLoad.Transfer(8, 2.5e-8));
        wall.advance(100 * 86_400, new Loads(air, air), new Loads(air, air));
        assertEquals(at80, wall.figures().waterKgM2() / 0.005, 0.001 * at80);
        assertEquals(free, material.toMaterial().transport().freeSaturationKgM3(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyValueHasASourceAndNoStrengthClaimsToBeMeasured(String name) {
        MaterialSpec material = CATALOG.named(name);
        for (MaterialSpec.CitedValue entry : material.entries()) {
            assertTrue(entry.source().isCited() || entry.source().text().startsWith("assumed"), entry.key());
        }
        assertTrue(material.strengthIsAssumed());
        assertTrue(material.source(Property.DENSITY).isCited());
    }

    @ParameterizedTest
    @MethodSource("names")
    void rainAndFrostAreSolvedAndLoadTheMaterial(String name) {
        Wall wall = Wall.builder()
                .layer(CATALOG.named(name).toMaterial(), 0.3)
                .initial(5, 0.8)
                .build();
        var transfer = new FaceLoad.Transfer(17, 7.5e-8);
        var rain = new Loads(new FaceLoad.Air(3, 1, transfer, 0, 3 / 3600.0), FaceLoad.sealed());
        var frost = new Loads(new FaceLoad.Air(-15, 1, transfer), FaceLoad.sealed());
        wall.advance(2 * 86_400, rain, rain);
        assertEquals(0, wall.figures().utilisation());
        assertTrue(wall.advance(86_400, frost, frost).peakUtilisation() > 0.01);
    }

    @Test
    void theAssumedStrengthsRiseFromAirLimeToGranite() {
        List<Double> strengths = Stream.of(
                        "lime-mortar-fine",
                        "hydraulic-lime-mortar",
                        "savonnieres-limestone",
                        "lime-cement-mortar",
                        "ruethen-sandstone",
                        "baumberg-calcareous-sandstone",
                        "obernkirchen-sandstone",
                        "weathered-granite")
                .map(name -> CATALOG.named(name).get(Property.TENSILE_STRENGTH))
                .toList();

        assertEquals(strengths.stream().sorted().distinct().toList(), strengths);
        assertEquals(
                List.of("lime-mortar", "lime-mortar-dense"),
                names().stream()
                        .filter(name -> CATALOG.named(name).rankingCaution().isPresent())
                        .toList());
    }
}
