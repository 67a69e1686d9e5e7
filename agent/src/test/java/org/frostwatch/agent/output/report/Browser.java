package org.frostwatch.agent.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven over the W3C WebDriver protocol on loopback. */
public final class Browser implements AutoCloseable {
    /** Whether anything on a served page has the colour of an all-clear. */
    public static final String GREEN = "[...document.querySelectorAll('main *')]"
            + ".some((each) => getComputedStyle(each).backgroundColor === 'rgb(10, 107, 61)')";

    private static final Pattern PORT = Pattern.compile("started successfully on port (\\d+)");
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Gson GSON = new Gson();

    /** The last keeps it from looking up any host, should a page or the browser itself try. */
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String url = "";

    private Browser(Process driver) {
        this.driver = driver;
    }

    /** Skips the test where there is no browser, unless tools are required. */
    public static Browser start(Path folder) throws IOException, InterruptedException {
        Optional<Path> chromium = onPath("chromium");
        Optional<Path> chromedriver = onPath("chromedriver");
        boolean present = chromium.isPresent() && chromedriver.isPresent();
        assertTrue(
                present || !"1".equals(System.getenv("FROSTWATCH_REQUIRE_TOOLS")),
                "chromium and chromedriver are needed");
        assumeTrue(present, "skipped: chromium and chromedriver are not on the PATH");
        Path log = folder.resolve("chromedriver.txt");
        var browser = new Browser(new ProcessBuilder(chromedriver.get().toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        try {
            browser.connect(log, chromium.get(), folder.resolve("profile"));
            return browser;
        } catch (IOException | InterruptedException | RuntimeException | AssertionError e) {
            browser.stop();
            throw e;
        }
    }

    /** Opens a file on a screen of this width, far from any site's time zone, with empty logs. */
    void open(Path file, int width, boolean touch) throws IOException, InterruptedException {
        open(file.toUri().toString(), width, touch);
    }

    public void open(String address, int width, boolean touch) throws IOException, InterruptedException {
        post("/url", Map.of("url", "about:blank"));
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", touch));
        devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", "Pacific/Honolulu"));
        complaints();
        requests();
        post("/url", Map.of("url", address));
    }

    /** The value of an expression, once the page has drawn itself. */
    public JsonElement eval(String expression) throws IOException, InterruptedException {
        String script = "const done = arguments[0]; requestAnimationFrame(() => done(" + expression + "));";
        return post("/execute/async", Map.of("script", script, "args", List.of()));
    }

    public String text(String selector) throws IOException, InterruptedException {
        return eval("document.querySelector('" + selector + "').innerText")
                .getAsString()
                .replace('\u00a0', ' ');
    }

    /** Waits until an expression is true. The limit only ends a test that has failed. */
    public void await(String expression) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!eval("Boolean(" + expression + ")").getAsBoolean()) {
            assertTrue(Instant.now().isBefore(deadline), expression + " in " + text("body"));
            Thread.sleep(100);
        }
    }

    /** A move to a share of an element's width, near its top. */
    Map<String, ?> moveTo(String selector, double share) throws IOException, InterruptedException {
        String element = "document.querySelector('" + selector + "')";
        eval(element + ".scrollIntoView({block: 'center'})");
        JsonObject box = eval(element + ".getBoundingClientRect().toJSON()").getAsJsonObject();
        long x = Math.round(
                box.get("left").getAsDouble() + share * box.get("width").getAsDouble());
        return Map.of(
                "type", "pointerMove", "x", x, "y", Math.round(box.get("top").getAsDouble() + 3));
    }

    /** Real input from a "mouse" or a "touch". */
    void point(String device, List<Map<String, ?>> actions) throws IOException, InterruptedException {
        var pointer = Map.of(
                "type", "pointer", "id", device, "parameters", Map.of("pointerType", device), "actions", actions);
        post("/actions", Map.of("actions", List.of(pointer)));
    }

    byte[] print() throws IOException, InterruptedException {
        return Base64.getDecoder().decode(post("/print", Map.of()).getAsString());
    }

    /** All that reached the console since the last call, which includes what the page's policy blocked. */
    public List<String> complaints() throws IOException, InterruptedException {
        return messages("browser").toList();
    }

    /** What was asked for since the last call, apart from data within the page. */
    public List<String> requests() throws IOException, InterruptedException {
        return messages("performance")
                .map(text -> JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("message"))
                .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
                .map(event -> event.getAsJsonObject("params")
                        .getAsJsonObject("request")
                        .get("url")
                        .getAsString())
                .filter(address -> !address.startsWith("data:"))
                .toList();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        try {
            send(HttpRequest.newBuilder(URI.create(url)).DELETE());
        } finally {
            stop();
        }
    }

    private void connect(Path log, Path chromium, Path profile) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        Matcher port = PORT.matcher("");
        while (!port.reset(Files.readString(log)).find()) {
            assertTrue(driver.isAlive() && Instant.now().isBefore(deadline), Files.readString(log));
            Thread.sleep(50);
        }
        List<String> flags = new ArrayList<>(FLAGS);
        flags.add("--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            flags.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
        }
        var wanted = Map.of(
                "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
                "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        url = "http://127.0.0.1:" + port.group(1) + "/session";
        JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
        url += "/" + session.getAsJsonObject().get("sessionId").getAsString();
    }

    private void stop() throws InterruptedException {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly().waitFor();
    }

    private Stream<String> messages(String log) throws IOException, InterruptedException {
        return post("/se/log", Map.of("type", log)).getAsJsonArray().asList().stream()
                .map(entry -> entry.getAsJsonObject().get("message").getAsString());
    }

    private void devTools(String command, Map<String, ?> parameters) throws IOException, InterruptedException {
        post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    private JsonElement post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url + path))
                .POST(HttpRequest.BodyPublishers.ofString(GSON.toJson(body))));
    }

    private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply = http.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
        assertEquals(200, reply.statusCode(), reply.body());
        return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
    }

    private static Optional<Path> onPath(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
