package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.frostwatch.agent.cli.Shell;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.monitor.calibration.KnownWall;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages in a real browser. Every test also asserts a silent console, and no request but for the file. */
class BrowserTest {
    private static final String MARKUP = "</script><b id=own>St \"Anne\" & <!-- $1 \\ 塔";
    private static final Map<String, ?> DOWN = Map.of("type", "pointerDown", "button", 0);
    private static final Map<String, ?> UP = Map.of("type", "pointerUp", "button", 0);
    private static final String WHOLE = "25 Nov 2025 to 15 Dec 2025";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Shell shell;

    private Path page;

    /** Pages are written once, and the browser starts with the first test, so that a skip shows for each. */
    @BeforeAll
    static void writePages() throws IOException {
        shell = new Shell(folder);
        Path log =
                Weather.rainThenFrost(shell.file("log.csv"), Optional.of(Channel.DRIVING_RAIN), Origin.MEASURED, -18);
        String tower = Files.readString(Shell.example("tower.toml"));
        Path site = shell.write(
                "site.toml",
                tower.replace("\"Example tower\"", "'" + MARKUP + "'") + "\n[ensemble]\nmembers = 4\n# " + MARKUP
                        + "\n");
        Path db = shell.file("wall.db");
        shell.run("replay", "--config", site, log, "--db", db).succeeded();
        shell.run("cover", "--db", db, "--at", "2025-12-10T12:00", "--note", MARKUP)
                .succeeded();
        shell.run("report", "--db", db, "--ensemble", "--out", shell.file("wall.html"))
                .succeeded();
        shell.run(
                        "compare",
                        log,
                        "--config",
                        site,
                        "--config",
                        Shell.example("tower.toml"),
                        "--report",
                        shell.file("compare.html"))
                .succeeded();
        shell.run("replay", "--config", Shell.example("joint/joint.toml"), log, "--report", shell.file("section.html"))
                .succeeded();
        String head =
                "time,air_temperature_c,relative_humidity_pct,probe_humidity_pct_2.5mm\n2026-01-01T00:00Z,2,80,70\n";
        shell.run("replay", shell.write("one.csv", head), "--report", shell.file("one.html"))
                .succeeded();
        String gap = "2026-01-01T01:00Z,2,80,\n2026-01-01T02:00Z,2,80,71\n"
                + "2026-01-09T00:00Z,2,80,\n2026-01-09T01:00Z,1,80,\n";
        shell.run("replay", shell.write("gap.csv", head + gap), "--report", shell.file("gap.html"))
                .succeeded();
        Path feed = Weather.rainThenFrost(shell.file("feed.csv"), Optional.of(Channel.RAIN), Origin.FEED, -18);
        Files.writeString(feed, Files.readString(feed).replace("rain_mm=feed", "feed"));
        shell.run("replay", feed, "--report", shell.file("settling.html")).succeeded();
        var wall = new KnownWall(new Shell(Files.createDirectory(shell.file("probed"))));
        Path probes = wall.log(KnownWall.changed("exposure = 0.05", "exposure = 0.15"), 30, "probe_humidity_pct_30mm");
        shell.run(
                        "calibrate",
                        probes,
                        "--config",
                        wall.guess(),
                        "--out",
                        shell.file("fitted.toml"),
                        "--report",
                        shell.file("calibration.html"))
                .succeeded();
    }

    @AfterAll
    static void closeBrowser() throws IOException, InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWasLoggedOrFetched() throws IOException, InterruptedException {
        if (page != null) {
            assertEquals(List.of(), browser.complaints());
            assertEquals(List.of(page.toUri().toString()), browser.requests());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "compare", "section", "gap", "one", "settling", "calibration"})
    void everyChartIsDrawnAndFitsAPhone(String name) throws IOException, InterruptedException {
        open(name, 360, true);
        String drawn = """
                [...document.querySelectorAll('figure canvas')].filter((c) => c.clientWidth > 200
                  && c.getBoundingClientRect().right <= 360
                  && c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(Boolean)).length""";
        assertEquals(
                Written.at(page).data().getAsJsonArray("charts").size(),
                browser.eval(drawn).getAsInt());
        assertEquals(360, browser.eval("document.documentElement.scrollWidth").getAsInt());
    }

