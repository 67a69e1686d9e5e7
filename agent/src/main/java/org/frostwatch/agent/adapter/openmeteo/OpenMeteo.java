package org.frostwatch.agent.adapter.openmeteo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.load.Location;

/** Asks Open-Meteo for one place. HttpURLConnection keeps no threads, and costs a Pi less than the newer client. */
public final class OpenMeteo {
    /** Ten times the longest real reply. */
    private static final int MAX_REPLY_BYTES = 2 << 20;

    private static final int MAX_REASON_BYTES = 1024;
    private static final int TOO_MANY_REQUESTS = 429;

    /** Today and four more, so that 72 hours remain until the forecast expires. */
    private static final int FORECAST_DAYS = 5;

    private static final Duration LONGEST_PAUSE = Duration.ofHours(6);

    private final FeedSettings settings;
    private final Location place;
    private final Duration patience;
    private final Optional<String> key;

    public OpenMeteo(FeedSettings settings, Location place) {
        this(settings, place, Duration.ofSeconds(30));
    }

    OpenMeteo(FeedSettings settings, Location place, Duration patience) {
        this.settings = settings;
        this.place = place;
        this.patience = patience;
        key = settings.apiKey().reveal();
    }

    /** The hours from so many days before today. It waits, and gives up on a service that is slow. */
    public List<Reading> fetch(int pastDays) throws FeedException {
        HttpURLConnection http = null;
        try {
            http = (HttpURLConnection) request(pastDays).toURL().openConnection();
            http.setConnectTimeout((int) patience.toMillis());
            http.setReadTimeout((int) patience.toMillis());
            // The coordinates and the key go to the host that the site file names, and to no other.
            http.setInstanceFollowRedirects(false);
            http.setRequestProperty("User-Agent", "Frostwatch");
            http.setRequestProperty("Accept", "application/json");
            http.setRequestProperty("Connection", "close");
            if (http.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw refusal(http);
            }
            return ResponseParser.read(body(http));
        } catch (SocketTimeoutException e) {
            throw new FeedException("it does not answer in time");
        } catch (UnknownHostException e) {
            throw new FeedException("its host name is not known");
        } catch (IOException e) {
            throw new FeedException(withoutKey(Causes.describe(e)));
        } finally {
            if (http != null) {
                http.disconnect();
            }
        }
    }

    /** Two decimals are a kilometre: finer than any weather model, and no more of the site's place than is needed. */
    private URI request(int pastDays) {
        return URI.create(settings.url() + (settings.url().getRawQuery() == null ? "?" : "&")
                + "latitude=" + Numbers.plain(Numbers.round(place.latitude(), 2))
                + "&longitude=" + Numbers.plain(Numbers.round(place.longitude(), 2))
                + "&hourly="
                + Stream.of(HourlyVariable.values()).map(HourlyVariable::key).collect(Collectors.joining(","))
                + "&wind_speed_unit=ms&timeformat=unixtime&past_days=" + pastDays + "&forecast_days=" + FORECAST_DAYS
                + key.map(text -> "&apikey=" + URLEncoder.encode(text, StandardCharsets.UTF_8))
                        .orElse(""));
    }

    private byte[] body(HttpURLConnection http) throws IOException, FeedException {
        long deadline = System.nanoTime() + 4 * patience.toNanos();
        var body = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        try (InputStream in = http.getInputStream()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                body.write(buffer, 0, count);
                if (body.size() > MAX_REPLY_BYTES) {
                    throw new FeedException("its reply is over the limit of " + (MAX_REPLY_BYTES >> 20) + " MB");
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new SocketTimeoutException();
                }
            }
        }
        return body.toByteArray();
    }

    private FeedException refusal(HttpURLConnection http) throws IOException {
        int status = http.getResponseCode();
        long askedS = Math.max(0, Math.min(http.getHeaderFieldLong("Retry-After", 0), LONGEST_PAUSE.toSeconds()));
        if (status == TOO_MANY_REQUESTS) {
            return new FeedException(
                    "it has had too many requests (HTTP 429)", Duration.ofSeconds(Math.max(askedS, 600)));
        }
        return new FeedException("it answers HTTP " + status + reason(http), Duration.ofSeconds(askedS));
    }

    private String reason(HttpURLConnection http) throws IOException {
        try (InputStream in = http.getErrorStream()) {
            String text = in == null ? "" : new String(in.readNBytes(MAX_REASON_BYTES), StandardCharsets.UTF_8);
            Matcher reason = Pattern.compile("\"reason\"\\s*:\\s*\"([^\"\\p{Cntrl}]{1,200})\"")
                    .matcher(text);
            return reason.find() ? " (" + withoutKey(reason.group(1)) + ")" : "";
        }
    }

    private String withoutKey(String text) {
        return key.map(secret ->
                        text.replace(secret, "***").replace(URLEncoder.encode(secret, StandardCharsets.UTF_8), "***"))
                .orElse(text);
    }
}
