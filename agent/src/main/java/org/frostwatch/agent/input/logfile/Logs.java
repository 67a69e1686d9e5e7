package org.frostwatch.agent.input.logfile;

import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.host.ReadAhead;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.logfile.option.LogJob;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.input.logfile.option.Obedience;
import org.frostwatch.agent.input.logfile.series.BlockStorage;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** Logs of any kind, merged by time and channel. Long ones are held in a temporary file until they are closed. */
public final class Logs implements Archive, AutoCloseable {
    private static final String STANDARD_INPUT = "-";

    private final BlockStorage scratch = new BlockStorage();
    private final List<ConvertedTable> parts = new ArrayList<>();
    private final List<FileNotes> files = new ArrayList<>();
    private final Obedience obedience = new Obedience();
    private final LogOverview overview;

    /**
     * Reads files, or standard input for {@code -}. Where they overlap in a channel, the one named first holds.
     *
     * @param insideLogs logs whose temperature and humidity are those of the room behind the wall
     * @param watcher is shown each reading once, in order of time
     * @throws BadInputException for a file that cannot be read, or could be read in more than one way
     */
    public Logs(
            List<String> logs,
            List<String> insideLogs,
            LogOptions options,
            InputStream stdin,
            Consumer<Reading> watcher) {
        Set<String> names = new LinkedHashSet<>(logs);
        names.addAll(insideLogs);

        try {
            for (String name : names) {
                var findings = new FileNotes(STANDARD_INPUT.equals(name) ? "standard input" : name);
                files.add(findings);
                boolean inside = insideLogs.contains(name);
                LogOptions own = insideLogs.isEmpty() ? options : options.onOneSide(inside);
                parts.addAll(LogFile.read(
                        name, stdin, new LogJob(own, inside, names.size() > 1, obedience, scratch, findings)));
            }
            String all = files.stream().map(FileNotes::file).collect(Collectors.joining(", "));
            obedience.requireNames(options, all);
            overview = survey(watcher);
            if (overview.readings() == 0 && events().isEmpty()) {
                throw new BadInputException(all + ": no data rows with a value"
                        + warnings().stream().map(each -> "\n  " + each).collect(Collectors.joining()));
            }
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    @Override
    public Iterable<Reading> readings() {
        return () -> new TableMerger(parts, (part, channel, winner) -> {});
    }

    @Override
    public List<Event> events() {
        Set<Event> events = new TreeSet<>(Event.IN_ORDER);
        parts.forEach(part -> events.addAll(part.events));
        return List.copyOf(events);
    }

    /** The assumptions, each naming its file. One that holds for many files is given once. */
    public List<String> warnings() {
        Map<String, List<String>> filesByWarning = new LinkedHashMap<>();
        for (FileNotes file : files) {
            for (String text : file.warnings()) {
                filesByWarning
                        .computeIfAbsent(text, unused -> new ArrayList<>())
                        .add(file.file());
            }
        }
        List<String> warnings = new ArrayList<>();
        filesByWarning.forEach((text, names) -> warnings.add(
                (names.size() > 3 ? names.get(0) + " and " + (names.size() - 1) + " more" : String.join(", ", names))
                        + ": " + text + "."));
        return warnings;
    }

    public Instant from() {
        return overview.firstReading();
    }

    public Instant to() {
        return overview.lastReading();
    }

    /** The channels that have a usable value. */
    public Set<Channel> channels() {
        return overview.channels();
    }

    public LogOverview overview() {
        return overview;
    }

    public Obedience obedience() {
        return obedience;
    }

    /** How each table was understood. */
    public List<TableReport> tables() {
        return parts.stream().map(part -> part.report).toList();
    }

    /** For each file, the lines that were left out. */
    public List<FileNotes> findings() {
        return Collections.unmodifiableList(files);
    }

    @Override
    public void close() {
        scratch.close();
    }

    private LogOverview survey(Consumer<Reading> watcher) {
        Map<List<ConvertedTable>, Map<Channel, Long>> leftOut = new LinkedHashMap<>();
        TableMerger.ConflictListener counter = (part, channel, winner) -> leftOut.computeIfAbsent(
                        List.of(part, winner), unused -> new EnumMap<>(Channel.class))
                .merge(channel, 1L, Long::sum);
        Predicate<Channel> present = channel -> parts.stream().anyMatch(part -> part.has(channel));
        var survey = new LogOverview(ReadAhead.of(new TableMerger(parts, counter)), present, watcher);
        leftOut.forEach((pair, counts) -> {
            String loser = pair.get(0).report.file();
            String winner = pair.get(1).report.file();
            String text = Numbers.count(
                            counts.values().stream().mapToLong(Long::longValue).sum(), "value") + " of "
                    + counts.keySet().stream().map(Channel::key).collect(Collectors.joining(", "))
                    + " left out, because " + (winner.equals(loser) ? "an earlier table" : winner)
                    + " overlaps them with other values. The log that is named first holds"
                    + (counts.containsKey(Channel.AIR_TEMPERATURE) ? "; one from indoors is named with --inside" : "");
            files.stream().filter(file -> file.file().equals(loser)).forEach(file -> file.warn(text));
        });
        return survey;
    }
}
