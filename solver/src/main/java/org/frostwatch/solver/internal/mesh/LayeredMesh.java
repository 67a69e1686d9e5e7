package org.frostwatch.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * The 1-D mesh of a layered wall, with x running inwards from the outer face.
 *
 * <p>Nodes follow a density that falls with the inverse distance from each face and interface, so elements grow
 * geometrically. The outer face has the largest share, because that is where rain and frost make steep fronts.
 */
public final class LayeredMesh {
    public static final int OUTSIDE = 0;
    public static final int INSIDE = 1;

    private static final int REDUCED_ELEMENTS_PER_LAYER = 39;
    private static final int MIN_ELEMENTS_PER_LAYER = 2;

    /** Element size is proportional to the distance from the face plus the offset, and inversely to the weight. */
    private record Grading(double weight, double offsetM) {
        double upTo(double distanceM) {
            return weight * StrictMath.log1p(distanceM / offsetM);
        }
    }

    private static final Grading OUTER_FACE = new Grading(1, 0.003);
    private static final Grading INTERFACE = new Grading(0.6, 0.003);
    private static final Grading INNER_FACE = new Grading(0.2, 0.01);

    /** One layer, with the grading from each of its ends. */
    private record LayerSpan(double thicknessM, Grading outer, Grading inner) {
        double demandUpTo(double xM) {
            return outer.upTo(xM) + inner.upTo(thicknessM) - inner.upTo(thicknessM - xM);
        }

        double demand() {
            return demandUpTo(thicknessM);
        }

        double positionM(double share) {
            double low = 0;
            double high = thicknessM;
            double wanted = share * demand();
            for (int i = 0; i < 40 && share < 1; i++) {
                double middle = (low + high) / 2;
                if (demandUpTo(middle) < wanted) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return high;
        }
    }

    /**
     * The layers from the outside in.
     *
     * @param twoFaced whether the weather reaches the last one too
     */
    public record Stack(Kinds kinds, List<Double> thicknessesM, boolean twoFaced) {}

    private LayeredMesh() {}

    public static int minNodes(int layerCount) {
        return MIN_ELEMENTS_PER_LAYER * layerCount + 1;
    }

    /** One element of a layer. It begins where the one before it ends. */
    record Element(int layer, double endM) {}

    /** Meshes the layers with the given total of nodes, or with the reduced mesh if there is none. */
    public static Network of(Stack stack, OptionalInt nodes) {
        List<Network.Cell> cells = new ArrayList<>();
        List<Network.CellPair> edges = new ArrayList<>();
        int node = 0;
        double xM = 0;
        for (Element element : elements(stack.thicknessesM(), stack.twoFaced(), nodes)) {
            int material = stack.kinds().ofRegion().get(element.layer());
            double half = (element.endM() - xM) / 2;
            boolean continues = !cells.isEmpty() && cells.get(cells.size() - 1).material() == material;
            double outerVolume = continues ? cells.remove(cells.size() - 1).volume() : 0;
            cells.add(new Network.Cell(node, material, outerVolume + half, xM, 0));
            cells.add(new Network.Cell(++node, material, half, element.endM(), 0));
            edges.add(new Network.CellPair(cells.size() - 2, cells.size() - 1, 1 / (element.endM() - xM)));
            xM = element.endM();
        }
        var faces = List.of(new Network.Patch(OUTSIDE, 0, 1), new Network.Patch(INSIDE, node, 1));
        return new Network(node + 1, stack.kinds().materials(), cells, edges, faces);
    }

    static List<Element> elements(List<Double> thicknessesM, boolean twoFaced, OptionalInt nodes) {
        Grading end = twoFaced ? OUTER_FACE : INNER_FACE;
        List<LayerSpan> spans = new ArrayList<>();
        for (int i = 0; i < thicknessesM.size(); i++) {
            boolean last = i == thicknessesM.size() - 1;
            spans.add(new LayerSpan(thicknessesM.get(i), i == 0 ? OUTER_FACE : INTERFACE, last ? end : INTERFACE));
        }
        int[] counts = nodes.isPresent() ? shareOut(spans, nodes.getAsInt() - 1) : reduced(spans, twoFaced);
        List<Element> elements = new ArrayList<>();
        double startM = 0;
        for (int layer = 0; layer < spans.size(); layer++) {
            for (int k = 1; k <= counts[layer]; k++) {
                elements.add(new Element(layer, startM + spans.get(layer).positionM((double) k / counts[layer])));
            }
            startM += thicknessesM.get(layer);
        }
        return elements;
    }

    /**
     * Each layer is meshed as finely as a single 0.5 m layer is, with no more nodes than that has for each outer face.
     */
    private static int[] reduced(List<LayerSpan> spans, boolean twoFaced) {
        int most = (twoFaced ? 2 : 1) * REDUCED_ELEMENTS_PER_LAYER;
        double perElement = new LayerSpan(0.5, OUTER_FACE, INNER_FACE).demand() / REDUCED_ELEMENTS_PER_LAYER;
        return spans.stream()
                .mapToInt(span -> spans.size() == 1 && !twoFaced
                        ? most
                        : Math.max(4, Math.min(most, (int) (span.demand() / perElement) + 1)))
                .toArray();
    }

    /** Gives each further element to the layer that is then the coarsest for its demand. */
    private static int[] shareOut(List<LayerSpan> spans, int elements) {
        int[] counts = new int[spans.size()];
        Arrays.fill(counts, MIN_ELEMENTS_PER_LAYER);
        double[] demands = spans.stream().mapToDouble(LayerSpan::demand).toArray();
        for (int given = MIN_ELEMENTS_PER_LAYER * counts.length; given < elements; given++) {
            int coarsest = 0;
            for (int i = 1; i < counts.length; i++) {
                if (demands[i] / counts[i] > demands[coarsest] / counts[coarsest]) {
                    coarsest = i;
                }
            }
            counts[coarsest]++;
        }
        return counts;
    }
}
