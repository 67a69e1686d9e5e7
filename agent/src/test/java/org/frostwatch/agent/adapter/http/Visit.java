package org.frostwatch.agent.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frostwatch.agent.adapter.mqtt.Eventually;

/** One request to a server on loopback, and its answer. */
public record Visit(int status, HttpHeaders headers, String body) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** The headers are names and values in turn. */
    public static Visit of(int port, String path, String... headers) {
        HttpResponse<String> reply = send(port, path, HttpResponse.BodyHandlers.ofString(), headers);
        return new Visit(reply.statusCode(), reply.headers(), reply.body());
    }

    public static <T> HttpResponse<T> send(
            int port, String path, HttpResponse.BodyHandler<T> handler, String... headers) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2));
        try {
            return CLIENT.send((headers.length == 0 ? request : request.headers(headers)).build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Asks until the body has a text, and gives that body. */
    public static String await(int port, String path, String wanted, String... headers) {
        var last = new AtomicReference<>("");
        Eventually.holds(
                () -> {
                    LockSupport.parkNanos(50_000_000);
                    try {
                        last.set(of(port, path, headers).body);
                    } catch (UncheckedIOException notYet) {
                        last.set(notYet.toString());
                    }
                    return last.get().contains(wanted);
                },
                () -> "no " + wanted + " in " + last.get());
        return last.get();
    }

    public static String[] login(String password) {
        return new String[] {
            "Authorization", "Basic " + Base64.getEncoder().encodeToString(("anybody:" + password).getBytes(UTF_8))
        };
    }

    /** Sends a text as it stands, and reads nothing. Its small window soon makes a server wait. */
    public static Socket stall(int port, String text) throws IOException {
        var socket = new Socket();
        socket.setReceiveBufferSize(2048);
        socket.setSoTimeout(90_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    /** All that comes until the server hangs up. */
    public static String rest(Socket socket) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (socket) {
            socket.getInputStream().transferTo(bytes);
        } catch (SocketException reset) {
            // That is a hang-up too.
        }
        return bytes.toString(UTF_8);
    }

    /** The port that a process has logged for its page. */
    public static int portIn(String log) {
        Matcher url = Pattern.compile("http://(?:127.0.0.1|localhost):(\\d+)/").matcher(log);
        assertTrue(url.find(), log);
        return Integer.parseInt(url.group(1));
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }
}
