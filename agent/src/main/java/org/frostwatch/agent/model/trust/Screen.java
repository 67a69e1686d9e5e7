package org.frostwatch.agent.model.trust;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.reading.Strikes;

/**
 * Stands between the stored readings and the weather. It runs ahead of the wall, which waits for channels that lag, so
 * it keeps a verdict for each reading that the wall has yet to reach.
 */
public final class Screen {
    /** How the inputs stood at one reading, and the doubts that began or ended with it. */
    public record InputVerdict(boolean missedRain, List<Trust.DoubtChange> changes) {
        private static final InputVerdict TRUSTED = new InputVerdict(false, List.of());
    }

    private static final List<Channel> TEMPERATURES = List.of(Channel.AIR_TEMPERATURE, Channel.SURFACE_TEMPERATURE);

    private final Strikes strikes;
    private final Trust newest = new Trust();

    /** Those that wait behind a jump. */
    private final Deque<Reading> held = new ArrayDeque<>();

    private final Deque<InputVerdict> verdicts = new ArrayDeque<>();
    /** The trust's state at the end of each hour that the wall has yet to reach. */
    private final Deque<long[]> hourEnds = new ArrayDeque<>();

    private boolean saving = true;
    private long[] atPosition = Ledger.saved(newest::keep);

    public Screen(List<Event> events) {
        strikes = new Strikes(events);
    }

    /**
     * Takes the next stored reading, and gives one trusted reading for each that can now be judged.
     *
     * @param endsHour takes each trusted reading, and tells whether the state after it may have to be saved
     */
    public void add(Reading reading, Predicate<Reading> endsHour) {
        held.add(strikes.applyTo(reading));
        while (!held.isEmpty()) {
            Reading first = held.getFirst();
            for (Channel channel : TEMPERATURES) {
                JumpCheck.Judgement judgement = JumpCheck.of(newest.watch(channel), held);
                if (judgement == JumpCheck.Judgement.OPEN) {
                    return;
                }
                first = judgement == JumpCheck.Judgement.TRUE
                        ? first
                        : first.flagged(channel, QualityFlag::usable, QualityFlag.SPIKE);
            }
            held.removeFirst();
            List<Trust.DoubtChange> changes = new ArrayList<>(0);
            if (endsHour.test(newest.take(first, changes)) && saving) {
                hourEnds.add(Ledger.saved(newest::keep, atPosition.length));
            }
            boolean missedRain = newest.hasMissedRain();
            verdicts.add(
                    missedRain || !changes.isEmpty() ? new InputVerdict(missedRain, changes) : InputVerdict.TRUSTED);
        }
    }

    /** Moves on by one trusted reading. */
    public InputVerdict pass() {
        return verdicts.remove();
    }

    /** Makes the end of the hour that has just been passed the position that is saved. */
    public void endHour() {
        atPosition = saving ? hourEnds.remove() : atPosition;
    }

    /** Keeps no more states for saving. */
    public void stopSaving() {
        saving = false;
        hourEnds.clear();
    }

    /** The jump that the readings wait behind, if any. */
    public Optional<Doubt> unproven() {
        return TEMPERATURES.stream()
                .filter(channel ->
                        !held.isEmpty() && JumpCheck.of(newest.watch(channel), held) == JumpCheck.Judgement.OPEN)
                .findFirst()
                .map(channel -> new Doubt(
                        channel,
                        Doubt.Reason.UNPROVEN,
                        held.getFirst().time(),
                        held.getFirst().value(channel),
                        false));
    }

    /** Valid until the next reading is added. */
    public Trust newest() {
        return newest;
    }

    public void copyFrom(Screen other) {
        Ledger.load(Ledger.saved(other.newest::keep), newest::keep);
        atPosition = other.atPosition;
        saving = other.saving;
        held.addAll(other.held);
        verdicts.addAll(other.verdicts);
        hourEnds.addAll(other.hourEnds);
    }

    /** Saves the state at the position. The readings after it must be added again after {@link #load}. */
    public void save(DataOutput out) throws IOException {
        for (long number : atPosition) {
            out.writeLong(number);
        }
    }

    public void load(DataInput in) throws IOException {
        long[] numbers = new long[atPosition.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readLong();
        }
        atPosition = numbers;
        Ledger.load(numbers, newest::keep);
    }
}
