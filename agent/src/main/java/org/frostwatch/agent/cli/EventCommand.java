package org.frostwatch.agent.cli;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.function.Predicate;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.text.Times;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Records a dated event, or removes one. A running agent takes that up at its next sample. */
abstract class EventCommand extends BaseCommand {
    private static final int MAX_NOTE_CHARS = 2000;

    /** Allows for two computers' clocks. A later time is a typing error, and would lie in wait. */
    private static final Duration FUTURE_SLACK = Duration.ofMinutes(5);

    static final String TIME_FORMS = "as 2026-03-01 or 2026-03-01T14:30 in the site's zone, or with an offset.";

    @Mixin
    private SiteOptions target = new SiteOptions();

    @Option(names = "--note", paramLabel = "TEXT", description = "What was done or found.")
    private String note = "";

    @Option(names = "--undo", description = "Remove the latest event that fits the other options.")
    private boolean undo;

    /** The event that the options describe. */
    abstract Event event(Store store, ZoneId zone, String ownNote);

    /** What follows from it, in a sentence. It may refuse the event instead. */
    abstract String effect(Event event, Store store);

    /** The events that {@code --undo} may mean. */
    abstract Predicate<Event> meant(ZoneId zone);

    @Override
    void run(Terminal terminal) {
        if (note.length() > MAX_NOTE_CHARS) {
            throw new BadInputException(
                    "--note has " + note.length() + " characters, and the limit is " + MAX_NOTE_CHARS + ".");
        }
        try (Store store = Store.beside(target.database())) {
            ZoneId zone = target.siteFor(store).zone();
            terminal.out().println(undo ? remove(store, zone) : add(store, zone));
        }
    }

    /** The present, or the record's end if the agent's clock is ahead of this computer's. */
    static Instant present(Store store) {
        return store.readingTable().end().filter(Instant.now()::isBefore).orElseGet(Instant::now);
    }

    static Instant past(String option, String text, Store store, ZoneId zone) {
        Instant time = parse(option, text, zone);
        if (time.isAfter(present(store).plus(FUTURE_SLACK))) {
            throw new BadInputException(option + " " + text + " is in the future. Record it once it has happened.");
        }
        return time;
    }

    static Instant parse(String option, String text, ZoneId zone) {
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
                    option + " " + text
                            + " is not a time. Write 2026-03-01, 2026-03-01T14:30 or 2026-03-01T14:30+01:00.",
                    e);
        }
    }

    private String add(Store store, ZoneId zone) {
        Event event = event(store, zone, note);
        String effect = effect(event, store);
        return store.eventTable().add(event)
                ? "Recorded: " + describe(event, zone) + ". " + effect
                : "Already recorded: " + describe(event, zone) + ". To change its note, remove it with --undo first.";
    }

    private String remove(Store store, ZoneId zone) {
        Event event = store.events().stream()
                .filter(meant(zone))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInputException("there is no such "
                        + words().get(0).replace("observe", "inspection") + ". `frostwatch export` lists the events."));
        store.eventTable().remove(event);
        return "Removed: " + describe(event, zone) + ".";
    }

    private static String describe(Event event, ZoneId zone) {
        return event.describe(zone)
                + (event.strike().isPresent() ? ", from " : " at ")
                + Times.local(event.time(), zone);
    }
}
