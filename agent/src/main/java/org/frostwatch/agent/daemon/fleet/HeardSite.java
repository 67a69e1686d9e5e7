package org.frostwatch.agent.daemon.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.live.Notice;
import org.frostwatch.agent.output.live.PublishedState;
import org.frostwatch.agent.output.live.SiteAlerts;
import org.frostwatch.agent.output.live.Standpoint;

/**
 * What the broker has said of one site.
 *
 * @param payload its last state as compact JSON, less the keys that the fleet sets itself
 * @param dated when a state of that time was first heard, by the monotonic clock
 */
record HeardSite(
        Standpoint.Reach reach, Optional<PublishedState> state, String payload, long dated, SiteAlerts alerts) {
    static final HeardSite UNHEARD = new HeardSite(Standpoint.Reach.UNTOLD, Optional.empty(), "{}", 0, SiteAlerts.NONE);
    static final int MOST_STATE_BYTES = 32 << 10;

    private static final int MOST_DEPTH = 8;

    /** For a state that names no end, as the first release's does not. It is also the allowance for a fast clock. */
    private static final Duration SHORTEST_LIFE = Site.SHORTEST_STATE_LIFETIME;

    /** Three of the longest intervals. */
    private static final Duration LONGEST_LIFE = Duration.ofHours(6);

    /** A state that cannot be read takes the place of the last one, which would otherwise pass for the present. */
    HeardSite withState(byte[] bytes, long nanos) {
        if (bytes.length > MOST_STATE_BYTES || !(parse(bytes) instanceof JsonObject json)) {
            return new HeardSite(reach, Optional.empty(), UNHEARD.payload, nanos, alerts);
        }
        // A site speaks only for the topic that the broker lets it write.
        Stream.concat(Figure.of(Output.FLEET), Stream.of(Figure.SITE)).forEach(figure -> json.remove(figure.key("")));
        var next = new PublishedState(json);
        boolean repeated = state.filter(last -> last.time(Figure.TIME).equals(next.time(Figure.TIME)))
                .isPresent();
        return new HeardSite(reach, Optional.of(next), json.toString(), repeated ? dated : nanos, alerts);
    }

    HeardSite with(Standpoint.Reach other) {
        return new HeardSite(other, state, payload, dated, alerts);
    }

    /** Takes one alert, or the list of the recent ones. */
    HeardSite withAlerts(byte[] bytes, String id, ZoneId zone) {
        JsonElement json = parse(bytes);
        List<JsonElement> heard = json instanceof JsonObject list && list.get("alerts") instanceof JsonArray all
                ? all.asList()
                : List.of(json);
        List<Notice> notices =
                heard.stream().flatMap(each -> Notice.read(each).stream()).toList();
        return new HeardSite(reach, state, payload, dated, alerts.with(notices, id, zone));
    }

    /** About what it takes in memory. */
    long bytes() {
        // Text takes up to two bytes a character, and is held twice: as it came, and in its parts.
        return 4L * (payload.length() + alerts.html().toString().length())
                + state.map(PublishedState::bytes).orElse(0L);
    }

    /** A state is old by its own date, and also once it has stood for its lifetime, whatever the site's clock says. */
    Standpoint.Freshness freshness(Instant now, long nanos) {
        Instant time = state.flatMap(own -> own.time(Figure.TIME)).orElse(Instant.EPOCH);
        Duration life = state.flatMap(own -> own.time(Figure.VALID_UNTIL))
                .map(until -> Duration.between(time, until))
                .orElse(SHORTEST_LIFE);
        life = life.compareTo(LONGEST_LIFE) > 0 ? LONGEST_LIFE : life;
        if (time.isAfter(now.plus(SHORTEST_LIFE))) {
            return Standpoint.Freshness.AHEAD;
        }
        return now.isAfter(time.plus(life)) || Duration.ofNanos(nanos - dated).compareTo(life) > 0
                ? Standpoint.Freshness.OLD
                : Standpoint.Freshness.FRESH;
    }

    private static JsonElement parse(byte[] bytes) {
        var reader = new JsonReader(new StringReader(new String(bytes, UTF_8)));
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(MOST_DEPTH);
        try {
            return JsonParser.parseReader(reader);
        } catch (JsonParseException e) {
            return JsonNull.INSTANCE;
        }
    }
}
