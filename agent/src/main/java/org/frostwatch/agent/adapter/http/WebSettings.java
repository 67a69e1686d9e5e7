package org.frostwatch.agent.adapter.http;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.Secret;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * The {@code [web]} table. It names the place of the password, and does not hold it.
 *
 * @param waived whether anybody on the network may look without a password
 * @param hosts further names to answer to, such as a proxy's
 */
public record WebSettings(ListenAddress listen, Secret password, boolean waived, List<String> hosts) {
    private static final String PASSWORD_VARIABLE = "FROSTWATCH_WEB_PASSWORD";
    private static final String WAIVER = "allow_without_password";

    public static WebSettings read(TomlSection web) {
        List<String> hosts = web.texts("hosts", "a list of names in quotes, such as [\"tower.example.org\"]").stream()
                .map(host -> host.toLowerCase(Locale.ROOT))
                .toList();
        if (!hosts.stream().allMatch(host -> host.matches(ListenAddress.HOST))) {
            throw web.problem("hosts", "must be plain names such as \"tower.example.org\", with no port, path or *");
        }
        var settings = new WebSettings(
                web.parsed("listen", ListenAddress::parse).orElse(ListenAddress.USUAL),
                Secret.read(web, "password", PASSWORD_VARIABLE),
                web.flag(WAIVER, false),
                hosts);
        if (settings.waived && settings.password.isNamed()) {
            throw web.problem(WAIVER, "and a password are both set. Keep one.");
        }
        return settings;
    }

    public WebSettings at(ListenAddress other) {
        return new WebSettings(other, password, waived, hosts);
    }

    /** Reads the password, and refuses to go beyond loopback with neither that nor the waiver. */
    public Optional<String> requirePassword() {
        Optional<String> secret = password.reveal();
        if (secret.isEmpty() && !listen.isLoopback() && !waived) {
            throw new BadInputException("listening on " + listen + " shows the page to the network, so it needs a"
                    + " password. Set password_file under [web], or the variable " + PASSWORD_VARIABLE
                    + ". To let anybody look, write " + WAIVER + " = true under [web].");
        }
        return secret;
    }

    /** What those who open the page to a network should know. */
    public Optional<String> caution() {
        String exposed = requirePassword().isPresent()
                ? "others on the network can read the page and its password."
                : "has no password, so anybody on the network can read the page and the record.";
        return Optional.of("The link to " + listen + " is not encrypted, and " + exposed
                        + " docs/web.md shows how to put it behind a proxy with TLS.")
                .filter(unused -> !listen.isLoopback());
    }
}
