package org.frostwatch.agent.input.sensor.source;

import java.util.Optional;

/**
 * Where a wired sensor is, in words.
 *
 * @param branch what tells it from others at the same address; without one, it takes the whole address
 * @param advice how to part two sensors whose places overlap
 */
public record DeviceAddress(String address, Optional<String> branch, String advice) {
    public boolean overlaps(DeviceAddress other) {
        return address.equals(other.address)
                && (branch.isEmpty() || other.branch.isEmpty() || branch.equals(other.branch));
    }
}