    @Test
    void hoverShowsEveryChartsValueOnTheSitesClock() throws IOException, InterruptedException {
        open("wall", 1200, false);
        browser.point("mouse", List.of(browser.moveTo("#chart-temperature .u-over", 8.49 / 20)));
        String shown = browser.text("#chart-temperature .readout");
        assertTrue(shown.startsWith("3 Dec 2025, 13:00\nair: −18.0 °C"), shown);
        assertTrue(browser.text("#chart-ice .readout").matches("0 to 1.3 mm deep: [1-9]\\d\\.\\d kg/m³"));
        assertTrue(browser.text("#chart-utilisation .readout").contains("varied walls: "));
        assertEquals(
                8,
                browser.eval("document.querySelectorAll('#in-time .readout:not([hidden])').length")
                        .getAsInt());
    }

    @Test
    void draggingZoomsEveryChartAndADoubleClickReturns() throws IOException, InterruptedException {
        open("wall", 1200, false);
        String pictures = "[...document.querySelectorAll('#in-time canvas')].map((c) => c.toDataURL())";
        JsonArray whole = browser.eval(pictures).getAsJsonArray();
        String plot = "#chart-ice .u-over";
        browser.point("mouse", List.of(browser.moveTo(plot, 6.5 / 20), DOWN, browser.moveTo(plot, 10.5 / 20), UP));
        assertEquals("1 Dec 2025 to 5 Dec 2025", browser.text(".period"));
        JsonArray zoomed = browser.eval(pictures).getAsJsonArray();
        assertTrue(IntStream.range(0, whole.size()).noneMatch(i -> whole.get(i).equals(zoomed.get(i))));
        browser.point("mouse", List.of(DOWN, UP, DOWN, UP));
        assertEquals(WHOLE, browser.text(".period"));
    }

    @Test
    void aFingerReadsValuesAndZooms() throws IOException, InterruptedException {
        open("wall", 390, true);
        browser.point("touch", List.of(browser.moveTo("#chart-rain .u-over", 5.0 / 20), DOWN, UP));
        assertTrue(browser.text("#chart-rain .readout").endsWith("2.00 mm"));
        browser.point("touch", List.of(browser.moveTo("button[title=\"Zoom in\"]", 0.5), DOWN, UP));
        assertEquals("30 Nov 2025 to 10 Dec 2025", browser.text(".period"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "compare"})
    void usersTextStaysText(String name) throws IOException, InterruptedException {
        open(name, 1200, false);
        assertTrue(browser.eval("document.getElementById('own') === null").getAsBoolean());
        for (String place : name.equals("wall") ? List.of("h1", "#events") : List.of("#verdict", "#chart-damage")) {
            assertTrue(browser.text(place).contains(MARKUP), place);
        }
    }

    @Test
    void printingDrawsTheChartsAtThePapersWidth() throws IOException, InterruptedException {
        open("wall", 1200, false);
        String width = "document.querySelector('canvas').clientWidth";
        browser.eval("addEventListener('beforeprint', () => (window.onPaper = " + width + "))");
        assertEquals("%PDF", new String(browser.print(), 0, 4, StandardCharsets.US_ASCII));
        assertEquals(184 / 25.4 * 96, browser.eval("window.onPaper").getAsDouble(), 1);
        assertEquals(1040, browser.eval(width).getAsInt());
    }

    private void open(String name, int width, boolean touch) throws IOException, InterruptedException {
        if (browser == null) {
            browser = Browser.start(folder);
        }
        page = shell.file(name + ".html");
        browser.open(page, width, touch);
    }
}
