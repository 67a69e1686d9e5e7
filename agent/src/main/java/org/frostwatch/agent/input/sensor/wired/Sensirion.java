package org.frostwatch.agent.input.sensor.wired;

import java.io.IOException;
import java.time.Duration;
import org.frostwatch.agent.input.sensor.port.AdviceException;
import org.frostwatch.agent.input.sensor.port.I2cLink;

/** What the SHT3x and SHT4x share: words of 16 bits, each followed by a CRC. */
final class Sensirion {
    /** Assumed. A heated sensor's values would look like a thaw. */
    static final Duration COOL_DOWN = Duration.ofSeconds(90);

    private Sensirion() {}

    static int[] readWords(I2cLink link, int count) throws IOException, InterruptedException {
        byte[] bytes = link.read(3 * count);
        int[] words = new int[count];
        for (int i = 0; i < count; i++) {
            words[i] = (bytes[3 * i] & 0xFF) << 8 | (bytes[3 * i + 1] & 0xFF);
            if (crc(words[i]) != (bytes[3 * i + 2] & 0xFF)) {
                throw new AdviceException("What it sends from " + link.describe() + " fails its checksum. Look for"
                        + " water on its contacts, shorten the cable, or slow the bus down.");
            }
        }
        return words;
    }

    /** Polynomial 0x31, starting from 0xFF. */
    static int crc(int word) {
        int register = word ^ 0xFF00;
        for (int bit = 0; bit < 16; bit++) {
            register = (register & 0x8000) == 0 ? register << 1 : register << 1 ^ 0x3100;
        }
        return register >> 8 & 0xFF;
    }

    static double temperatureC(int word) {
        return -45 + 175 * fraction(word);
    }

    static double fraction(int word) {
        return word / 65535.0;
    }

    static String silence(String model, I2cLink link, String cause) {
        return "No " + model + " answers at " + link.describe() + " (" + cause + "). Check its four wires, its address"
                + " and its type: an SHT3x and an SHT4x look alike. If it used to work, switch the power off and on.";
    }
}
