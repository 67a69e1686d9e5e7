package org.frostwatch.agent.input.logfile;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Mark;
import org.frostwatch.agent.core.reading.MarkText;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.input.logfile.column.ColumnRole;
import org.frostwatch.agent.input.logfile.scan.MarkColumns;
import org.frostwatch.agent.input.logfile.series.Coverage;
import org.frostwatch.agent.input.logfile.series.RowSpool;
import org.frostwatch.agent.input.logfile.series.TimedRows;
import org.frostwatch.agent.input.logfile.value.TableConverter;

/** The readings of one table, converted and in order of time. */
final class ConvertedTable {
    /** Two rows that are weeks apart have a gap between them, not an interval. */
    private static final long LONGEST_INTERVAL_S = 7 * 86_400;

    final RowSpool rows;
    final List<Event> events;
    final TableReport report;
    /** Whether its global sun still lacks the diffuse part, which may stand in another file. */
    final boolean sunIsBeam;

    private final TableConverter.ConvertedSeries[] outputs;
    private final Mark[] marks;
    private final MarkColumns written;
    private final Map<Channel, Coverage> coverage = new EnumMap<>(Channel.class);

    private long first;
    private long last;

    ConvertedTable(
            RowSpool rows, TableConverter conversion, MarkColumns written, List<Event> events, TableReport report) {
        this.rows = rows;
        this.written = written;
        this.events = events;
        this.report = report;
        outputs = conversion.outputs().toArray(new TableConverter.ConvertedSeries[0]);
        marks = new Mark[outputs.length];
        Coverage[] spans = new Coverage[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            long usualMs = outputs[i].usualMs();
            marks[i] = written.arePresent()
                    ? Mark.PLAIN
                    : new Mark(QualityFlag.GOOD, Origin.MEASURED, Math.min(usualMs / 1000, LONGEST_INTERVAL_S));
            spans[i] = new Coverage(usualMs, outputs[i].role().quantity() == Quantity.RAIN);
            if (outputs[i].role().target() instanceof Channel channel) {
                coverage.put(channel, spans[i]);
            }
        }
        conversion.forEach(row -> add(row, spans));
        rows.seal();
        sunIsBeam = Arrays.stream(outputs)
                .anyMatch(output -> output.sources().get(0).role.equals(ColumnRole.DIRECT_SUN));
    }

    boolean has(Channel channel) {
        return coverage.containsKey(channel);
    }

    /** Whether the channel is measured here at or closely around this time. */
    boolean covers(Channel channel, long time) {
        Coverage spans = coverage.get(channel);
        return spans != null && spans.contains(time);
    }

    long spanMs() {
        return last - first;
    }

    /** Negative for the time between them, if they do not overlap. */
    long overlapMs(ConvertedTable other) {
        return Math.min(last, other.last) - Math.max(first, other.first);
    }

    long usualMs(Channel channel) {
        return requireNonNull(coverage.get(channel)).usualMs;
    }

    Reading reading(long[] row) {
        Reading.Builder reading = Reading.at(Instant.ofEpochMilli(row[TimedRows.TIME]));
        for (int i = 0; i < outputs.length; i++) {
            reading.put(requireNonNull(outputs[i].role().target()), TimedRows.value(row, outputs[i].slot()), marks[i]);
        }
        return written.entry(row[TimedRows.MARKS]).marks().applyTo(reading);
    }

    private void add(long[] slots, Coverage[] spans) {
        last = slots[TimedRows.TIME];
        first = rows.size() == 0 ? last : first;
        rows.add(slots);
        // The weather service only stands in, so it must not keep another log's measurements out.
        MarkText text = written.entry(slots[TimedRows.MARKS]).marks();
        for (int i = 0; i < outputs.length; i++) {
            if (outputs[i].role().target() instanceof Channel channel
                    && channel.canBeTrue(TimedRows.value(slots, outputs[i].slot()))
                    && !text.originOf(channel).isWeatherService()) {
                spans[i].add(last);
            }
        }
    }
}
