package org.frostwatch.agent.adapter.http;

import static java.lang.System.Logger.Level.WARNING;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.lang.System.Logger;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.error.FailureException;

/** Answers GET and HEAD on fixed paths. No part of a request is ever logged, echoed or used as a file's name. */
public final class WebServer implements AutoCloseable {
    static final int MOST_CONNECTIONS = 256;
    static final int MOST_HEAD_BYTES = 16_384;

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration CROWDED_PATIENCE = Duration.ofSeconds(1);
    private static final Duration LONGEST_REPLY = Duration.ofMinutes(15);

    /** The JDK reads these once, for all servers. Its manual gives the two times in ms, and its code takes seconds. */
    private static final Map<String, Number> LIMITS = Map.of(
            "jdk.httpserver.maxConnections",
            MOST_CONNECTIONS,
            "sun.net.httpserver.maxReqHeaderSize",
            MOST_HEAD_BYTES,
            "sun.net.httpserver.maxReqHeaders",
            64,
            "sun.net.httpserver.drainAmount",
            0,
            "sun.net.httpserver.maxReqTime",
            PATIENCE.toSeconds(),
            "sun.net.httpserver.maxRspTime",
            LONGEST_REPLY.toSeconds(),
            "sun.net.httpserver.clockTick",
            2000);

    private static final List<Reply.HeaderField> ALWAYS = List.of(
            // An idle connection would hold its buffers, and one that is dropped unannounced fails its next request.
            new Reply.HeaderField("Connection", "close"),
            new Reply.HeaderField("Cache-Control", "no-store"),
            new Reply.HeaderField("X-Content-Type-Options", "nosniff"),
            new Reply.HeaderField("Referrer-Policy", "no-referrer"),
            new Reply.HeaderField("Cross-Origin-Resource-Policy", "same-origin"),
            new Reply.HeaderField(
                    "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline';"
                            + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"));

    private final Gate gate;
    private final Map<String, Supplier<Reply>> paths;
    private final Logger log;
    private final HttpServer server;
    private final Workers workers;
    private final ListenAddress address;
    private final AtomicBoolean faultTold = new AtomicBoolean();

    /**
     * Starts to listen.
     *
     * @throws FailureException if the address cannot be had
     */
    public WebServer(WebSettings settings, Map<String, Supplier<Reply>> paths, Logger log) {
        this(settings, paths, log, PATIENCE);
    }

    WebServer(WebSettings settings, Map<String, Supplier<Reply>> paths, Logger log, Duration patience) {
        this.paths = paths;
        this.log = log;
        gate = new Gate(settings);
        LIMITS.forEach((name, value) -> System.getProperties().putIfAbsent(name, value.toString()));
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            // A server that fails to bind leaves its socket open, and an agent tries again all winter.
            tryAddress(settings.listen());
            server = HttpServer.create(settings.listen().socket(), MOST_CONNECTIONS);
        } catch (IOException e) {
            throw unavailable(settings.listen(), e);
        }
        address = settings.listen().on(server.getAddress().getPort());
        workers = new Workers(patience, CROWDED_PATIENCE);
        server.setExecutor(workers);
        server.createContext("/", this::handle);
        server.start();
    }

    /**
     * Takes an address, and gives it back at once.
     *
     * @throws FailureException if it cannot be had
     */
    public static void tryAddress(ListenAddress address) {
        try (var socket = ServerSocketChannel.open()) {
            socket.bind(address.socket());
        } catch (IOException | UnsupportedAddressTypeException e) {
            throw unavailable(address, e);
        }
    }

    /** With the port that it was given. */
    public ListenAddress address() {
        return address;
    }

    @Override
    public void close() {
        server.stop(0);
        workers.close();
    }

    private static FailureException unavailable(ListenAddress address, Exception cause) {
        return new FailureException(
                "cannot listen on " + address + " (" + Causes.describe(cause) + "). Choose a free port of 1024 or"
                        + " more, on an address that this computer has.",
                cause);
    }

    /** An exception leaves the exchange open, and the JDK then breaks the connection. */
    private void handle(HttpExchange exchange) throws IOException {
        workers.work();
        Reply reply = gate.refusal(exchange)
                .orElseGet(() -> answer(exchange.getRequestURI().getPath()));
        try {
            send(exchange, reply);
        } finally {
            reply.done().run();
        }
    }

    private Reply answer(String path) {
        try {
            return paths.getOrDefault(path, () -> Reply.text(404, "There is no such page."))
                    .get();
        } catch (RuntimeException e) {
            if (!faultTold.getAndSet(true)) {
                log.log(WARNING, "a page could not be made (" + e + "). Please report this.");
            }
            return Reply.text(500, "The page could not be made. The log says why.");
        }
    }

    private void send(HttpExchange exchange, Reply reply) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        Stream.concat(ALWAYS.stream(), reply.headers().stream())
                .forEach(each -> headers.set(each.name(), each.value()));
        String accepted = exchange.getRequestHeaders().getFirst("Accept-Encoding");
        boolean packed = reply.content() instanceof PackedText
                && accepted != null
                && List.of(accepted.split(" *, *", -1)).contains("gzip");
        if (packed) {
            headers.set("Content-Encoding", "gzip");
        }
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        workers.awaitClient();
        if (headOnly) {
            exchange.sendResponseHeaders(reply.status(), -1);
        } else {
            Reply.Content content = packed ? ((PackedText) reply.content()).packed() : reply.content();
            exchange.sendResponseHeaders(reply.status(), content.bytes());
            workers.work();
            content.writeTo(workers.paced(exchange.getResponseBody()));
            workers.awaitClient();
            // Unlike the exchange's own close, this reports a broken connection, which the JDK then stops counting.
            exchange.getResponseBody().close();
        }
        exchange.close();
    }
}
