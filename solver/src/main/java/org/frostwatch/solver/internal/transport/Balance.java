package org.frostwatch.solver.internal.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.frostwatch.solver.internal.mesh.Network;

/**
 * The heat and the water balance of each node over one step of length Δt, and their analytic Jacobian. Both read
 *
 * <pre>
 * S + (1 − e) Δt F + [e Δt F* + r B − G] = 0
 *
 * heat:  S = Σ V [C (θ − θ₀) − h_i (w_i − w_i₀)]   F = Σ [λ Δθ + h_v δ Δp] + what leaves through a face
 * water: S = Σ V (w − w₀)                          F = Σ [D Δw + δ Δp]     + what leaves through a face
 * </pre>
 *
 * S is what the node's cells have stored since the start of the step. It is a difference of contents, so no step can
 * skip latent heat. F is the outflow per second at the end of the step. The bracket does not depend on the trial, and
 * {@link Transport#tryStep} sets it with the weight e. G is the liquid that arrives at a face within the step.
 */
final class Balance {
    final NodeState[] nodes;
    final CellState[] cells;
    final Link[] links;
    final Face[] faces;

    /** The nodes that lie on a face, each once. */
    final NodeState[] faceNodes;

    /** The water that runs off the faces at the assembled trial. */
    double runOffKg;

    private final Link[] faceLinks;

    Balance(Network network, List<MaterialLaws> laws) {
        nodes = new NodeState[network.nodeCount()];
        Arrays.setAll(nodes, NodeState::new);
        cells = new CellState[network.cells().size()];
        for (int i = 0; i < cells.length; i++) {
            Network.Cell cell = network.cells().get(i);
            cells[i] = new CellState(nodes[cell.node()], laws.get(cell.material()), cell.volume());
        }
        Map<Integer, List<Network.Patch>> patches = new TreeMap<>();
        Set<NodeState> exposed = new LinkedHashSet<>();
        for (Network.Patch patch : network.patches()) {
            patches.computeIfAbsent(patch.face(), face -> new ArrayList<>()).add(patch);
            exposed.add(nodes[patch.node()]);
        }
        faces = patches.values().stream().map(this::face).toArray(Face[]::new);
        faceNodes = exposed.toArray(new NodeState[0]);
        links = new Link[network.edges().size()];
        List<Link> touching = new ArrayList<>();
        for (int e = 0; e < links.length; e++) {
            Network.CellPair edge = network.edges().get(e);
            links[e] = new Link(cells[edge.cellA()], cells[edge.cellB()], edge.weight());
            if (exposed.contains(links[e].nodeA) || exposed.contains(links[e].nodeB)) {
                touching.add(links[e]);
            }
        }
        faceLinks = touching.toArray(new Link[0]);
    }

    /** Adds up the storage of nodes that have just moved, and tells whether any cell's liquid moved by over a share. */
    boolean store(double share) {
        boolean moved = false;
        for (CellState cell : cells) {
            moved |= cell.store(share);
        }
        return moved;
    }

    /** Completes the equations with the trial's outflow F, which acts for {@code spanS} = (1 − e) Δt. */
    void flow(double spanS) {
        for (NodeState node : nodes) {
            node.beginEquations();
        }
        for (CellState cell : cells) {
            cell.conduct();
        }
        for (Link link : links) {
            link.flow(spanS);
        }
        for (Face face : faces) {
            face.flow(spanS);
        }
    }

    /** Keeps prescribed values as they are, and a face at saturation while it is offered more water than it takes. */
    void hold() {
        boolean any = false;
        runOffKg = 0;
        for (NodeState node : faceNodes) {
            node.runOff =
                    !node.phiPrescribed && node.phi >= node.ceiling && node.waterResidual < 0 ? -node.waterResidual : 0;
            node.phiHeld = node.phiPrescribed || node.runOff > 0;
            runOffKg += node.runOff;
            if (node.thetaHeld) {
                node.heatResidual = 0;
                node.heatByPhi = 0;
            }
            if (node.phiHeld) {
                node.waterResidual = 0;
                node.waterByTheta = 0;
                node.waterByPhi = Math.abs(node.waterByPhi) + node.waterTolerance;
            }
            any |= node.thetaHeld || node.phiHeld;
        }
        for (int e = 0; any && e < faceLinks.length; e++) {
            faceLinks[e].decoupleHeldRows();
        }
    }

    private Face face(List<Network.Patch> patches) {
        NodeState[] onFace = new NodeState[patches.size()];
        double[] areas = new double[patches.size()];
        for (int k = 0; k < areas.length; k++) {
            onFace[k] = nodes[patches.get(k).node()];
            areas[k] = patches.get(k).area();
        }
        return new Face(onFace, areas);
    }
}
