package org.frostwatch.agent.input.sensor.wired;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.input.sensor.source.Context;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Measurement;
import org.frostwatch.agent.input.sensor.source.Quantity;
import org.frostwatch.agent.input.sensor.source.Source;
import org.frostwatch.agent.input.sensor.source.Trouble;
import org.jspecify.annotations.Nullable;

/** Asks a chip at each sample, less often once it keeps failing, and gives up on a read that hangs. */
final class WiredSource implements Source {
    private static final long HANG_NANOS = Duration.ofSeconds(30).toNanos();
    private static final long LONGEST_BACK_OFF_NANOS = Duration.ofMinutes(5).toNanos();
    /** Each costs a thread. With so many, the sensor is tried again only when one of them ends. */
    private static final int MAX_HUNG_READERS = 3;
    /** A wet chip runs on past 100 to the end of its scale, which is 119 for an SHT4x. That is saturation, no fault. */
    private static final double DRENCHED_PCT = 110;

    private static final double END_OF_SCALE_PCT = 120;

    private static final Trouble HANGS = new Trouble(
            "Reading it hangs. Look for water or a short circuit on its cable, then switch the power off and on.",
            true);
    private static final Trouble COOLS =
            new Trouble("It is still warm from its heater, so its values are left out. Wait two minutes.", false);

    private final WiredDevice device;
    private final Context context;
    private final List<Reader> hung = new ArrayList<>();
    private final List<Measurement> waiting = new ArrayList<>();
    private Reader reader;
    private @Nullable Future<Reader.Answer> pending;
    private long askedAt;
    private boolean askedForThisSample;
    private OptionalLong failingSince = OptionalLong.empty();
    private Optional<Trouble> trouble = Optional.empty();

    WiredSource(WiredDevice device, Context context) {
        this.device = device;
        this.context = context;
        reader = new Reader(device.drivers().apply(context), context);
    }

    @Override
    public void begin() {
        long nanos = context.nanos();
        receive(0);
        if (pending != null && nanos - askedAt > HANG_NANOS) {
            pending = null;
            reader.dismiss();
            hung.add(reader);
            reader = new Reader(device.drivers().apply(context), context);
            fail(HANGS);
        }
        hung.removeIf(Reader::hasEnded);
        long backOff = Math.min(LONGEST_BACK_OFF_NANOS, (nanos - failingSince.orElse(nanos)) / 10);
        askedForThisSample =
                pending == null && hung.size() < MAX_HUNG_READERS && (backOff == 0 || nanos - askedAt >= backOff);
        if (askedForThisSample) {
            askedAt = nanos;
            pending = reader.ask();
        }
    }

    @Override
    public void awaitValues(long waitNanos) {
        receive(waitNanos);
    }

    @Override
    public List<Measurement> collect(Instant now, long waitNanos) {
        // A sensor that is known to hang must not cost every sample its wait.
        receive(askedForThisSample && !trouble.equals(Optional.of(HANGS)) ? waitNanos : 0);
        if (pending != null && waiting.isEmpty() && trouble.isEmpty()) {
            trouble = Optional.of(HANGS);
        }
        List<Measurement> values = List.copyOf(waiting);
        waiting.clear();
        return values;
    }

    @Override
    public Optional<Trouble> trouble() {
        return trouble;
    }

    @Override
    public void close() {
        reader.dismiss();
    }

    private void receive(long waitNanos) {
        if (pending == null) {
            return;
        }
        try {
            accept(pending.get(Math.max(0, waitNanos), TimeUnit.NANOSECONDS));
            pending = null;
        } catch (TimeoutException e) {
            // A later call receives it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            pending = null;
            fail(new Trouble("Its driver failed (" + Causes.describe(e) + "). Please report this as a bug.", true));
        }
    }

    private void accept(Reader.Answer answer) {
        if (answer.outcome() instanceof Outcome.Failed failed) {
            fail(new Trouble(failed.text(), true));
        } else if (answer.nanos() - askedAt > HANG_NANOS) {
            // Nothing tells when in that time it measured.
            fail(HANGS);
        } else if (answer.outcome() instanceof Outcome.Measured measured) {
            failingSince = OptionalLong.empty();
            trouble = Optional.empty();
            for (Feed feed : device.feeds()) {
                waiting.add(new Measurement(feed, value(measured, feed), measured.hint(), answer.nanos()));
            }
        } else {
            failingSince = OptionalLong.empty();
            trouble = Optional.of(COOLS);
        }
    }

    private static double value(Outcome.Measured measured, Feed feed) {
        Quantity quantity = feed.target().quantity();
        double value = requireNonNull(measured.values().get(quantity));
        boolean drenched = quantity == Quantity.HUMIDITY && value > DRENCHED_PCT && value < END_OF_SCALE_PCT;
        return drenched ? DRENCHED_PCT : Numbers.round(value, 4);
    }

    private void fail(Trouble why) {
        trouble = Optional.of(why);
        failingSince = OptionalLong.of(failingSince.orElse(askedAt));
    }
}
