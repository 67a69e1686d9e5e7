package org.frostwatch.agent.adapter.http;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.error.BadInputException;

/**
 * Where a server listens.
 *
 * @param host in lower case, with an IPv6 address in brackets
 * @param port 0 for any free one
 */
public record ListenAddress(String host, int port) {
    public static final ListenAddress USUAL = new ListenAddress("127.0.0.1", 8080);

    static final String HOST = "[a-z0-9._-]{1,253}|\\[[0-9a-f:.]{2,45}]";

    private static final Pattern PARTS = Pattern.compile("(" + HOST + "):(\\d{1,5})");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|\\[::1]");

    public static ListenAddress parse(String text) {
        Matcher parts = PARTS.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw new BadInputException("an address to listen on is HOST:PORT, such as 127.0.0.1:8080 for this"
                    + " computer alone, or 0.0.0.0:8080 for every network.");
        }
        return new ListenAddress(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** No name is looked up for this, since it may lead elsewhere tomorrow. */
    public boolean isLoopback() {
        return isLoopback(host);
    }

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    public ListenAddress on(int otherPort) {
        return new ListenAddress(host, otherPort);
    }

    InetSocketAddress socket() throws UnknownHostException {
        return new InetSocketAddress(
                host.equals("localhost") ? InetAddress.getLoopbackAddress() : InetAddress.getByName(host), port);
    }

    /** What to type into a browser on this computer. */
    public String url() {
        return "http://" + (host.equals("0.0.0.0") || host.equals("[::]") ? "localhost" : host) + ":" + port + "/";
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
