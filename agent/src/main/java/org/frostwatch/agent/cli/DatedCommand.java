package org.frostwatch.agent.cli;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.text.Keyed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands for what happened at one time. */
abstract class DatedCommand extends EventCommand {
    @Option(names = "--at", paramLabel = "TIME", description = "When, " + TIME_FORMS + " By default now.")
    private @Nullable String at;

    abstract Event.Kind kind();

    @Override
    Event event(Store store, ZoneId zone, String note) {
        return new Event(at == null ? present(store) : past("--at", at, store, zone), kind(), note);
    }

    @Override
    String effect(Event event, Store store) {
        return switch (event.kind()) {
            case REPAIR -> "Damage starts again from 0 there.";
            case COVER -> "Rain and sun are kept off the wall from then on.";
            case UNCOVER -> "Rain and sun reach the wall again from then on.";
            default -> "It answers the damage alerts before it. The modelled damage stays until a repair.";
        };
    }

    @Override
    Predicate<Event> meant(ZoneId zone) {
        Optional<Instant> time = Optional.ofNullable(at).map(text -> parse("--at", text, zone));
        return event -> isOwn(event.kind()) && time.map(event.time()::equals).orElse(true);
    }

    boolean isOwn(Event.Kind other) {
        return other == kind();
    }

    @Command(
            name = "repair",
            description = "Records a repair. Damage starts again from 0. For an inspection, use `observe`.")
    static final class Repair extends DatedCommand {
        @Override
        Event.Kind kind() {
            return Event.Kind.REPAIR;
        }
    }

    @Command(name = "cover", description = "Records that rain and sun are kept off the wall.")
    static final class Cover extends DatedCommand {
        @Override
        Event.Kind kind() {
            return Event.Kind.COVER;
        }
    }

    @Command(name = "uncover", description = "Records that the cover was taken off.")
    static final class Uncover extends DatedCommand {
        @Override
        Event.Kind kind() {
            return Event.Kind.UNCOVER;
        }
    }

    @Command(name = "observe", description = "Records what an inspection found. It never erases damage.")
    static final class Observe extends DatedCommand {
        @Option(names = "--found", paramLabel = "sound|damaged", description = "How the wall was found.")
        private @Nullable String found;

        @Override
        Event.Kind kind() {
            return Keyed.find(Event.Kind.class, "found-" + found)
                    .orElseThrow(() -> new BadInputException(
                            "say what the inspection found, with --found sound or --found damaged."));
        }

        @Override
        boolean isOwn(Event.Kind other) {
            return found == null ? other.isFinding() : other == kind();
        }
    }
}
