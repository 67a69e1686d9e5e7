package org.frostwatch.agent.log;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.frostwatch.agent.error.BadInputException;
import org.frostwatch.agent.error.Causes;
import org.frostwatch.agent.reading.Archive;
import org.frostwatch.agent.reading.Channel;
import org.frostwatch.agent.reading.Event;
import org.frostwatch.agent.reading.Reading;

/** Logs merged by time and channel. So far it reads comma-separated logs with ISO stamps and plain headings. */
public final class Logs implements Archive, AutoCloseable {
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "Te",
            "air_temperature_c",
            "RHe",
            "relative_humidity_pct",
            "Rdif",
            "solar_diffuse_w_m2",
            "Rglob",
            "solar_global_w_m2",
            "ws",
            "wind_speed_m_s",
            "wd",
            "wind_direction_deg",
            "precip",
            "rain_mm");

    private final TreeMap<Instant, Reading> readings = new TreeMap<>();
    private final Set<Channel> channels = EnumSet.noneOf(Channel.class);

    private Logs() {}

    /** Reads files, or standard input for {@code -}. */
    public static Logs read(List<String> logs, LogOptions options, InputStream stdin) {
        var all = new Logs();
        for (String log : logs) {
            try {
                byte[] bytes = "-".equals(log) ? stdin.readAllBytes() : Files.readAllBytes(Path.of(log));
                all.add(TextDecoder.decode(bytes).lines().toList());
            } catch (IOException e) {
                throw BadInputException.forFile("read", Path.of(log), e);
            } catch (java.time.DateTimeException | NumberFormatException e) {
                throw new BadInputException(log + ": " + Causes.describe(e), e);
            }
        }
        if (all.readings.isEmpty()) {
            throw new BadInputException(String.join(", ", logs) + ": no data rows");
        }
        return all;
    }

    private void add(List<String> lines) {
        for (int row = 1; row < lines.size(); row++) {
            String[] names = lines.get(0).split(",", -1);
            String[] cells = lines.get(row).split(",", -1);
            Reading.Builder reading = Reading.at(
                    Instant.parse("t_UTC+2".equals(names[0]) ? cells[0].replace(' ', 'T') + "+02:00" : cells[0]));
            for (int i = 1; i < Math.min(names.length, cells.length); i++) {
                Optional<Channel> channel = Channel.byKey(SHORT_NAMES.getOrDefault(names[i], names[i]));
                if (channel.isPresent() && !cells[i].isEmpty()) {
                    channels.add(channel.get());
                    reading.put(channel.get(), Double.parseDouble(cells[i]));
                }
            }
            Reading built = reading.build();
            readings.merge(built.time(), built, Reading::filledFrom);
        }
    }

    @Override
    public Iterable<Reading> readings() {
        return Collections.unmodifiableCollection(readings.values());
    }

    @Override
    public List<Event> events() {
        return List.of();
    }

    /** The assumptions, each naming its file. */
    public List<String> warnings() {
        return List.of();
    }

    /** The number of readings. */
    public long size() {
        return readings.size();
    }

    public Instant from() {
        return readings.firstKey();
    }

    public Instant to() {
        return readings.lastKey();
    }

    /** The channels that have a usable value. */
    public Set<Channel> channels() {
        return Collections.unmodifiableSet(channels);
    }

    @Override
    public void close() {
        readings.clear();
    }
}
