package org.frostwatch.agent.model.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
    private static MaterialSpec mine(String keys) {
        return MaterialCatalog.of(TomlDocument.of("site.toml", "[material.mine]\n" + keys.replace(';', '\n')))
                .named("mine");
    }

    @Test
    void aBaseKeepsItsValuesAndSources() {
        MaterialSpec brick = mine("base = 'old-brick-potsdam'; tensile_strength_pa = 8e5; source = 'Report 12'");
        assertEquals(1852, brick.get(Property.DENSITY));
        assertTrue(brick.source(Property.DENSITY).text().contains("538"));
        assertEquals(new Citation("Report 12", false, true), brick.source(Property.TENSILE_STRENGTH));
        assertTrue(brick.source(Property.YOUNGS_MODULUS).assumed());
    }

    @Test
    void aValueIsMeasuredOnlyIfItsSourceIsNamed() {
        assertFalse(mine("tensile_strength_pa = 8e5")
                .source(Property.TENSILE_STRENGTH)
                .isCited());
        assertTrue(mine("tensile_strength_pa = 8e5; assumed = true").strengthIsAssumed());
        assertTrue(mine("porosity = 0.3").source(Property.DENSITY).assumed(), "nobody chose the default base");
    }

    @Test
    void aBaseMayBeAnotherOfTheFilesOwnInAnyOrder() {
        MaterialSpec material = mine("base = 'lime-mortar'; [material.lime-mortar]; density_kg_m3 = 1500");
        assertEquals(1500, material.get(Property.DENSITY));
    }

    @Test
    void newWaterContentsScaleAnInheritedCurve() {
        Curve water = mine("base = 'cotta-sandstone'; free_saturation_kg_m3 = 90; water_at_80_kg_m3 = 6")
                .toMaterial()
                .transport()
                .waterByHumidity();
        assertEquals(6, water.at(0.8), 1e-9);
        assertEquals(63 / 2.0, water.at(0.99), 1e-9);
        assertEquals(90, water.at(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "free_saturation_kg_m3 = 120"})
    void aNewAbsorptionScalesAnInheritedDiffusivity(String more) {
        assertEquals(
                0.2, BuiltInTest.suction(mine("base = 'cotta-sandstone'; absorption_kg_m2_s05 = 0.2;" + more)), 0.01);
    }

    @Test
    void noAbsorptionStopsLiquidFlowEvenWithAnInheritedTable() {
        Material sealed =
                mine("base = 'cotta-sandstone'; absorption_kg_m2_s05 = 0").toMaterial();
        assertEquals(0, sealed.transport().diffusivityByWater().at(100));
    }

    @Test
    void aNumberThatATableOverrulesIsReported() {
        MaterialSpec material = mine("free_saturation_kg_m3 = 100; water_by_humidity = [[0, 0], [1, 200]]");
        assertEquals(200, material.get(Property.FREE_SATURATION));
        assertTrue(material.warnings().get(0).contains("free_saturation_kg_m3 of mine is not used"));
    }

    @Test
    void poresFollowFromARetentionCurveByKelvinsLaw() {
        // Pores of 10 nm fill at exp(-2 · 0.0727 / (1e-8 · 1000 · 461.5 · 293.15)) = 89.8 %.
        Pores pores = mine("base = 'lime-mortar'; porosity = 0.4; water_by_humidity = [[0, 0], [1, 200]]")
                .toMaterial()
                .pores();
        Pores.Size size = pores.sizes().get(3);
        assertEquals(1e-8, size.radiusM(), 1e-20);
        assertEquals(0.898 * 200 / 400, size.finerShare(), 1e-3);
        assertEquals(1, pores.sizes().get(pores.sizes().size() - 1).finerShare());
    }

    @Test
    void aNamedBaseKeepsItsPoreTable() {
        assertEquals(
                mine("").toMaterial().pores(),
                mine("base = 'lime-mortar'; free_saturation_kg_m3 = 200")
                        .toMaterial()
                        .pores());
        assertNotEquals(
                mine("").toMaterial().pores(),
                mine("free_saturation_kg_m3 = 200").toMaterial().pores());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            porosity = 35                            | mine.porosity must be a number from 1e-4 to 0.999
            tensile_strength_pa = 2.5                | mine.tensile_strength_pa must be a number from 1000 to 1e10
            water_at_80_kg_m3 = 150                  | mine.water_at_80_kg_m3 must be under 128
            base = 'carrara-marble'; water_at_80_kg_m3 = 9 | mine.water_at_80_kg_m3 must be under 8
            youngs_modulus_pa = 1e8                  | mine.failure_strain must be over
            base = 'cota-sandstone'                  | cotta-sandstone
            base = 'b'; [material.b]; base = 'mine'  | leads back to mine
            porosty = 0.2                            | porosity
            pores = [[1e-8, 0.5], [1e-7, 0.2]]       | mine.pores must not fall
            pores = 'absent.csv'                     | absent.csv
            """)
    void impossibleValuesAreRefusedByKey(String keys, String expected) {
        String message = assertThrows(BadInputException.class, () -> mine(keys)).getMessage();
        assertTrue(message.startsWith("site.toml, line ") && message.contains(expected), message);
    }
}
