package org.frostwatch.solver.internal.transport;

/** Block tridiagonal elimination (Thomas): linear in the node count, and with no allocation. */
final class ChainSystem implements LinearSystem {
    private final Link[] links;

    /** Each link must begin at the node where the one before it ends. */
    ChainSystem(Link[] links) {
        this.links = links;
    }

    @Override
    public boolean solve() {
        for (Link link : links) {
            NodeState a = link.nodeA;
            NodeState b = link.nodeB;
            double inverse = divide(a);
            double thetaT = (a.waterP * link.heatTb - a.heatP * link.waterTb) * inverse;
            double phiT = (a.heatT * link.waterTb - a.waterT * link.heatTb) * inverse;
            double thetaP = (a.waterP * link.heatPb - a.heatP * link.waterPb) * inverse;
            double phiP = (a.heatT * link.waterPb - a.waterT * link.heatPb) * inverse;
            link.heatTb = thetaT;
            link.heatPb = thetaP;
            link.waterTb = phiT;
            link.waterPb = phiP;
            b.heatT += link.heatTa * thetaT + link.heatPa * phiT;
            b.heatP += link.heatTa * thetaP + link.heatPa * phiP;
            b.waterT += link.waterTa * thetaT + link.waterPa * phiT;
            b.waterP += link.waterTa * thetaP + link.waterPa * phiP;
            b.heat += link.heatTa * a.thetaExcess + link.heatPa * a.phiExcess;
            b.water += link.waterTa * a.thetaExcess + link.waterPa * a.phiExcess;
        }
        divide(links[links.length - 1].nodeB);
        for (int e = links.length - 1; e >= 0; e--) {
            Link link = links[e];
            NodeState b = link.nodeB;
            link.nodeA.thetaExcess -= link.heatTb * b.thetaExcess + link.heatPb * b.phiExcess;
            link.nodeA.phiExcess -= link.waterTb * b.thetaExcess + link.waterPb * b.phiExcess;
        }
        return true;
    }

    @Override
    public void forget() {}

    /** Solves a node's own block, and gives the inverse of its determinant. */
    private static double divide(NodeState node) {
        double inverse = 1 / (node.heatT * node.waterP - node.heatP * node.waterT);
        node.thetaExcess = (node.waterP * node.heat - node.heatP * node.water) * inverse;
        node.phiExcess = (node.heatT * node.water - node.waterT * node.heat) * inverse;
        node.heat = 0;
        node.water = 0;
        return inverse;
    }
}
