package org.frostwatch.agent.daemon.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.frostwatch.agent.output.live.SampleStates.calm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.monitor.site.FleetFile;
import org.frostwatch.agent.output.live.Notice;
import org.frostwatch.agent.output.live.SampleStates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the fleet makes of messages, on clocks that are set by hand. */
class FleetTest {
    private Instant now = Instant.parse("2026-01-10T12:00:00Z");
    private long nanos;
    private final Fleet fleet = new Fleet(
            new FleetFile(
                    Optional.empty(), WebSettings.read(TomlSection.absent()), ZoneOffset.UTC, List.of("expected")),
            () -> now,
            () -> nanos);

    @BeforeEach
    void join() {
        fleet.joined();
    }

    @Test
    void theMostUrgentComeFirst() {
        online("ok", calm(now));
        online("doubt", calm(now, "doubts: 'rain_mm is stuck.'"));
        online("unrepaired", calm(now, "found_damaged: true"));
        online("watch", calm(now, "level: watch, found_damaged: true"));
        online("inspect", calm(now, "needs_inspection: true"));
        online("forecast", calm(now, "forecast_onset: '2026-01-11T00:00:00Z'"));
        online("warning-a", calm(now, "level: warning, utilisation: 0.85"));
        online("warning-b", calm(now, "level: warning, utilisation: 0.95"));
        online("damage", calm(now, "level: damage"));
        online("fell-silent", calm(now.minusSeconds(601), "level: damage"));
        assertEquals(
                List.of(
                        "damage",
                        "fell-silent",
                        "warning-b",
                        "warning-a",
                        "forecast",
                        "expected",
                        "inspect",
                        "watch",
                        "doubt",
                        "unrepaired",
                        "ok"),
                List.copyOf(sites().keySet()));
        assertTrue(html().contains("Its last state said: New frost damage in the model."));
        assertTrue(html().contains("It was found damaged, and is not repaired."));
    }

    @Test
    void aSiteIsGreenOnlyIfNothingAtAllIsAmiss() {
        List<String> troubles = List.of(
                "level: unknown",
                "level: watch",
                "level: 'of-a-later-release'",
                "level: 0",
                "level: null",
                "needs_inspection: true",
                "found_damaged: true",
                "doubts: 'x'",
                "sensors_faulty: 1",
                "sensor_air_ok: false",
                "fault_count: 1",
                "faults: storage",
                "forecast_utilisation: null",
                "time: null",
                "time: yesterday",
                "time: '2026-01-10T12:11:00Z'",
                "valid_until: '2026-01-10T11:59:59Z'",
                "forecast_onset: '2026-01-12T00:00:00Z'");
        var random = new Random(17);
        for (int i = 0; i < 200; i++) {
            List<String> chosen = i < troubles.size()
                    ? List.of(troubles.get(i))
                    : troubles.stream()
                            .filter(unused -> random.nextInt(12) == 0)
                            .toList();
            String availability = i < troubles.size() || random.nextInt(4) > 0
                    ? "online"
                    : List.of("offline", "ONLINE?", "").get(random.nextInt(3));
            hear("s", "state", calm(now, chosen.toArray(String[]::new)).toString());
            hear("s", "availability", availability);
            boolean well = chosen.isEmpty() && availability.equals("online");
            assertEquals(well, urgency("s").equals("ok"), chosen + availability);
            assertEquals(well, html().contains("calm"), chosen + availability);
        }
    }

    @Test
    void aStateGrowsOldByEitherClockAndARepeatDoesNotRenewIt() {
        JsonObject state = calm(now);
        online("s", state);
        nanos += Duration.ofMinutes(9).toNanos();
        online("s", state);
        assertEquals("ok", urgency("s"));
        nanos += Duration.ofMinutes(2).toNanos();
        assertEquals("unknown", urgency("s"));
        now = now.plusSeconds(1);
        online("s", calm(now, "valid_until: '2099-01-01T00:00:00Z'"));
        assertEquals("ok", urgency("s"));
        now = now.plus(Duration.ofHours(7));
        assertTrue(sites().get("s").get("stale").getAsBoolean()
                && sites().get("s").get("online").getAsBoolean());
    }

    @Test
    void theFirstReleasesStateCountsForTenMinutes() {
        hear("s", "availability", "online");
        hear("s", "state", "{\"time\":\"" + now + "\",\"site\":\"s\",\"level\":\"ok\",\"level_code\":0}");
        assertEquals("ok", urgency("s"));
        now = now.plusSeconds(601);
        assertEquals("unknown", urgency("s"));
    }

    @Test
    void aLostBrokerLeavesNothingGreenAndANewOneMustSayOnlineAgain() {
        online("s", calm(now, "damage_max: 0.25"));
        assertTrue(metrics().contains("\nfrostwatch_level_code{site=\"s\"} 0\n"));
        fleet.lost("It broke.");
        assertTrue(html().contains("The broker is lost") && !html().contains("calm"));
        assertFalse(sites().get("s").get("online").getAsBoolean());
        String metrics = metrics();
        assertTrue(
                metrics.contains("\nfrostwatch_fleet_broker_connected 0\n")
                        && metrics.contains("\nfrostwatch_level_code{site=\"s\"} 4\n"),
                metrics);
        assertTrue(
                metrics.contains("frostwatch_damage_max{site=\"s\"} 0.25") && !metrics.contains("utilisation"),
                metrics);
        fleet.joined();
        assertEquals("unknown", urgency("s"));
        hear("s", "availability", "online");
        assertEquals("ok", urgency("s"));
    }

