package org.frostwatch.solver;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of all that a wall's future depends on. A restored wall goes on bit for bit. */
public final class WallState {
    private static final int FORMAT = 1;
    private static final int HEADER_BYTES = 2 * Integer.BYTES + Long.BYTES;

    private final long meshId;
    private final byte[] content;

    WallState(long meshId, byte[] content) {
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
        int checksum = in.getInt();
        var state = new WallState(in.getLong(), Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length));
        if (state.checksum() != checksum) {
            throw new IllegalArgumentException("the wall state is damaged: its checksum does not match");
        }
        return state;
    }

    public byte[] toBytes() {
        return ByteBuffer.allocate(HEADER_BYTES + content.length)
                .putInt(FORMAT)
                .putInt(checksum())
                .putLong(meshId)
                .put(content)
                .array();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WallState state && meshId == state.meshId && Arrays.equals(content, state.content);
    }

    @Override
    public int hashCode() {
        return checksum();
    }

    ByteBuffer contentFor(long wallMeshId) {
        if (meshId != wallMeshId) {
            throw new IllegalArgumentException("the state belongs to a wall with other layers or another mesh");
        }
        return ByteBuffer.wrap(content);
    }

    private int checksum() {
        var crc = new CRC32();
        crc.update(content);
        return (int) crc.getValue();
    }
}
