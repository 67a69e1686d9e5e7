package org.frostwatch.solver.internal.sparse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Numbers nodes so that a factorisation fills in little: the node with the fewest neighbours left goes next. */
final class MinimumDegree {
    /** Several times what the largest plane mesh needs. */
    private static final long MAX_FILL = 4_000_000;

    /** The place of each node in the order of elimination. */
    final int[] places;
    /** The neighbours that each node had left at its turn, which are the entries of its column in the factors. */
    final int[][] neighbours;

    /** For the graph with edges from {@code a} to {@code b}. */
    MinimumDegree(int nodeCount, int[] a, int[] b) {
        neighbours = neighbours(nodeCount, a, b);
        var waiting = new TreeSet<Long>();
        for (int node = 0; node < nodeCount; node++) {
            waiting.add((long) neighbours[node].length * nodeCount + node);
        }
        places = new int[nodeCount];
        int[] merged = new int[nodeCount];
        long fill = 0;
        for (int place = 0; place < nodeCount; place++) {
            int node = (int) (requireNonNull(waiting.pollFirst()) % nodeCount);
            places[node] = place;
            fill += neighbours[node].length;
            if (fill > MAX_FILL) {
                throw new IllegalArgumentException("the mesh is too entangled to solve: do its triangles overlap?");
            }
            for (int other : neighbours[node]) {
                waiting.remove((long) neighbours[other].length * nodeCount + other);
                neighbours[other] = union(neighbours[other], neighbours[node], node, other, merged);
                waiting.add((long) neighbours[other].length * nodeCount + other);
            }
        }
    }

    private static int[][] neighbours(int nodeCount, int[] a, int[] b) {
        List<Set<Integer>> sets =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(nodeCount).toList();
        for (int e = 0; e < a.length; e++) {
            sets.get(a[e]).add(b[e]);
            sets.get(b[e]).add(a[e]);
        }
        return sets.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Merges two sorted sets and leaves out two members. */
    private static int[] union(int[] first, int[] second, int without, int andWithout, int[] work) {
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            int x = i < first.length ? first[i] : Integer.MAX_VALUE;
            int y = j < second.length ? second[j] : Integer.MAX_VALUE;
            int next = Math.min(x, y);
            i += x == next ? 1 : 0;
            j += y == next ? 1 : 0;
            if (next != without && next != andWithout) {
                work[count++] = next;
            }
        }
        return Arrays.copyOf(work, count);
    }
}