    @Test
    void aStateThatCannotBeReadEndsTheLastOne() {
        String padded = calm(now, "pad: '" + "x".repeat(HeardSite.MOST_STATE_BYTES) + "'")
                .toString();
        for (String broken : List.of("{\"level\":", "[]", "ok", "{\"a\":NaN}", "{} {}", "[".repeat(9000), padded)) {
            online("s", calm(now));
            hear("s", "state", broken);
            assertEquals(
                    "{\"online\":true,\"stale\":true,\"urgency\":\"unknown\",\"site\":\"s\"}",
                    sites().get("s").toString());
        }
    }

    @Test
    void aSiteSpeaksOnlyForItselfAndItsTextStaysText() {
        String markup = "</script><img src=x onerror=alert(1)>\"\n";
        JsonObject state = calm(now, "site: other, online: true, urgency: ok, utilisation: 1e999, damage_max: 'NaN'");
        for (String key :
                List.of("site_name", "doubts", "faults", "forecast_summary", "sensor_" + markup + "_ok", markup)) {
            state.addProperty(key, markup);
        }
        hear("s", "state", state.toString());
        assertFalse(sites().get("s").get("online").getAsBoolean());
        hear("s", "availability", "online");
        JsonObject alert = SampleStates.alert(1, now, markup);
        List.of("kind", "severity", "id").forEach(key -> alert.addProperty(key, markup));
        hear("s", "alert", alert.toString());
        online("<b>", calm(now));
        online("s/replay", calm(now));
        assertEquals(Set.of("s", "expected"), sites().keySet());
        assertTrue(html().contains("&lt;img src=x") && !html().contains("<img"), html());
        assertFalse(
                metrics().contains("img")
                        || metrics().contains("Infinity")
                        || metrics().contains("NaN"),
                metrics());
    }

    @Test
    void theLatestAlertsAreListedOnceEach() {
        online("s", calm(now));
        JsonObject recent = SampleStates.recentAlerts(1, 50, now);
        hear("s", "alert", recent.getAsJsonArray("alerts").get(49).toString());
        hear("s", "alert", SampleStates.alert(1, now, "The newest.").toString());
        hear("s", "recent-alerts", recent.toString());
        hear("s", "recent-alerts", "{\"alerts\":[1,null,{\"kind\":\"x\"}]}");
        assertEquals(
                Stream.of(0, 9, 18, 27, 36)
                        .map(hours -> now.minus(Duration.ofHours(hours)))
                        .toList(),
                fleet.page().sites().get(1).alerts().notices().stream()
                        .map(Notice::time)
                        .toList());
    }

    @Test
    void clearingItsStateRetiresASiteUnlessItIsExpected() {
        for (String id : List.of("s", "expected")) {
            online(id, calm(now));
            List.of("state", "availability", "recent-alerts").forEach(subject -> hear(id, subject, ""));
        }
        assertEquals(Set.of("expected"), sites().keySet());
        assertTrue(html().contains("Nothing has been heard of this agent."));
    }

    @Test
    void sitesBeyondEitherLimitAreTurnedAwayAndThePageSaysSo() {
        for (int i = 1; i < Fleet.MOST_SITES; i++) {
            hear("s" + i, "availability", "online");
        }
        assertFalse(html().contains("Sites are missing"));
        online("one-more", calm(now));
        assertEquals(Fleet.MOST_SITES, sites().size());
        assertTrue(html().contains("Sites are missing") && metrics().contains("\nfrostwatch_fleet_full 1\n"));

        nanos += Duration.ofHours(7).toNanos();
        assertFalse(html().contains("Sites are missing"));
        String large = "{\"time\":\"" + now + "\",\"level\":\"ok\",\"pad\":\"" + "x".repeat(30_000) + "\"}";
        IntStream.range(1, 600).forEach(i -> hear("s" + i, "state", large));
        long kept = fleet.page().sites().stream()
                .mapToLong(site -> site.payload().length())
                .sum();
        assertTrue(kept > Fleet.MOST_BYTES / 5 && kept < Fleet.MOST_BYTES / 4, "" + kept);
        assertTrue(html().contains("Sites are missing"));
    }

    @Test
    void manySmallFiguresCountForTheMemoryThatTheyTake() {
        var crowded = new JsonObject();
        crowded.addProperty("time", now.toString());
        IntStream.range(0, 1400).forEach(i -> crowded.addProperty("sensor_" + i + "_ok", true));
        IntStream.range(0, 200).forEach(i -> online("s" + i, crowded));
        long series = metrics().lines().count();
        assertTrue(series > 100_000 && series < Fleet.MOST_BYTES / 300, "" + series);
    }

    private void online(String id, JsonObject state) {
        hear(id, "availability", "online");
        hear(id, "state", state.toString());
    }

    private void hear(String id, String subject, String payload) {
        fleet.heard("frostwatch/" + id + "/" + subject, payload.getBytes(UTF_8));
    }

    private String urgency(String id) {
        return sites().get(id).get("urgency").getAsString();
    }

    private Map<String, JsonObject> sites() {
        Map<String, JsonObject> sites = new LinkedHashMap<>();
        JsonParser.parseString(written(fleet.page()::writeJson))
                .getAsJsonArray()
                .forEach(site -> sites.put(site.getAsJsonObject().get("site").getAsString(), site.getAsJsonObject()));
        return sites;
    }

    private String html() {
        return written(fleet.page()::write);
    }

    private String metrics() {
        return written(fleet.page().metrics()::write);
    }

    private static String written(Consumer<PrintWriter> writing) {
        var text = new StringWriter();
        writing.accept(new PrintWriter(text));
        return text.toString();
    }
}
