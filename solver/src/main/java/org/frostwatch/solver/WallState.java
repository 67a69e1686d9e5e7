package org.frostwatch.solver;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of all that a structure's future depends on. A restored one goes on bit for bit. */
public final class WallState {
    private static final int FORMAT = 2;
    private static final int HEADER_BYTES = 2 * Integer.BYTES + Long.BYTES;

    private final long meshId;
    private final double[] content;

    WallState(long meshId, double[] content) {
        this.meshId = meshId;
        this.content = content;
    }

    /**
     * Reads what {@link #toBytes} wrote.
     *
     * @throws IllegalArgumentException if the bytes are damaged, or of a newer format
     */
    public static WallState fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_BYTES || in.getInt() != FORMAT) {
            throw new IllegalArgumentException("not a wall state of format " + FORMAT);
        }
        if (in.getInt() != checksum(bytes)) {
            throw new IllegalArgumentException("the wall state is damaged: its checksum does not match");
        }
        long meshId = in.getLong();
        double[] content = new double[in.remaining() / Double.BYTES];
        in.asDoubleBuffer().get(content);
        return new WallState(meshId, content);
    }

    public byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + Double.BYTES * content.length);
        out.putInt(FORMAT).putInt(0).putLong(meshId).asDoubleBuffer().put(content);
        return out.putInt(Integer.BYTES, checksum(out.array())).array();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WallState state && meshId == state.meshId && Arrays.equals(content, state.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    double[] contentFor(long wallMeshId) {
        if (meshId != wallMeshId) {
            throw new IllegalArgumentException("the state belongs to a wall with other layers or another mesh");
        }
        return content;
    }

    /** Covers all that follows the checksum itself. */
    private static int checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes, 2 * Integer.BYTES, bytes.length - 2 * Integer.BYTES);
        return (int) crc.getValue();
    }
}
