package org.frostwatch.agent.model.wall;

import org.frostwatch.agent.core.error.BadInputException;

/** The heap that a mesh takes, from measurements at 700 to 20 000 nodes. Too little is refused before any is taken. */
public record HeapNeed(int nodes, boolean flat) {
    /** How often `run` holds a wall: as recorded, at the newest sample, and past any lag. */
    public static final int LIVE_COPIES = 3;
    /** The look-ahead adds two. No command holds more, but for the one with which a page fills in its past. */
    public static final int MOST_COPIES = 5;

    private static final long MB = 1 << 20;
    /** The rest of the program, with a long log's buffers. */
    private static final long OTHER_BYTES = 14 * MB;
    // For each node: the mesh and its tables with what building them leaves lying about, and the state of one copy.
    private static final long SHARED_BYTES = 2500;
    private static final long FLAT_COPY_BYTES = 1100;
    private static final long SECTION_COPY_BYTES = 3000;
    /** A section's factors and their pattern fill in more as it grows, by a byte a node for each so many nodes. */
    private static final long NODES_PER_FILL_BYTE = 15;
    /** A smaller need is lost in the rest, and no reason to refuse. */
    private static final long LEAST_BYTES = 8 * MB;

    /**
     * Refuses a mesh that will not fit.
     *
     * @param walls how many different ones are solved at once
     * @param copies how often each is held
     */
    public void require(int walls, int copies) {
        requireWithin(Runtime.getRuntime().maxMemory(), walls, copies);
    }

    void requireWithin(long heapBytes, int walls, int copies) {
        long meshBytes = bytes(walls, copies);
        if (meshBytes > LEAST_BYTES && OTHER_BYTES + meshBytes > heapBytes) {
            // The advice is enough for any command, with room for the collector. A limit that is not reached is free.
            long enoughMb = 50 * (1 + 5 * (OTHER_BYTES + bytes(walls, MOST_COPIES)) / (4 * 50 * MB));
            throw new BadInputException("a mesh of " + nodes + " nodes needs about " + (OTHER_BYTES + meshBytes) / MB
                    + " MB of heap here, and Java may take " + heapBytes / MB + " MB. Use fewer nodes, or set the"
                    + " environment variable FROSTWATCH_JAVA_OPTS=-Xmx" + enoughMb
                    + "m if the computer has the memory.");
        }
    }

    private long bytes(int walls, int copies) {
        long fillBytes = flat ? 0 : nodes / NODES_PER_FILL_BYTE;
        return (long) walls
                * nodes
                * (SHARED_BYTES + fillBytes + copies * ((flat ? FLAT_COPY_BYTES : SECTION_COPY_BYTES) + fillBytes));
    }
}
