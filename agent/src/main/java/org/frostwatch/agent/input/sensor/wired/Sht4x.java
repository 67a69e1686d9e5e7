package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.frostwatch.agent.input.sensor.port.I2cLink;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** SHT40, SHT41, SHT43 and SHT45, at high precision, with the heater to dry them if that is asked for. */
final class Sht4x implements Chip {
    private static final int MEASURE = 0xFD;
    private static final int RESET = 0x94;
    private static final int HEAT_200_MW_FOR_1_S = 0x39;
    private static final int COMMAND_MS = 10;
    private static final int HEAT_MS = 1100;
    /** In both words, the mark of a damaged chip. */
    private static final int DAMAGED = 0x8000;

    private static final double WET_PCT = 95;
    private static final double HOTTEST_TO_HEAT_C = 65;
    private static final long BETWEEN_PULSES_NANOS = Duration.ofHours(1).toNanos();

    private final I2cLink link;
    private final LongSupplier nanos;
    private final boolean heater;
    private long coolAt;
    private long dryAt;
    private boolean started;

    Sht4x(I2cLink link, LongSupplier nanos, boolean heater) {
        this.link = link;
        this.nanos = nanos;
        this.heater = heater;
        coolAt = nanos.getAsLong();
        dryAt = coolAt;
    }

    @Override
    public ChipResult measure() throws IOException, InterruptedException {
        if (nanos.getAsLong() - coolAt < 0) {
            return new ChipResult.Cooling();
        }
        boolean fresh = !started;
        started = false;
        if (fresh) {
            link.write(RESET);
            link.pause(COMMAND_MS);
        }
        int[] words = ask(MEASURE, COMMAND_MS);
        double temperatureC = Sensirion.temperatureC(words[0]);
        double humidityPct = -6 + 125 * Sensirion.fraction(words[1]);
        if (words[0] == DAMAGED && words[1] == DAMAGED) {
            return ChipResult.Measured.of(temperatureC, humidityPct, ValueHint.UNMEASURED);
        }
        started = true;
        if (humidityPct < WET_PCT || temperatureC > HOTTEST_TO_HEAT_C) {
            dryAt = nanos.getAsLong();
        } else if (heater && nanos.getAsLong() - dryAt >= BETWEEN_PULSES_NANOS) {
            heat();
        }
        return ChipResult.Measured.of(temperatureC, humidityPct, ValueHint.NONE);
    }

    @Override
    public String explain(String cause) {
        return Sensirion.silence("SHT4x", link, cause);
    }

    /** The times are noted first, because a command that seems to fail may still have arrived. */
    private void heat() throws InterruptedException {
        dryAt = nanos.getAsLong();
        coolAt = dryAt + Sensirion.COOL_DOWN.toNanos();
        try {
            ask(HEAT_200_MW_FOR_1_S, HEAT_MS);
        } catch (IOException e) {
            // The value taken before the pulse is good all the same.
            started = false;
        }
    }

    private int[] ask(int command, int waitMs) throws IOException, InterruptedException {
        link.write(command);
        link.pause(waitMs);
        return Sensirion.readWords(link, 2);
    }
}
