package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.frostwatch.agent.adapter.mqtt.Eventually;
import org.frostwatch.agent.adapter.mqtt.Mosquitto;
import org.frostwatch.agent.adapter.mqtt.Relay;
import org.frostwatch.agent.adapter.mqtt.Subscriber;
import org.frostwatch.agent.adapter.mqtt.TestBroker;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.adapter.store.Store;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SIGKILL at each stage of a replay with a database and a broker, and then the same command again. */
class KilledReplayTest {
    @ParameterizedTest
    @ValueSource(strings = {"embedded", "mosquitto"})
    void itEndsWithTheSameFiguresAndTheSameAlertsAtTheBroker(String kind, @TempDir Path folder) throws Exception {
        var shell = new Shell(folder);
        try (TestBroker broker = kind.equals("embedded") ? TestBroker.embedded(folder) : new Mosquitto(folder)) {
            broker.start();
            JsonObject undisturbed;
            List<String> due;
            try (var dashboard = new Subscriber(broker, "frostwatch/tower/replay/#")) {
                undisturbed =
                        shell.run(command(shell.file("whole.db"), broker.url())).json();
                Eventually.holds(
                        () -> ids(dashboard).size() == undisturbed.get("alerts").getAsInt(), () -> "too few");
                due = ids(dashboard);
            }
            assertTrue(due.size() > 5);

            Path database = shell.file("killed.db");
            try (var dashboard = new Subscriber(broker, "frostwatch/tower/replay/#");
                    var network = new Relay(broker)) {
                Object[] command = command(database, network.url());
                // No run can finish: the network takes two or three alerts, and then swallows the next.
                network.stallAfter(1500);
                List<BooleanSupplier> moments = List.of(
                        () -> Files.exists(database),
                        () -> ask(database, store -> store.readingTable().last().isPresent()),
                        () -> ask(
                                database,
                                store -> store.outbox(Outbox.Lane.REPLAY).depth() >= 2),
                        network::isStalled);
                // Only the last concerns the broker, so one broker is enough for the others.
                for (BooleanSupplier moment : kind.equals("embedded") ? moments : moments.subList(3, 4)) {
                    try (var replay = new AgentProcess(folder, Map.of(), command)) {
                        Eventually.holds(() -> moment.getAsBoolean() || !replay.isAlive(), replay::output);
                        assertTrue(replay.isAlive(), replay.output());
                    }
                }
                assertTrue(ids(dashboard).size() < due.size());
                network.mend();

                assertEquals(undisturbed.toString(), shell.run(command).json().toString());
                Eventually.holds(() -> ids(dashboard).size() >= due.size(), () -> "only " + ids(dashboard));
                assertEquals(due, ids(dashboard));
            }
        }
    }

    private static Object[] command(Path database, String url) {
        return new Object[] {
            "replay",
            "--config",
            Shell.example("tower.toml"),
            Shell.example("generated-winter.csv"),
            "--db",
            database,
            "--mqtt",
            url,
            "--json"
        };
    }

    private static boolean ask(Path database, Function<Store, Boolean> question) {
        return Store.peek(database, question).orElse(false);
    }

    private static List<String> ids(Subscriber dashboard) {
        return dashboard.json("alert").stream()
                .map(alert -> alert.get("id").getAsString())
                .distinct()
                .toList();
    }
}
