package org.frostwatch.agent.cli;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.reading.Strikes;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.NameSuggester;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "strike", description = "Takes false readings out of the model. They stay stored, flagged.")
final class StrikeCommand extends EventCommand {
    @Option(names = "--channel", paramLabel = "NAME", description = "The channel or probe, as `export` names it.")
    private @Nullable String channel;

    @Option(names = "--from", paramLabel = "TIME", description = "The first false value, " + TIME_FORMS)
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            description = "The last one. A date or a minute counts to its end. By default the record's end.")
    private @Nullable String to;

    @Override
    Event event(Store store, ZoneId zone, String note) {
        if (channel == null || from == null) {
            throw new BadInputException("name the false values with --channel and --from.");
        }
        Instant first = past("--from", from, store, zone);
        Instant end = store.readingTable().end().orElse(first);
        Instant last = to == null ? end : until(to, zone);
        if (to != null && last.isBefore(first)) {
            throw new BadInputException("--to " + to + " is before --from " + from + ".");
        }
        // A strike never reaches beyond the present, or it would take out the values of a mended sensor.
        var strike = new Event.Strike(
                measurand(channel),
                Collections.min(List.of(last, present(store))).truncatedTo(ChronoUnit.MILLIS));
        return new Event(first, Event.Kind.STRIKE, note, Optional.of(strike));
    }

    @Override
    String effect(Event event, Store store) {
        Event.Strike strike = event.strike().orElseThrow();
        var strikes = new Strikes(List.of(event));
        long values = 0;
        for (Reading reading :
                store.readingTable().after(Optional.of(event.time().minusMillis(1)))) {
            if (reading.time().isAfter(strike.until())) {
                break;
            }
            values += strikes.applyTo(reading).equals(reading) ? 0 : 1;
        }
        if (values == 0) {
            throw new BadInputException(
                    store.file() + " has no usable " + strike.measurand().key() + " from " + event.time()
                            + (to == null ? " on" : " to " + strike.until())
                            + ". Times without an offset are in the site's zone,"
                            + " and `frostwatch export` lists the readings in UTC.");
        }
        return "The wall is solved again without " + Numbers.count(values, "value") + ".";
    }

    @Override
    Predicate<Event> meant(ZoneId zone) {
        Optional<Measurand> measurand = Optional.ofNullable(channel).map(StrikeCommand::measurand);
        Optional<Instant> first = Optional.ofNullable(from).map(text -> parse("--from", text, zone));
        Optional<Instant> last = Optional.ofNullable(to).map(text -> until(text, zone));
        return event -> first.map(event.time()::equals).orElse(true)
                && event.strike()
                        .filter(strike ->
                                measurand.map(strike.measurand()::equals).orElse(true)
                                        && last.filter(strike.until()::isAfter).isEmpty())
                        .isPresent();
    }

    private static Measurand measurand(String key) {
        return Measurand.byKey(key)
                .orElseThrow(() -> new BadInputException(
                        "--channel " + key + " is no channel. " + NameSuggester.hint(key, Channel.KEYS)));
    }

    /** People read times to the minute, while a sample has its seconds too. */
    private static Instant until(String text, ZoneId zone) {
        Instant start = parse("--to", text, zone);
        if (!text.contains(":")) {
            return start.atZone(zone).plusDays(1).toInstant().minusMillis(1);
        }
        return text.matches(".*[T ]\\d\\d:\\d\\d:.*")
                ? start
                : start.plusSeconds(60).minusMillis(1);
    }
}
