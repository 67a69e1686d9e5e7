package org.frostwatch.agent.cli;

import static org.frostwatch.agent.output.live.SampleStates.calm;
import static org.frostwatch.agent.output.report.Browser.GREEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.mqtt.Tools;
import org.frostwatch.agent.output.live.SampleStates;
import org.frostwatch.agent.output.report.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The served pages in Chromium, on a phone's screen and a desktop's. */
@EnabledOnOs(OS.LINUX)
class LiveBrowserTest {
    private static final int PHONE = 360;
    private static final String MARKUP = "</script><img id=own src=//example.invalid/x> \"St Anne\" & <!-- 塔";
    private static final String LOST = "!document.getElementById('lost').hidden";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {PHONE, 1280})
    void theDemosPageUpdatesItselfKeepsItsZoomAndSaysWhenTheAgentIsLost(int width) throws Exception {
        try (var browser = Browser.start(folder);
                var demo = new AgentProcess(
                        folder,
                        Map.of(),
                        "demo",
                        "--serve",
                        "--listen",
                        "127.0.0.1:0",
                        "--speed",
                        12,
                        "--db",
                        folder.resolve("demo.db"))) {
            String url = "http://127.0.0.1:" + demo.awaitPort() + "/";
            browser.open(url, width, width == PHONE);
            browser.await("document.querySelectorAll('canvas').length === 6");
            assertTrue(
                    browser.eval("document.querySelector('.answers').getBoundingClientRect().bottom < 640")
                            .getAsBoolean(),
                    "the answers are on the first screen");
            browser.eval("(window.unloaded = false, ((list) => (list.value = '1',"
                    + " list.dispatchEvent(new Event('change'))))(document.querySelector('select')))");
            String before = browser.text(".period");
            browser.await("!document.querySelector('.period').innerText.includes('" + before + "')");
            browser.await("document.querySelector('#alerts').innerText.includes('frost-forecast')");
            assertEquals(
                    "[false,\"1\",6]",
                    browser.eval("[window.unloaded, document.querySelector('select').value,"
                                    + " document.querySelectorAll('canvas').length]")
                            .toString());
            assertSound(browser, url, width);

            // A frozen process takes the request and never answers, as a lost network does.
            Tools.run(folder, "kill -STOP " + demo.pid());
            browser.await(LOST);
            assertTrue(browser.text("#lost").contains("No contact with the agent"));
            assertFalse(browser.eval(GREEN).getAsBoolean());
            Tools.run(folder, "kill -CONT " + demo.pid());
            browser.await("!" + LOST + " && " + GREEN);
            assertEquals(0, demo.terminate(), demo.output());
            browser.await(LOST + " && document.title.startsWith('No contact')");
        }
    }

    @Test
    void anAgentsPageWorksBehindItsPasswordAndItsNameStaysText() throws Exception {
        String joint = Files.readString(Shell.example("joint/joint.toml"));
        Files.copy(Shell.example("joint/joint.msh"), folder.resolve("joint.msh"));
        Path site = Files.writeString(
                folder.resolve("site.toml"),
                joint.replace("[site]", "[site]\nname = '" + MARKUP + "'")
                        + "\n[agent]\ninterval_s = 1\n[[sensor]]\ntype = 'simulated'\n[web]\nlisten = '127.0.0.1:0'\n");
        try (var browser = Browser.start(folder);
                var agent =
                        new AgentProcess(folder, Map.of("FROSTWATCH_WEB_PASSWORD", "rime"), "run", "--config", site)) {
            String host = "127.0.0.1:" + agent.awaitPort() + "/";
            browser.open("http://me:rime@" + host, PHONE, true);
            browser.await("document.querySelector('#chart-now-ice canvas') &&"
                    + " document.querySelector('#chart-utilisation canvas')");
            browser.eval("window.first = document.querySelector('#course')");
            browser.await("!window.first.isConnected");
            assertEquals(MARKUP, browser.text("h1"));
            assertSound(browser, "http://" + host, PHONE);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {PHONE, 1280})
    void theFleetsPageReordersItselfAndGoesStale(int width) throws Exception {
        try (var browser = Browser.start(folder);
                var broker = new Mosquitto(folder)) {
            broker.start();
            try (var sender = new Subscriber(broker, "none");
                    var fleet = new AgentProcess(
                            folder, Map.of(), "fleet", "--mqtt", broker.url(), "--listen", "127.0.0.1:0")) {
                for (String id : List.of("a", "b", "c".repeat(64))) {
                    JsonObject state = calm(Instant.now());
                    state.addProperty("site_name", MARKUP);
                    sender.publish("frostwatch/" + id + "/availability", "online", true);
                    sender.publish("frostwatch/" + id + "/state", state.toString(), true);
                }
                String url = "http://127.0.0.1:" + fleet.awaitPort() + "/";
                fleet.awaitOutput("connected");
                sender.publish(
                        "frostwatch/b/alert",
                        SampleStates.alert(1, Instant.now(), MARKUP + "x".repeat(300))
                                .toString(),
                        false);
                browser.open(url, width, width == PHONE);
                browser.await(
                        "document.querySelectorAll('.site.calm').length === 3 && document.querySelector('details') && "
                                + GREEN);
                browser.eval("document.querySelector('details').open = true");
                sender.publish(
                        "frostwatch/b/state",
                        calm(Instant.now(), "level: warning").toString(),
                        true);
                sender.publish(
                        "frostwatch/a/state",
                        calm(Instant.now().minusSeconds(700)).toString(),
                        true);
                browser.await("document.querySelector('article').id === 'site-b'"
                        + " && document.querySelector('#site-a .blind')");
                assertTrue(browser.text("details[open] li").contains(MARKUP));
                assertTrue(browser.text("#site-a").contains("The data are old"));
                broker.close();
                browser.await(
                        "document.querySelector('.verdict')?.innerText.includes('The broker is lost') && !" + GREEN);
                assertSound(browser, url, width);
                fleet.kill();
                browser.await(LOST);
            }
        }
    }

    /** A silent console, no request to anywhere else, no sideways scrolling, and no markup from a user's text. */
    private static void assertSound(Browser browser, String url, int width) throws IOException, InterruptedException {
        assertEquals(List.of(), browser.complaints());
        assertEquals(
                Set.of(url, url + "page.js", url + "page.css"),
                browser.requests().stream()
                        .map(each -> each.replace("me:rime@", ""))
                        .collect(Collectors.toSet()));
        assertTrue(browser.eval("document.documentElement.scrollWidth").getAsInt() <= width);
        assertTrue(browser.eval("document.getElementById('own')").isJsonNull());
    }
}
