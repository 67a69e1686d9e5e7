package org.frostwatch.solver.internal.mesh;

import java.util.List;
import org.frostwatch.solver.material.Material;

/**
 * A mesh of lumped linear elements in any dimension. Nodes carry temperature and humidity. A cell is the share of a
 * node's volume that lies in one material, so a node on an interface has one cell for each side. In 1-D, volumes are
 * per m² of wall.
 */
public record Network(
        int nodeCount, List<Material> materials, List<Cell> cells, List<CellPair> edges, List<Patch> patches) {
    /** The part of a node's volume in one material, with the node's position. */
    public record Cell(int node, int material, double volume, double xM, double yM) {}

    /** A path between two cells of one material: flow is weight × coefficient × difference of potential. */
    public record CellPair(int cellA, int cellB, double weight) {}

    /** A node's share of the area of a face. */
    public record Patch(int face, int node, double area) {}

    public Network {
        materials = List.copyOf(materials);
        cells = List.copyOf(cells);
        edges = List.copyOf(edges);
        patches = List.copyOf(patches);
    }

    public Material materialOf(int cell) {
        return materials.get(cells.get(cell).material());
    }

    public int[] nodeOfEachCell() {
        return cells.stream().mapToInt(Cell::node).toArray();
    }
}
