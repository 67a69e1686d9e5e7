package org.frostwatch.agent.adapter.store;

import static org.frostwatch.agent.model.assess.SoakedWall.hour;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.SoakedWall;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A database takes new channels and kinds. A file whose column was dropped stands for one from before its channel. */
class GrowthTest {
    private static final Channel NEW = Channel.SOLAR_FACADE;
    private static final Reading WITH_NEW =
            Reading.at(hour(200)).put(NEW, 321.5).put(Channel.RAIN, 1).build();

    private Path file;
    private Path copy;

    @BeforeEach
    void fillAnOlderFile(@TempDir Path folder) {
        file = folder.resolve("site.db");
        copy = folder.resolve("copy.db");
        try (Store store = Store.forAgent(file)) {
            store.atomically(() -> SoakedWall.readings().forEach(store.readingTable()::put));
        }
        Tampering.forgetChannel(file, NEW);
    }

    @Test
    void aFileWithoutAChannelIsSoundAndIsReadUnchanged() throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertEquals(Optional.empty(), DatabaseFile.damageInDepth(file));
        try (Store store = Store.beside(file)) {
            assertIterableEquals(SoakedWall.readings(), store.readings());
            assertFalse(store.readingTable().channels().contains(NEW));
            assertEquals(hour(3).minusMillis(1), store.readingTable().unchangedUntil(hour(3), NEW));
        }
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aChannelsFirstValueNeedsNoNewFormatEvenAfterAFailedTry() {
        try (Store store = Store.forAgent(file)) {
            long version = store.sql().number("PRAGMA user_version");
            assertThrows(
                    IllegalStateException.class,
                    () -> store.atomically(() -> {
                        store.readingTable().put(WITH_NEW);
                        throw new IllegalStateException();
                    }));
            assertIterableEquals(SoakedWall.readings(), store.readings());

            store.readingTable().put(WITH_NEW);

            assertIterableEquals(withNew(), store.readings());
            assertEquals(version, store.sql().number("PRAGMA user_version"));
        }
    }

    @Test
    void aReadingWithANewChannelMovesWithItsClockSegment() {
        try (Store store = Store.forAgent(file)) {
            var segment = new ClockSegment(1, "boot", hour(200).toEpochMilli(), 0, OptionalLong.empty(), false);
            store.readingTable().put(WITH_NEW);

            store.clockSegments().move(segment, segment.at(3_600_000, OptionalLong.empty(), true));

            assertEquals(
                    Optional.of(WITH_NEW.movedTo(hour(201)).build()),
                    store.readingTable().last());
        }
    }

    @Test
    void aBackupFromBeforeAChannelTakesItsValuesFromTheDamagedFile() throws IOException {
        DatabaseFile.copy(file, copy);
        try (Store store = Store.forAgent(file)) {
            store.readingTable().put(WITH_NEW);
        }
        try (Store backup = Store.forAgent(copy)) {
            assertEquals(new Salvage.Result(1, true), Salvage.run(file, backup));
            assertIterableEquals(withNew(), backup.readings());
        }
    }

    /** Thirty are more than the list of tables has room for on the first page. */
    @ParameterizedTest
    @CsvSource({"2, false", "30, false", "30, true"})
    void addedColumnsOutliveTheLossOfTheFirstPage(int added, boolean fromBackup) throws IOException {
        Path grown = file.resolveSibling("grown.db");
        try (Store store = Store.forAgent(grown)) {
            store.readingTable().put(WITH_NEW);
            IntStream.range(0, added).forEach(i -> Schema.addColumn(store.sql(), "later_channel_" + i + "_w_m2"));
            store.sql().update("UPDATE reading SET later_channel_0_w_m2 = 10, later_channel_1_w_m2 = 11");
        }
        if (fromBackup) {
            DatabaseFile.copy(grown, file);
            grown = file;
        }
        Tampering.ruinPage(grown, 1);

        assertTrue(Salvage.mendFirstPage(grown, copy));

        try (var sql = new Sql(copy, false)) {
            assertEquals(1011, sql.number("SELECT 100 * later_channel_0_w_m2 + later_channel_1_w_m2 FROM reading"));
            assertEquals(Optional.of(WITH_NEW), new ReadingTable(sql).last());
        }
    }

    @Test
    void aFileWithALaterReleasesEventsIsRefusedAndNotTakenForDamaged() {
        Tampering.execute(file, """
                UPDATE memo SET text = text || ' repaint' WHERE name = 'vocabulary';
                INSERT INTO event VALUES (0, 'repaint north', ''), (0, 'repaint south', '')""");

        String message = assertThrows(BadInputException.class, () -> Store.forAgent(file))
                .getMessage();
        assertTrue(message.contains("later release") && message.contains("repaint"), message);
        assertThrows(BadInputException.class, () -> DatabaseFile.damageInDepth(file));
    }

    @Test
    void aFileFromBeforeAKindLearnsItWithTheFirstEvent() {
        Tampering.execute(file, "UPDATE memo SET text = replace(text, ' uncover', '') WHERE name = 'vocabulary'");
        try (Store store = Store.beside(file)) {
            assertFalse(store.settings().words(Settings.Memo.VOCABULARY).contains("uncover"));
            assertTrue(store.eventTable().add(new Event(hour(1), Event.Kind.UNCOVER, "")));
            assertTrue(store.settings().words(Settings.Memo.VOCABULARY).contains("uncover"));
        }
    }

    @Test
    void aLaterFormatIsRefused() {
        Tampering.execute(file, "PRAGMA user_version = 99");
        assertTrue(assertThrows(BadInputException.class, () -> Store.beside(file))
                .getMessage()
                .contains("format 99"));
    }

    private static List<Reading> withNew() {
        return Stream.concat(SoakedWall.readings().stream(), Stream.of(WITH_NEW))
                .toList();
    }
}
