package org.frostwatch.agent.input.sensor.wired;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.frostwatch.agent.input.sensor.port.AdviceException;

/** One chip's coefficients, with the names and the floating-point compensation of Bosch's data sheet. */
record Bme280Calibration(int t1, int t2, int t3, int h1, int h2, int h3, int h4, int h5, int h6) {
    /** From registers 0x88 to 0xA1, and 0xE1 to 0xE7. */
    static Bme280Calibration of(byte[] first, byte[] second) throws AdviceException {
        ByteBuffer low = ByteBuffer.wrap(first).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer high = ByteBuffer.wrap(second).order(ByteOrder.LITTLE_ENDIAN);
        int sharedNibbles = second[4] & 0xFF;
        var calibration = new Bme280Calibration(
                low.getChar(0),
                low.getShort(2),
                low.getShort(4),
                first[25] & 0xFF,
                high.getShort(0),
                second[2] & 0xFF,
                second[3] * 16 + (sharedNibbles & 0x0F),
                second[5] * 16 + (sharedNibbles >> 4),
                second[6]);
        // The two gains are positive in any chip, and 0 or −1 in blank memory.
        if (calibration.t2 <= 0 || calibration.h2 <= 0) {
            throw new AdviceException("Its calibration is blank. Check its supply, and replace it if this goes on.");
        }
        return calibration;
    }

    static double temperatureC(double fine) {
        return fine / 5120;
    }

    double fine(int rawTemperature) {
        double d = rawTemperature / 16384.0 - t1 / 1024.0;
        return d * t2 + d * d / 64 * t3;
    }

    double humidityPct(int rawHumidity, double fine) {
        double u = (int) fine - 76800.0;
        double k = 1 + h3 * u / 0x1p26;
        double h = (rawHumidity - 64.0 * h4 - h5 * u / 0x1p14) * h2 / 0x1p16 * k * (1 + h6 * u * k / 0x1p26);
        return Math.max(0, Math.min(100, h * (1 - h1 * h / 0x1p19)));
    }
}
