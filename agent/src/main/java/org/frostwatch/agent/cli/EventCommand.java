package org.frostwatch.agent.cli;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.text.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Records a dated event. A running agent takes it up at its next sample. */
abstract class EventCommand extends BaseCommand {
    private static final int MAX_NOTE_CHARS = 2000;

    /** Allows for two computers' clocks. A later time is a typing error, and would lie in wait. */
    private static final Duration FUTURE_SLACK = Duration.ofMinutes(5);

    private final Event.Kind kind;
    private final String effect;

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description =
                    "When, as 2026-03-01 or 2026-03-01T14:30 in the site's zone, or with an offset. By default now.")
    private @Nullable String at;

    @Option(names = "--note", paramLabel = "TEXT", description = "What was done or found.")
    private String note = "";

    @Option(names = "--undo", description = "Remove the event at --at, or else the latest of this kind.")
    private boolean undo;

    EventCommand(Event.Kind kind, String effect) {
        this.kind = kind;
        this.effect = effect;
    }

    @Override
    void run(Terminal terminal) {
        if (note.length() > MAX_NOTE_CHARS) {
            throw new BadInputException(
                    "--note has " + note.length() + " characters, and the limit is " + MAX_NOTE_CHARS + ".");
        }
        try (Store store = Store.beside(target.database())) {
            ZoneId zone = target.siteFor(store).zone();
            Optional<Instant> time = Optional.ofNullable(at).map(text -> parse(text, zone));
            terminal.out().println(undo ? remove(store, time, zone) : add(store, time.orElseGet(Instant::now), zone));
        }
    }

    private String add(Store store, Instant time, ZoneId zone) {
        Instant latest =
                store.readingTable().end().filter(Instant.now()::isBefore).orElseGet(Instant::now);
        if (time.isAfter(latest.plus(FUTURE_SLACK))) {
            throw new BadInputException(
                    "--at " + at + " is in the future. Record the " + kind.key() + " once it is done.");
        }
        String what = kind.key() + " at " + Times.local(time, zone);
        return store.eventTable().add(new Event(time, kind, note))
                ? "Recorded: " + what + ". " + effect
                : "Already recorded: " + what + ". To change its note, remove it with --undo first.";
    }

    private String remove(Store store, Optional<Instant> time, ZoneId zone) {
        Event event = store.events().stream()
                .filter(each ->
                        each.kind() == kind && time.map(each.time()::equals).orElse(true))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInputException(
                        "there is no such " + kind.key() + ". `frostwatch export` lists the events."));
        store.eventTable().remove(event);
        return "Removed: " + kind.key() + " at " + Times.local(event.time(), zone) + ".";
    }

    private static Instant parse(String text, ZoneId zone) {
        String iso = text.strip().replaceFirst(" ", "T").replace(" ", "");
        try {
            if (!iso.matches("\\d{4}-.*")) {
                throw new DateTimeException("no year");
            }
            if (!iso.contains("T")) {
                return LocalDate.parse(iso).atStartOfDay(zone).toInstant();
            }
            return iso.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).atZone(zone).toInstant();
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "--at " + text + " is not a time. Write 2026-03-01, 2026-03-01T14:30 or 2026-03-01T14:30+01:00.",
                    e);
        }
    }

    @Command(name = "repair", description = "Records a repair or an inspection. Damage starts again from 0.")
    static final class Repair extends EventCommand {
        Repair() {
            super(Event.Kind.REPAIR, "Damage starts again from 0 there.");
        }
    }

    @Command(name = "cover", description = "Records that rain and sun are kept off the wall.")
    static final class Cover extends EventCommand {
        Cover() {
            super(Event.Kind.COVER, "Rain and sun are kept off the wall from then on.");
        }
    }

    @Command(name = "uncover", description = "Records that the cover was taken off.")
    static final class Uncover extends EventCommand {
        Uncover() {
            super(Event.Kind.UNCOVER, "Rain and sun reach the wall again from then on.");
        }
    }
}
