package org.frostwatch.solver.internal.transport;

/** Block tridiagonal elimination (Thomas): exact, linear in the node count, and with no allocation. */
final class ChainSystem implements LinearSystem {
    private final Link[] links;

    /** For each link, how the correction at its start follows from that at its end: a 2 × 2 block, by rows. */
    private final double[] coupling;

    /** Each link must begin at the node where the one before it ends. */
    ChainSystem(Link[] links) {
        this.links = links;
        coupling = new double[4 * links.length];
    }

    @Override
    public boolean solve() {
        // The equations [a b; c d] x = (heat, water) of one node, from which the nodes before it have been eliminated.
        NodeState node = links[0].nodeA;
        double a = node.heatByTheta;
        double b = node.heatByPhi;
        double c = node.waterByTheta;
        double d = node.waterByPhi;
        double heat = node.heatResidual;
        double water = node.waterResidual;
        for (int e = 0; ; e++) {
            double inverse = 1 / (a * d - b * c);
            double theta = (d * heat - b * water) * inverse;
            double phi = (a * water - c * heat) * inverse;
            node.thetaCorrection = theta;
            node.phiCorrection = phi;
            if (e == links.length) {
                break;
            }
            Link link = links[e];
            int k = 4 * e;
            coupling[k] = (d * link.heatByThetaB - b * link.waterByThetaB) * inverse;
            coupling[k + 1] = (d * link.heatByPhiB - b * link.waterByPhiB) * inverse;
            coupling[k + 2] = (a * link.waterByThetaB - c * link.heatByThetaB) * inverse;
            coupling[k + 3] = (a * link.waterByPhiB - c * link.heatByPhiB) * inverse;
            node = link.nodeB;
            a = node.heatByTheta + (link.heatByThetaA * coupling[k] + link.heatByPhiA * coupling[k + 2]);
            b = node.heatByPhi + (link.heatByThetaA * coupling[k + 1] + link.heatByPhiA * coupling[k + 3]);
            c = node.waterByTheta + (link.waterByThetaA * coupling[k] + link.waterByPhiA * coupling[k + 2]);
            d = node.waterByPhi + (link.waterByThetaA * coupling[k + 1] + link.waterByPhiA * coupling[k + 3]);
            heat = node.heatResidual + (link.heatByThetaA * theta + link.heatByPhiA * phi);
            water = node.waterResidual + (link.waterByThetaA * theta + link.waterByPhiA * phi);
        }
        for (int e = links.length - 1; e >= 0; e--) {
            double theta = links[e].nodeB.thetaCorrection;
            double phi = links[e].nodeB.phiCorrection;
            links[e].nodeA.thetaCorrection -= coupling[4 * e] * theta + coupling[4 * e + 1] * phi;
            links[e].nodeA.phiCorrection -= coupling[4 * e + 2] * theta + coupling[4 * e + 3] * phi;
        }
        return true;
    }

    @Override
    public void forget() {}
}
