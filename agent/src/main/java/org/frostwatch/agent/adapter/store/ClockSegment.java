package org.frostwatch.agent.adapter.store;

import java.util.OptionalLong;

/**
 * A run of live readings that were dated alike: each time is the uptime of one boot plus an offset. It lasts until the
 * next segment begins. Their spacing is right whatever the clock said, so a better offset puts them all right.
 *
 * @param boot the kernel's boot id; empty if the segment must never be continued
 * @param formerOffsetMs the offset before a step of the clock that may yet prove false
 * @param confirmed whether a synchronised clock agreed with the offset
 */
public record ClockSegment(
        long number, String boot, long fromMs, long offsetMs, OptionalLong formerOffsetMs, boolean confirmed) {
    /** The same readings under another offset. They move by whole seconds. */
    public ClockSegment at(long otherOffsetMs, OptionalLong former, boolean isConfirmed) {
        long shiftMs = 1000 * Math.round((otherOffsetMs - offsetMs) / 1000.0);
        return new ClockSegment(number, boot, fromMs + shiftMs, otherOffsetMs, former, isConfirmed);
    }
}
