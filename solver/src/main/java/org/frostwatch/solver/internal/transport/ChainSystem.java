package org.frostwatch.solver.internal.transport;

/** Block tridiagonal elimination (Thomas): exact, linear in the node count, and with no allocation. */
final class ChainSystem implements LinearSystem {
    private final Link[] links;

    /** Each link must begin at the node where the one before it ends. */
    ChainSystem(Link[] links) {
        this.links = links;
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
            double thetaByTheta = (d * link.heatByThetaB - b * link.waterByThetaB) * inverse;
            double thetaByPhi = (d * link.heatByPhiB - b * link.waterByPhiB) * inverse;
            double phiByTheta = (a * link.waterByThetaB - c * link.heatByThetaB) * inverse;
            double phiByPhi = (a * link.waterByPhiB - c * link.heatByPhiB) * inverse;
            link.thetaByTheta = thetaByTheta;
            link.thetaByPhi = thetaByPhi;
            link.phiByTheta = phiByTheta;
            link.phiByPhi = phiByPhi;
            node = link.nodeB;
            a = node.heatByTheta + (link.heatByThetaA * thetaByTheta + link.heatByPhiA * phiByTheta);
            b = node.heatByPhi + (link.heatByThetaA * thetaByPhi + link.heatByPhiA * phiByPhi);
            c = node.waterByTheta + (link.waterByThetaA * thetaByTheta + link.waterByPhiA * phiByTheta);
            d = node.waterByPhi + (link.waterByThetaA * thetaByPhi + link.waterByPhiA * phiByPhi);
            heat = node.heatResidual + (link.heatByThetaA * theta + link.heatByPhiA * phi);
            water = node.waterResidual + (link.waterByThetaA * theta + link.waterByPhiA * phi);
        }
        double theta = node.thetaCorrection;
        double phi = node.phiCorrection;
        for (int e = links.length - 1; e >= 0; e--) {
            Link link = links[e];
            node = link.nodeA;
            node.thetaCorrection -= link.thetaByTheta * theta + link.thetaByPhi * phi;
            phi = node.phiCorrection - (link.phiByTheta * theta + link.phiByPhi * phi);
            node.phiCorrection = phi;
            theta = node.thetaCorrection;
        }
        return true;
    }

    @Override
    public void forget() {}
}
