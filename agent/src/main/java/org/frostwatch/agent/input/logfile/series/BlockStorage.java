package org.frostwatch.agent.input.logfile.series;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.error.FailureException;
import org.jspecify.annotations.Nullable;

/**
 * Room for blocks of numbers: the heap for the first few megabytes, then one temporary file. The file is unlinked as
 * soon as it is open, so that not even a kill leaves it behind. Safe for several threads.
 */
public final class BlockStorage implements AutoCloseable {
    static final int BLOCK_LONGS = 4096;

    private static final long HEAP_LONGS = 1 << 20;

    /** Where a block is kept. */
    sealed interface Block {}

    private static final class OnHeap implements Block {
        private final long[] longs;

        OnHeap(long[] longs) {
            this.longs = longs;
        }
    }

    private record OnDisk(long position, int length) implements Block {}

    private final Deque<Long> freePositions = new ArrayDeque<>();
    private final ByteBuffer bytes =
            ByteBuffer.allocate(BLOCK_LONGS * Long.BYTES).order(ByteOrder.nativeOrder());
    private long heapLongsLeft;
    private long fileEnd;
    // Not a FileChannel, which an interrupt of one reader would close for all.
    private @Nullable RandomAccessFile file;
    private @Nullable Path stillLinked;

    public BlockStorage() {
        this(HEAP_LONGS);
    }

    BlockStorage(long heapLongs) {
        heapLongsLeft = heapLongs;
    }

    synchronized Block store(long[] longs, int length) {
        if (length <= heapLongsLeft) {
            heapLongsLeft -= length;
            return new OnHeap(Arrays.copyOf(longs, length));
        }
        if (freePositions.isEmpty()) {
            freePositions.add(fileEnd);
            fileEnd += bytes.capacity();
        }
        long position = freePositions.pop();
        bytes.asLongBuffer().put(longs, 0, length);
        try {
            RandomAccessFile open = file();
            open.seek(position);
            open.write(bytes.array(), 0, length * Long.BYTES);
        } catch (IOException e) {
            throw failure(e);
        }
        return new OnDisk(position, length);
    }

    synchronized void load(Block block, long[] into) {
        if (block instanceof OnHeap heap) {
            System.arraycopy(heap.longs, 0, into, 0, heap.longs.length);
        } else if (block instanceof OnDisk disk) {
            try {
                RandomAccessFile open = file();
                open.seek(disk.position);
                open.readFully(bytes.array(), 0, disk.length * Long.BYTES);
            } catch (IOException e) {
                throw failure(e);
            }
            bytes.asLongBuffer().get(into, 0, disk.length);
        }
    }

    synchronized void free(Block block) {
        if (block instanceof OnHeap heap) {
            heapLongsLeft += heap.longs.length;
        } else if (block instanceof OnDisk disk) {
            freePositions.push(disk.position);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
            if (stillLinked != null) {
                Files.deleteIfExists(stillLinked);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            Path path = Files.createTempFile("frostwatch-log", ".tmp");
            file = new RandomAccessFile(path.toFile(), "rw");
            // Windows does not unlink an open file.
            stillLinked = path.toFile().delete() ? null : path;
        }
        return file;
    }

    private static FailureException failure(IOException cause) {
        return new FailureException(
                "a long log needs temporary space in " + System.getProperty("java.io.tmpdir") + ": "
                        + Causes.describe(cause),
                cause);
    }
}
