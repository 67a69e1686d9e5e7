package org.frostwatch.solver.internal.sparse;

import java.util.Arrays;

/**
 * Where the factors of a matrix on a graph have entries, with the nodes in an order of little fill. It is found once
 * for a mesh and shared by all copies of a body. A general library searches for these places anew in each
 * factorisation, which took longer than the arithmetic.
 */
public final class SparsePattern {
    final int size;
    /** The entries below the diagonal, column after column and by rising row. Those above it mirror them. */
    final int[] columnStart;

    final int[] rows;
    /** The same entries row after row: where each stands in the list above, and its column. */
    final int[] rowStart;

    final int[] rowEntries;
    final int[] rowColumns;

    private final int[] place;

    /** For a graph with edges from {@code a} to {@code b}, which may repeat. */
    public SparsePattern(int nodeCount, int[] a, int[] b) {
        size = nodeCount;
        var order = new MinimumDegree(nodeCount, a, b);
        place = order.places;
        columnStart = new int[size + 1];
        for (int node = 0; node < size; node++) {
            columnStart[place[node] + 1] = order.neighbours[node].length;
        }
        accumulate(columnStart);
        rows = new int[columnStart[size]];
        rowStart = new int[size + 1];
        for (int node = 0; node < size; node++) {
            int entry = columnStart[place[node]];
            for (int neighbour : order.neighbours[node]) {
                rows[entry++] = place[neighbour];
                rowStart[place[neighbour] + 1]++;
            }
            Arrays.sort(rows, columnStart[place[node]], entry);
        }
        accumulate(rowStart);
        rowEntries = new int[rows.length];
        rowColumns = new int[rows.length];
        int[] next = rowStart.clone();
        for (int column = 0; column < size; column++) {
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                rowColumns[next[rows[entry]]] = column;
                rowEntries[next[rows[entry]]++] = entry;
            }
        }
    }

    /** A node's row and column. */
    public int place(int node) {
        return place[node];
    }

    /** The number of the entry that joins two places, which must be those of neighbours. */
    public int entry(int one, int other) {
        int column = Math.min(one, other);
        return Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], Math.max(one, other));
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
