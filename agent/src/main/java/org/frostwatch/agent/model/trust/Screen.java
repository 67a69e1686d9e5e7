package org.frostwatch.agent.model.trust;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.QualityFlag;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.reading.Strikes;

/**
 * Stands between the stored readings and the weather. It runs ahead of the wall, which waits for channels that lag, so
 * it keeps its trust twice: as of the last reading that it let through, and as of the wall's position.
 */
public final class Screen {
    private static final List<Channel> TEMPERATURES = List.of(Channel.AIR_TEMPERATURE, Channel.SURFACE_TEMPERATURE);

    private final Strikes strikes;
    private final Trust newest = new Trust();
    private final Trust atPosition = new Trust();

    /** Those that wait behind a jump. */
    private final Deque<Reading> held = new ArrayDeque<>();

    /** Those between the two trusts. */
    private final Deque<Reading> released = new ArrayDeque<>();

    public Screen(List<Event> events) {
        strikes = new Strikes(events);
    }

    /** Takes the next stored reading, and gives one trusted reading for each that can now be judged. */
    public void add(Reading reading, Consumer<Reading> trusted) {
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
            released.add(first);
            trusted.accept(newest.take(first, change -> {}));
        }
    }

    /** Moves the position on by one trusted reading, and gives the trust there. */
    public Trust pass(Consumer<Trust.DoubtChange> changes) {
        atPosition.take(released.remove(), changes);
        return atPosition;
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
        Ledger.load(Ledger.saved(other.atPosition::keep), atPosition::keep);
        held.addAll(other.held);
        released.addAll(other.released);
    }

    /** Saves the state at the position. The readings after it must be added again after {@link #load}. */
    public void save(DataOutput out) throws IOException {
        for (long number : Ledger.saved(atPosition::keep)) {
            out.writeLong(number);
        }
    }

    public void load(DataInput in) throws IOException {
        long[] numbers = Ledger.saved(atPosition::keep);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readLong();
        }
        Ledger.load(numbers, atPosition::keep);
        Ledger.load(numbers, newest::keep);
    }
}
