package org.frostwatch.agent.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.text.LogLines;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebServerTest {
    private static final String PAGE = "é".repeat(20_000);

    @TempDir
    private Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Semaphore ended = new Semaphore(0);
    private WebServer server;
    private int port;

    @AfterEach
    void close() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void itAnswersGetAndHeadOnItsOwnPathsAndNothingElse() throws IOException {
        serve("", Duration.ofSeconds(60));
        Visit page = Visit.of(port, "/?any=thing");
        assertEquals(PAGE, page.body());
        assertEquals("no-store", page.header("Cache-Control"));
        assertTrue(page.header("Content-Security-Policy").contains("frame-ancestors 'none'"));
        byte[] packed = Visit.send(port, "/", HttpResponse.BodyHandlers.ofByteArray(), "Accept-Encoding", "br, gzip")
                .body();
        assertEquals(PAGE, new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8));
        assertTrue(raw("HEAD / HTTP/1.1\r\nHost: localhost\r\n\r\n").matches("(?s)HTTP/1.1 200 .*\r\n\r\n"));
        for (String path : List.of("/other", "/../../etc/passwd", "/%3Cscript%3E")) {
            assertTrue(
                    raw("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                            .matches("(?s)HTTP/1.1 404 .*\r\n\r\nThere is no such page.\n"),
                    path);
        }
        for (String method : List.of("POST", "PUT", "DELETE", "TRACE", "OPTIONS")) {
            assertEquals(405, status(method + " / HTTP/1.1\r\nHost: localhost"));
        }
        assertEquals(413, status("GET / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999999999"));
        assertEquals(413, status("GET / HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked"));
    }

    @Test
    void itAnswersOnlyToExpectedHostNames() throws IOException {
        serve("hosts = ['Tower.example']", Duration.ofSeconds(60));
        for (String host : List.of(
                "localhost", "LOCALHOST:" + port, "127.0.0.1:9", "[::1]:80", "tower.example", "tower.example.:443")) {
            assertEquals(200, status("GET / HTTP/1.1\r\nHost: " + host), host);
        }
        for (String host : List.of(
                "other.example",
                "localhost.other.example",
                "127.0.0.1.other.example",
                "a.tower.example",
                "192.0.2.1",
                "[2001:db8::1]",
                "[dead]",
                "",
                "localhost\r\nHost: other.example")) {
            assertEquals(403, status("GET / HTTP/1.1\r\nHost: " + host), host);
        }
        assertEquals(403, status("GET / HTTP/1.0"));
    }

    @Test
    void aPasswordGuardsEveryPath() throws IOException {
        Files.writeString(folder.resolve("secret.txt"), "\uFEFFgivré:1\r\n");
        serve("password_file = 'secret.txt'", Duration.ofSeconds(60));
        assertEquals(PAGE, Visit.of(port, "/", Visit.login("givré:1")).body());
        assertEquals(401, Visit.of(port, "/other").status());
        assertTrue(Visit.of(port, "/").header("WWW-Authenticate").startsWith("Basic "));
        for (String wrong : List.of("", "givré", "givré:12", "GIVRÉ:1")) {
            assertEquals(401, Visit.of(port, "/", Visit.login(wrong)).status(), wrong);
        }
        assertEquals(401, Visit.of(port, "/", "Authorization", "Basic !!").status());
        assertEquals(List.of(), log);
    }

    @Test
    void onlyLoopbackNeedsNeitherPasswordNorWaiver() {
        for (String own : List.of("127.0.0.1:80", "127.8.0.1:0", "localhost:1", "[::1]:8080")) {
            assertEquals(Optional.empty(), settings("listen = '" + own + "'").caution());
        }
        for (String open : List.of(
                "0.0.0.0:80", "[::]:80", "192.0.2.1:80", "tower.local:80", "127.0.0.999:80", "127.0.0.1.example:80")) {
            String listen = "listen = '" + open + "'\n";
            assertTrue(assertThrows(BadInputException.class, settings(listen)::requirePassword)
                    .getMessage()
                    .contains("allow_without_password"));
            assertTrue(settings(listen + "allow_without_password = true")
                    .caution()
                    .orElseThrow()
                    .contains("not encrypted"));
        }
        for (String slip : List.of(
                "listen = 8080",
                "listen = ':80'",
                "listen = 'localhost:65536'",
                "listen = 'http://localhost:80'",
                "password = 'x'",
                "hosts = ['*']",
                "hosts = ['a:80']",
                "hosts = 'a'",
                "password_env = 'X'\nallow_without_password = true")) {
            assertTrue(
                    assertThrows(BadInputException.class, () -> settings(slip))
                            .getMessage()
                            .contains("line "),
                    slip);
        }
    }

    @Test
    void aDownloadThatFailsNeverLooksWholeAndAFaultIsToldOnce() throws InterruptedException {
        serve("", Duration.ofSeconds(60));
        assertThrows(UncheckedIOException.class, () -> Visit.of(port, "/torn"));
        assertTrue(ended.tryAcquire(90, TimeUnit.SECONDS));
        assertEquals(500, Visit.of(port, "/fault").status());
        assertFalse(Visit.of(port, "/fault").body().contains("inner detail"));
        assertEquals(1, log.size(), log.toString());
    }

    @Test
    void aClientThatStallsIsCutOff() throws Exception {
        serve("", Duration.ofMillis(200));
        assertEquals("", raw("GET / HTTP/1.1\r\nHost: loc"));
        Socket deaf = Visit.stall(port, "GET /endless HTTP/1.1\r\nHost: localhost\r\n\r\n");
        assertTrue(ended.tryAcquire(90, TimeUnit.SECONDS));
        deaf.close();
    }

    @Test
    void stalledClientsMakeWayForOneThatWaits() throws Exception {
        serve("", Duration.ofHours(1));
        List<Socket> stalled = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            stalled.add(Visit.stall(port, "GET /endless HTTP/1.1\r\nHost: localhost\r\n\r\n"));
            stalled.add(Visit.stall(port, "GET / HT"));
        }
        assertEquals(PAGE, Visit.of(port, "/").body());
        assertTrue(ended.tryAcquire(90, TimeUnit.SECONDS));
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    @Test
    void anAddressThatIsTakenIsNamed() {
        serve("", Duration.ofSeconds(60));
        var failure = assertThrows(
                FailureException.class,
                () -> new WebServer(settings("").at(server.address()), Map.of(), new LogLines(log)));
        assertTrue(failure.getMessage().contains("127.0.0.1:" + port), failure.getMessage());
    }

    private WebSettings settings(String keys) {
        return WebSettings.read(TomlDocument.of(folder.resolve("site.toml").toString(), "[web]\n" + keys)
                .parse()
                .table("web"));
    }

    private void serve(String keys, Duration patience) {
        Map<String, Supplier<Reply>> paths = Map.of(
                "/", new Rendering(Reply.HTML, System::nanoTime, out -> out.print(PAGE)),
                "/fault",
                        () -> {
                            throw new IllegalStateException("inner detail");
                        },
                "/torn",
                        () -> Reply.of(Reply.JSON, out -> {
                                    out.write(new byte[100_000]);
                                    throw new IOException("the disk has gone");
                                })
                                .then(ended::release),
                "/endless",
                        () -> Reply.of(Reply.JSON, out -> {
                                    while (true) {
                                        out.write(new byte[100_000]);
                                    }
                                })
                                .then(ended::release));
        server = new WebServer(settings("listen = '127.0.0.1:0'\n" + keys), paths, new LogLines(log), patience);
        port = server.address().port();
    }

    private String raw(String request) throws IOException {
        return Visit.rest(Visit.stall(port, request));
    }

    private int status(String head) throws IOException {
        try (Socket socket = Visit.stall(port, head + "\r\n\r\n")) {
            String start = new String(socket.getInputStream().readNBytes(12), UTF_8);
            return Integer.parseInt(start.replace("HTTP/1.1 ", ""));
        }
    }
}
