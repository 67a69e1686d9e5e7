package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.frostwatch.agent.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Site files that cannot be used, or are unlikely to be meant. */
class SiteSlipsTest {
    private Shell shell;
    private Path winter;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        winter = Weather.generated(shell.file("winter.csv"), Duration.ofHours(1), 480, reading -> reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   section = 'corner';tilt_deg = 0 | tilt_deg cannot apply to a section
   section = 'corner';[inside];climate = 'outdoors' | inner faces look two ways
   sky_view = 0.8 | at most 0.5
   [inside];climate = 'outdoors';boundary = 'surface' | meets the weather
   [inside];climate = 'outdoor' | outdoors
   [[wall.layer]];replaced = [{ material = 'tuff' }] | replaced.at is missing
   [[wall.layer]];replaced = [{ at = '2026-01-01', material = 'tuff' }] | without quotes
   [[wall.layer]];replaced = [{ at = 2026-01-01, material = 'tuf' }] | tuff
   """)
    void whatCannotApplyIsRefusedPlainly(String keys, String words) throws IOException {
        replay(keys.replace(';', '\n')).refused(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   [inside];humidity_pct = 0.6 | Is 60 meant?
   initial_humidity_pct = 0.8 | Is 80 meant?
   [material.lime-mortar];absorption_kg_m2_s05 = 3 | per √s that would be 0.05
   [[wall.layer]];material = 'weathered-granite';[material.weathered-granite];absorption_kg_m2_s05 = 0.5 | per √h
   tilt_deg = 10 | Add sky_view
   [inside];climate = 'heated';temperature_c = 12 | has no effect
   """)
    void aLikelySlipIsWarnedOf(String keys, String words) throws IOException {
        String warnings = replay("azimuth_deg = 250\n" + keys.replace(';', '\n'))
                .succeeded()
                .err();

        assertTrue(warnings.contains(words) && !warnings.contains("under the horizon"), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"latitude = 50.1\nlongitude = -14.4", "latitude = 50.1\nlongitude = 144"})
    void aSunThatDoesNotFitTheCoordinatesIsWarnedOf(String place) throws IOException {
        assertTrue(shell.run(
                        "replay",
                        "--config",
                        shell.write("site.toml", "[site]\n" + place + "\n[wall]\nazimuth_deg = 0"),
                        winter)
                .err()
                .contains("under the horizon"));
    }

    private Shell.Result replay(String wall) throws IOException {
        return shell.run(
                "replay",
                "--config",
                shell.write("site.toml", "[site]\nlatitude = 50.1\nlongitude = 14.4\n[wall]\n" + wall),
                winter);
    }
}
