package org.frostwatch.agent.adapter.openmeteo;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.Secret;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * The site file's {@code [weather]} table.
 *
 * @param warmUp how much of the feed's past settles the wall before its first sample
 */
public record FeedSettings(URI url, Secret apiKey, Duration warmUp) {
    /** The data are under CC BY 4.0, so this goes wherever they are shown. */
    public static final String CREDIT = "Weather data by Open-Meteo.com (CC BY 4.0)";

    /** The most that the service gives. */
    public static final int MAX_PAST_DAYS = 92;

    private static final String DEFAULT_URL = "https://api.open-meteo.com/v1/forecast";
    private static final int MAX_PORT = 65_535;

    public static FeedSettings read(TomlSection weather) {
        String url = weather.text("url").orElse(DEFAULT_URL);
        return new FeedSettings(
                weather.explained("url", () -> parse(url)),
                Secret.read(weather, "api_key", "FROSTWATCH_WEATHER_API_KEY"),
                Duration.ofDays(weather.integer("warm_up_days", 42, 0, MAX_PAST_DAYS)));
    }

    /** The complaint never quotes the text, which may hold a key. */
    private static URI parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.contains("@") || lower.matches("(?s).*[?&]api_?key=.*")) {
            throw new BadInputException("it must not hold a key or a login, since the site file is copied"
                    + " into databases and reports. Use api_key_file.");
        }
        String expected = "it should look like " + DEFAULT_URL;
        try {
            var url = new URI(text.strip());
            if (!lower.strip().matches("https?://[^#]*") || url.getHost() == null || url.getPort() > MAX_PORT) {
                throw new BadInputException(expected);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new BadInputException(expected);
        }
    }
}
