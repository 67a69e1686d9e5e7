package org.frostwatch.agent.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.host.KernelFiles;
import org.jspecify.annotations.Nullable;

/** Decides who gets an answer. */
final class Gate {
    private static final Pattern HOST_HEADER = Pattern.compile("(" + ListenAddress.HOST + ")(:\\d{1,5})?");
    private static final String BASIC = "Basic ";

    private final Set<String> hosts = new HashSet<>();
    private final Optional<String> password;

    Gate(WebSettings settings) {
        password = settings.requirePassword();
        hosts.addAll(settings.hosts());
        hosts.add(settings.listen().host());
        if (!settings.listen().isLoopback()) {
            // Java's own way to the computer's name asks the network, and may wait long.
            KernelFiles.textIfAny(Path.of("/proc/sys/kernel/hostname"))
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .ifPresent(name -> hosts.addAll(List.of(name, name + ".local")));
        }
    }

    Optional<Reply> refusal(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> named = headers.getOrDefault("Host", List.of());
        // Another site can point its own name at this address, and its scripts could then read the page.
        if (named.size() != 1
                || !isExpected(named.get(0), exchange.getLocalAddress().getAddress())) {
            return Optional.of(
                    Reply.text(403, "This server does not answer to that host name. Add it to hosts under [web]."));
        }
        if (password.isPresent() && !isRight(headers.getFirst("Authorization"), password.get())) {
            return Optional.of(Reply.text(401, "This page needs its password. Any user name will do.")
                    .with("WWW-Authenticate", "Basic realm=\"Frostwatch\", charset=\"UTF-8\""));
        }
        if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            return Optional.of(Reply.text(405, "Nothing can be changed here.").with("Allow", "GET, HEAD"));
        }
        boolean body = headers.containsKey("Transfer-Encoding")
                || !List.of("0").containsAll(headers.getOrDefault("Content-Length", List.of()));
        return body ? Optional.of(Reply.text(413, "A request must have no body.")) : Optional.empty();
    }

    private boolean isExpected(String header, InetAddress reached) {
        Matcher parts = HOST_HEADER.matcher(header.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return false;
        }
        String host = parts.group(1).replaceFirst("\\.$", "");
        return hosts.contains(host) || ListenAddress.isLoopback(host) || spells(host, reached);
    }

    private static boolean spells(String host, InetAddress address) {
        try {
            // Java looks nothing up for an address in brackets that has a colon.
            return (host.startsWith("[") && host.contains(":"))
                    ? InetAddress.getByName(host).equals(address)
                    : host.equals(address.getHostAddress());
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    private static boolean isRight(@Nullable String header, String password) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return false;
        }
        try {
            String login = new String(
                    Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8);
            byte[] given = login.substring(login.indexOf(':') + 1).getBytes(UTF_8);
            // The time that this takes tells nothing of the second argument.
            return MessageDigest.isEqual(given, password.getBytes(UTF_8));
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }
}
