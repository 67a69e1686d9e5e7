package org.frostwatch.agent.model.assess;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.frostwatch.solver.Structure;

/**
 * The times that the wall froze while wet. One begins when ice fills {@link Structure#WET_FROST_SHARE} of the pores
 * anywhere, and lasts until no ice is left.
 *
 * @param first like the other times, meaningless while the count is 0
 * @param last the latest time with that much ice
 * @param fullest when ice filled most of the pores, as {@code fullestShare} tells
 */
public record WetFrosts(int count, boolean open, Instant first, Instant last, Instant fullest, double fullestShare) {
    static final WetFrosts NONE = new WetFrosts(0, false, Instant.EPOCH, Instant.EPOCH, Instant.EPOCH, 0);

    WetFrosts after(Instant time, double iceShare) {
        if (iceShare < Structure.WET_FROST_SHARE) {
            return open && iceShare == 0 ? new WetFrosts(count, false, first, last, fullest, fullestShare) : this;
        }
        return new WetFrosts(
                open ? count : count + 1,
                true,
                count == 0 ? time : first,
                time,
                iceShare > fullestShare ? time : fullest,
                Math.max(iceShare, fullestShare));
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(count);
        out.writeBoolean(open);
        for (Instant time : List.of(first, last, fullest)) {
            out.writeLong(time.toEpochMilli());
        }
        out.writeDouble(fullestShare);
    }

    static WetFrosts load(DataInput in) throws IOException {
        return new WetFrosts(
                in.readInt(),
                in.readBoolean(),
                Instant.ofEpochMilli(in.readLong()),
                Instant.ofEpochMilli(in.readLong()),
                Instant.ofEpochMilli(in.readLong()),
                in.readDouble());
    }
}
