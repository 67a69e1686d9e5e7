package org.frostwatch.agent.input.sensor.port;

import java.util.HexFormat;
import java.util.Optional;

/** The way to one chip: straight on a bus, or through a channel of a TCA9548A. */
public record I2cRoute(int bus, int address, Optional<Branch> branch) {
    /** A multiplexer's address, and its channel from 0 to 7. */
    public record Branch(int mux, int channel) {
        public String describe() {
            return "channel " + channel + " of the multiplexer at " + hex(mux);
        }
    }

    public static String hex(int value) {
        return "0x" + HexFormat.of().toHexDigits((byte) value);
    }

    public String describeAddress() {
        return "address " + hex(address) + " on I2C bus " + bus;
    }

    public String describe() {
        return describeAddress() + branch.map(each -> ", " + each.describe()).orElse("");
    }
}
