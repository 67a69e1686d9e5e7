package org.frostwatch.agent.adapter.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.Secret;
import org.frostwatch.agent.core.toml.TomlSection;

/** Where the broker is and how to be let in. It names the password's place and never holds the password. */
public record Broker(
        URI url, Optional<String> username, Secret password, Optional<Path> caFile, Optional<String> clientId) {
    private static final String USERNAME_VARIABLE = "FROSTWATCH_MQTT_USERNAME";
    private static final String PASSWORD_VARIABLE = "FROSTWATCH_MQTT_PASSWORD";
    private static final Map<String, String> SCHEMES =
            Map.of("tcp", "tcp", "mqtt", "tcp", "ssl", "ssl", "mqtts", "ssl", "tls", "ssl");

    /** Reads the site file's {@code [mqtt]} table. */
    public static Broker read(TomlSection mqtt) {
        String url = mqtt.text("url").orElse("tcp://127.0.0.1:1883");
        var broker = new Broker(
                mqtt.explained("url", () -> parse(url)),
                mqtt.text("username"),
                Secret.read(mqtt, "password", PASSWORD_VARIABLE),
                mqtt.path("ca_file"),
                mqtt.text("client_id"));
        if (broker.caFile.isPresent() && !broker.usesTls()) {
            throw mqtt.problem("ca_file", "has no effect without TLS. Start the url with ssl://.");
        }
        return broker;
    }

    /** A broker named on the command line. The site's credentials go to the site's own host and to no other. */
    public static Broker at(String url, Optional<Broker> sites) {
        URI parsed = parse(url);
        return sites.filter(own -> host(own.url).equalsIgnoreCase(host(parsed)))
                .map(own -> new Broker(parsed, own.username, own.password, own.caFile, own.clientId))
                .orElseGet(() -> new Broker(
                        parsed,
                        Optional.empty(),
                        Secret.inVariable(PASSWORD_VARIABLE),
                        Optional.empty(),
                        Optional.empty()));
    }

    public boolean usesTls() {
        return "ssl".equals(url.getScheme());
    }

    /** Reads the password and the certificates, so that a missing file is told before any work. */
    public void requireUsable() {
        options();
    }

    MqttConnectOptions options() {
        var options = new MqttConnectOptions();
        Optional<String> user = username.or(() -> Optional.ofNullable(System.getenv(USERNAME_VARIABLE)));
        user.ifPresent(options::setUserName);
        if (user.isPresent()) {
            password.reveal().ifPresent(text -> options.setPassword(text.toCharArray()));
        } else if (password.isNamed()) {
            throw new BadInputException("MQTT takes a password only with a user name. Add username under [mqtt].");
        }
        if (usesTls()) {
            caFile.ifPresent(file -> options.setSocketFactory(trusting(file)));
        }
        return options;
    }

    /** The complaint never quotes the text, which may hold a password. */
    private static URI parse(String text) {
        if (text.contains("@")) {
            throw new BadInputException("a broker's URL must not hold a user name or password, since it is logged."
                    + " Use username and password_file under [mqtt].");
        }
        Matcher parts = Pattern.compile("(?i)([a-z]+)://([a-z0-9._-]+|\\[[0-9a-f:.]+])(?::(\\d{1,5}))?/?")
                .matcher(text.strip());
        String scheme = parts.matches() ? SCHEMES.get(parts.group(1).toLowerCase(Locale.ROOT)) : null;
        int port = scheme == null
                ? 0
                : parts.group(3) != null ? Integer.parseInt(parts.group(3)) : scheme.equals("ssl") ? 8883 : 1883;
        if (port < 1 || port > 65_535) {
            throw new BadInputException("a broker's URL looks like tcp://host:1883 or, with TLS, ssl://host:8883.");
        }
        try {
            return new URI(scheme + "://" + parts.group(2) + ":" + port);
        } catch (URISyntaxException e) {
            throw new BadInputException("the broker's address is not valid: " + e.getReason(), e);
        }
    }

    private static String host(URI url) {
        return url.getAuthority().substring(0, url.getAuthority().lastIndexOf(':'));
    }

    private static SSLSocketFactory trusting(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore anchors = KeyStore.getInstance(KeyStore.getDefaultType());
            anchors.load(null, null);
            for (var certificate :
                    java.security.cert.CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                anchors.setCertificateEntry("ca" + anchors.size(), certificate);
            }
            if (anchors.size() == 0) {
                throw new GeneralSecurityException("no certificate");
            }
            var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(anchors);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException e) {
            throw BadInputException.forFile("read mqtt.ca_file", file, e);
        } catch (GeneralSecurityException e) {
            throw new BadInputException("mqtt.ca_file " + file + " holds no certificate in PEM or DER form.", e);
        }
    }
}
