package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.util.Arrays;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.port.I2cLink;
import org.frostwatch.agent.input.sensor.port.I2cRoute;
import org.frostwatch.agent.input.sensor.source.ValueHint;

/** Bosch's BME280, in single shots. It has no checksum, so all that it says is read twice. */
final class Bme280 implements Chip {
    private static final int ID = 0xD0;
    private static final int RESET = 0xE0;
    private static final int HUMIDITY_CONTROL = 0xF2;
    private static final int STATUS = 0xF3;
    private static final int CONTROL = 0xF4;
    private static final int DATA = 0xF7;
    private static final int FIRST_CALIBRATION = 0x88;
    private static final int SECOND_CALIBRATION = 0xE1;

    private static final int BME280_ID = 0x60;
    private static final int RESET_WORD = 0xB6;
    private static final int ONE_SAMPLE = 0x01;
    private static final int ONE_SHOT_OF_EACH = 0x25;
    private static final int BUSY_BITS = 0x09;
    /** What pressure and temperature read until they are measured. With it, the chip decodes to a believable 26 °C. */
    private static final int UNMEASURED = 0x80000;

    private static final int RESET_MS = 2;
    private static final int MEASURE_MS = 10;
    private static final int POLLS = 10;

    private final I2cLink link;
    private boolean started;

    Bme280(I2cLink link) {
        this.link = link;
    }

    @Override
    public ChipResult measure() throws IOException, InterruptedException {
        boolean fresh = !started;
        started = false;
        requireModel(twice(ID, 1)[0] & 0xFF);
        if (fresh) {
            link.write(RESET, RESET_WORD);
            awaitIdle(RESET_MS);
        }
        // Not kept, so that a chip which is swapped under power is never read with the other's coefficients.
        var calibration = Bme280Calibration.of(twice(FIRST_CALIBRATION, 26), twice(SECOND_CALIBRATION, 7));
        link.write(HUMIDITY_CONTROL, ONE_SAMPLE);
        link.write(CONTROL, ONE_SHOT_OF_EACH);
        awaitIdle(MEASURE_MS);
        byte[] data = twice(DATA, 8);
        // A dip in power clears the control register, and leaves the humidity unmeasured.
        boolean stillSet = (link.readRegisters(HUMIDITY_CONTROL, 1)[0] & 0x07) == ONE_SAMPLE;
        started = stillSet && !(raw20(data, 0) == UNMEASURED && raw20(data, 3) == UNMEASURED);
        double fine = calibration.fine(raw20(data, 3));
        double humidityPct = calibration.humidityPct((data[6] & 0xFF) << 8 | (data[7] & 0xFF), fine);
        return ChipResult.Measured.of(
                Bme280Calibration.temperatureC(fine), humidityPct, started ? ValueHint.NONE : ValueHint.UNMEASURED);
    }

    @Override
    public String explain(String cause) {
        return "No BME280 answers at " + link.describe() + " (" + cause + "). Check its four wires and its address,"
                + " which is 0x76 on some boards and 0x77 on others. If it used to work, switch the power off and on.";
    }

    private void requireModel(int id) throws AdviceException {
        if (id >= 0x56 && id <= 0x58) {
            throw new AdviceException("The chip at " + link.describe() + " is a BMP280, which measures no humidity."
                    + " It is often sold as a BME280. Replace it.");
        }
        if (id != BME280_ID) {
            throw new AdviceException("The chip at " + link.describe() + " is no BME280: its id is " + I2cRoute.hex(id)
                    + ", not 0x60. Check the address and the type.");
        }
    }

    private void awaitIdle(int usualMs) throws IOException, InterruptedException {
        link.pause(usualMs);
        for (int poll = 0; (link.readRegisters(STATUS, 1)[0] & BUSY_BITS) != 0; poll++) {
            if (poll == POLLS) {
                throw new AdviceException("It never finishes measuring. Switch the power off and on, or replace it.");
            }
            link.pause(RESET_MS);
        }
    }

    private byte[] twice(int register, int count) throws IOException, InterruptedException {
        byte[] bytes = link.readRegisters(register, count);
        if (!Arrays.equals(bytes, link.readRegisters(register, count))) {
            throw new AdviceException("What it sends from " + link.describe() + " changes on the way. Look for water"
                    + " on its contacts, shorten the cable, or slow the bus down.");
        }
        return bytes;
    }

    private static int raw20(byte[] data, int at) {
        return (data[at] & 0xFF) << 12 | (data[at + 1] & 0xFF) << 4 | (data[at + 2] & 0xFF) >> 4;
    }
}
