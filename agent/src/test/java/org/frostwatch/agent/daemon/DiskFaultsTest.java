package org.frostwatch.agent.daemon;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Tampering;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskFaultsTest {
    @TempDir
    private Path folder;

    private SimulatedSite facade;

    @BeforeEach
    void open() {
        facade = new SimulatedSite(folder);
    }

    @AfterEach
    void close() {
        facade.close();
    }

    @Test
    void aFullDiskIsToldAtOnceAndItsFrostAlertsComeInTimeAndOnce() {
        facade.run(ofDays(5));
        facade.fillDisk(true);
        facade.turn();
        assertEquals(List.of("fault storage"), facade.faults());

        facade.run(ofDays(5));
        assertEquals("damage", facade.text("level"));
        assertTrue(facade.text("doubts").startsWith("The record cannot be written"));
        assertTrue(facade.state.get("damage_max").isJsonNull());
        assertEquals(241, facade.number("readings_waiting"));
        List<JsonObject> told = facade.alerts("frost-damage");
        assertFalse(told.isEmpty());

        facade.fillDisk(false);
        facade.run(ofHours(2));
        assertEquals(List.of("fault storage", "recovered storage"), facade.faults());
        assertEquals(told, facade.alerts("frost-damage"));
        facade.assertNothingLost();
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void aDiskThatTakesSomeWritesAndNotOthersLosesNothing() {
        facade.run(ofDays(1));
        Tampering.limitGrowth(facade.store(), true);
        facade.run(ofDays(9));
        assertTrue(facade.number("readings_waiting") > 0);
        assertEquals("fault storage", facade.faults().get(0));

        Tampering.limitGrowth(facade.store(), false);
        facade.run(ofHours(2));
        assertEquals("", facade.text("faults"));
        facade.assertNothingLost();
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void anAgentThatStartsOnAFullDiskKeepsItsReadingsToo() {
        facade.run(ofDays(1));
        facade.fillDisk(true);
        facade.close();
        facade.host.boot();
        facade.run(ofHours(5));
        assertEquals(List.of("fault storage"), facade.faults());

        facade.fillDisk(false);
        facade.turn();
        facade.assertNothingLost();
    }

    @Test
    void monthsOfReadingsAreThinnedEvenlyInMemoryAndKeepTheirRain() {
        var pending = new PendingReadings();
        int minutes = 100 * 1440;
        for (int i = 0; i < minutes; i++) {
            pending.add(
                    60_000L * i,
                    Reading.at(Instant.EPOCH).put(Channel.RAIN, 0.25).build());
            assertTrue(pending.size() < PendingReadings.LIMIT);
        }
        List<PendingReadings.UndatedReading> kept = pending.oldest(PendingReadings.LIMIT);
        assertEquals(minutes, kept.size() + pending.merged());
        assertEquals(
                0.25 * minutes,
                kept.stream()
                        .mapToDouble(each -> each.reading().value(Channel.RAIN))
                        .sum());
        for (int i = 1; i < kept.size(); i++) {
            assertTrue(kept.get(i).uptimeMs() - kept.get(i - 1).uptimeMs() <= 3_600_000);
        }
    }

    @Test
    void thePowerMayGoAtAnyStepOfTheTurnThatFindsDamage(@TempDir Path other) {
        List<JsonObject> undisturbed;
        try (var twin = new SimulatedSite(other)) {
            twin.run(ofDays(10));
            undisturbed = twin.alerts("frost-damage");
        }
        Instant found = Instant.parse(SimulatedSite.text(undisturbed.get(0), "time"));
        facade.run(Duration.between(SimulatedSite.START, found.minus(ofHours(4))));
        for (int turn = 0; turn < 16; turn++) {
            // From the second sign of life on, the turn's reading is committed.
            facade.cutPower(1 + turn % 4);
        }
        facade.run(Duration.between(facade.host.trueTime, SimulatedSite.START.plus(ofDays(10))));

        assertEquals(
                undisturbed, facade.alerts("frost-damage").stream().distinct().toList());
        facade.assertNothingLost();
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void aDamagedDatabaseIsSetAsideAndTheBackupAndTheRestMakeItWhole() {
        facade.run(ofDays(10));
        int told = facade.delivered.size();
        facade.close();
        Tampering.ruinRows(facade.site.database(), "reading", 1);
        facade.run(ofHours(2));

        assertEquals(List.of("fault database"), facade.faults());
        assertEquals(told + 1, facade.delivered.size(), "no frost alert comes again");
        assertTrue(firstFault().contains("was restored") && firstFault().contains("frostwatch.db.damaged"));
        assertTrue(Files.exists(folder.resolve("frostwatch.db.damaged")));
        facade.assertNothingLost();
        facade.assertStateFollowsFromReadings();
    }

    @Test
    void aRuinedHeaderLosesNothingHoweverOftenAndFewCopiesAreKept() {
        facade.run(ofDays(2));
        for (int round = 1; round <= 7; round++) {
            facade.close();
            Tampering.ruinPage(facade.site.database(), 1);
            facade.run(ofHours(2));

            assertEquals(Collections.nCopies(round, "fault database"), facade.faults());
            assertTrue(firstFault().contains("none was lost"), firstFault());
            facade.assertNothingLost();
        }
        assertEquals(5, folder.toFile().list((place, name) -> name.matches(".*damaged(-\\d)?")).length);
    }

    @ParameterizedTest(name = "{0} bytes of noise")
    @ValueSource(ints = {0, 200_000})
    void aDatabaseOfWhichNothingIsLeftGoesOnFromItsBackup(int bytes) throws IOException {
        facade.run(ofDays(13));
        double damage = facade.number("damage_max");
        facade.close();
        byte[] noise = new byte[bytes];
        new java.util.Random(1).nextBytes(noise);
        Files.write(facade.site.database(), noise);
        facade.run(ofHours(2));

        assertEquals(List.of("fault database"), facade.faults());
        assertTrue(firstFault().contains("may leave a gap"), firstFault());
        assertEquals(
                SimulatedSite.START,
                facade.store().readingTable().first().orElseThrow().time());
        assertTrue(damage > 0);
        assertEquals(damage, facade.number("damage_max"), "the frost lies before the backup");
    }

    @Test
    void withNoBackupWhatCanBeReadIsKept() throws IOException {
        facade.run(ofDays(5));
        facade.close();
        for (Path backup : backups(folder)) {
            Files.delete(backup);
        }
        Tampering.ruinRows(facade.site.database(), "reading", 1);
        facade.run(ofHours(2));

        assertTrue(facade.log.toString().contains("There was no sound backup"));
        int stored = facade.store()
                .readingTable()
                .between(Instant.EPOCH, facade.host.trueTime, 1000)
                .size();
        assertTrue(stored < facade.measured.size() && stored > facade.measured.size() - 100, "one page is lost");
    }

    @Test
    void aChangedByteThatSqliteCannotSeeCountsAsDamageToo() {
        facade.run(ofDays(2));
        Tampering.execute(facade.site.database(), "INSERT INTO event VALUES (0, 'covfr', '')");
        facade.run(ofHours(3));

        assertEquals(1, Collections.frequency(facade.faults(), "fault database"));
        assertEquals("", facade.text("faults"));
        facade.assertNothingLost();
    }

    @Test
    void aRestoreThatThePowerInterruptedIsCompleted() throws IOException {
        facade.run(ofDays(1));
        facade.close();
        Files.move(facade.site.database(), folder.resolve("frostwatch.db.restored"));
        facade.turn();

        assertEquals(List.of(), facade.faults());
        facade.assertNothingLost();
    }

    @Test
    void aDatabaseThatIsGoneIsToldAndItsBackupsAreKeptForRestore() throws IOException {
        facade.run(ofDays(1));
        List<Path> old = backups(folder);
        facade.close();
        Files.delete(facade.site.database());
        facade.run(ofDays(1));
        assertTrue(firstFault().contains("frostwatch restore")
                && firstFault().contains(old.get(0).toString()));

        facade.close();
        facade.shell
                .run("restore", "--config", folder.resolve("site.toml"), old.get(0))
                .succeeded();
        facade.turn();
        assertEquals(
                SimulatedSite.START,
                facade.store().readingTable().first().orElseThrow().time());
        assertEquals(
                49,
                facade.store()
                        .readingTable()
                        .between(SimulatedSite.START.plus(ofDays(1)), facade.host.trueTime, 99)
                        .size());
    }

    @Test
    void backupsGoToAnotherDiskWeeklyAndItsAbsenceIsTold(@TempDir Path media) throws IOException {
        Path stick = media.resolve("stick");
        facade = new SimulatedSite(
                folder,
                true,
                text -> text.replace("[agent]", "[agent]\nbackup_dir = '" + stick + "'") + "[ensemble]\nmembers = 0\n");
        facade.run(ofHours(5));
        assertEquals(List.of("fault backup"), facade.faults());
        assertFalse(Files.exists(stick), "the card must not stand in for the disk");

        Files.createDirectory(stick);
        facade.run(ofDays(8));
        assertEquals(List.of("fault backup", "recovered backup"), facade.faults());
        Set<Instant> taken = new TreeSet<>();
        for (int day = 0; day < 15; day++) {
            facade.run(ofDays(1));
            assertTrue(facade.number("backup_age_s") <= ofDays(7).plusHours(1).toSeconds());
            taken.add(Files.getLastModifiedTime(backups(stick).get(0)).toInstant());
        }
        assertEquals(3, taken.size(), taken.toString());
        assertEquals(2, backups(stick).size());
        assertEquals(List.of(), backups(folder));
    }

    @Test
    void littleRoomAndALowVoltageAreToldOnceEach() {
        facade.host.freeBytes = 20_000_000;
        for (int i = 0; i < 6; i++) {
            facade.host.lowVoltage = i % 2 == 1;
            facade.run(ofHours(3));
        }
        assertEquals(List.of("fault disk-space", "fault power"), facade.faults());
        assertEquals("disk-space power", facade.text("faults"));
        assertEquals("true", facade.text("undervoltage"));
        assertEquals(20, facade.number("disk_free_mb"));
    }

    private String firstFault() {
        return SimulatedSite.text(facade.alerts("agent-fault").get(0), "message");
    }

    private static List<Path> backups(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().contains(".backup"))
                    .sorted()
                    .toList();
        }
    }
}
