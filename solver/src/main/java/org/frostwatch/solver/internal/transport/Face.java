package org.frostwatch.solver.internal.transport;

import java.util.Arrays;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.load.FaceLoad;

/** One boundary, with its loads through an advance and their values in the present step. */
final class Face {
    // The numbers of a load. NaN stands for a value that is not prescribed.
    private static final int THETA = 0;
    private static final int PHI = 1;
    private static final int AIR_THETA = 2;
    private static final int AIR_PHI = 3;
    private static final int ALPHA = 4;
    private static final int BETA = 5;
    private static final int HEAT = 6;
    private static final int WATER = 7;
    private static final int RAIN = 8;

    private final NodeState[] nodes;
    private final double[] areas;
    private final double[] start = new double[RAIN + 1];
    private final double[] end = new double[RAIN + 1];
    private double alpha;
    private double beta;

    /** The parts of the inflow that do not depend on the wall: α θ∞ + sun, and β p∞. */
    private double heatSupply;

    private double vapourSupply;

    Face(NodeState[] nodes, double[] areas) {
        this.nodes = nodes;
        this.areas = areas;
    }

    void expose(FaceLoad first, FaceLoad last) {
        if (first.getClass() != last.getClass()) {
            throw new IllegalArgumentException(
                    "a face must keep one kind of load through an advance: " + first + ", " + last);
        }
        read(first, start);
        read(last, end);
    }

    /** Takes the exchange with the air at the given share of the advance. */
    void moveTo(double share) {
        double airC = at(AIR_THETA, share);
        alpha = at(ALPHA, share);
        beta = at(BETA, share);
        heatSupply = alpha * airC + at(HEAT, share);
        vapourSupply = beta * at(AIR_PHI, share) * Water.saturationPressurePa(airC);
    }

    /** Gives the nodes their prescribed values at the end of a step, and all the liquid that arrives in it. */
    void begin(double stepS, double fromShare, double toShare) {
        moveTo(toShare);
        double supply = stepS * (meanLiquidRain(fromShare, toShare) + at(WATER, (fromShare + toShare) / 2));
        boolean drains = beta > 0 || supply > 0;
        for (int k = 0; k < nodes.length; k++) {
            NodeState node = nodes[k];
            node.supply += areas[k] * supply;
            node.knownWater -= areas[k] * supply;
            node.ceiling = drains ? 1 : node.ceiling;
            node.phi = Math.min(node.phi, node.ceiling);
            if (!Double.isNaN(end[THETA])) {
                node.thetaHeld = true;
                node.theta = at(THETA, toShare);
            }
            if (!Double.isNaN(end[PHI])) {
                node.phiPrescribed = true;
                node.phi = at(PHI, toShare);
            }
        }
    }

    /** Adds what leaves through the face in {@code spanS}. The vapour carries its enthalpy. */
    void flow(double spanS) {
        for (int k = 0; k < nodes.length; k++) {
            NodeState node = nodes[k];
            double scale = spanS * areas[k];
            double vapour = scale * (beta * node.pressure - vapourSupply);
            double vapourByTheta = scale * beta * node.pressureByTheta;
            double vapourByPhi = scale * beta * node.pressureByPhi;
            node.heatResidual += scale * (alpha * node.theta - heatSupply) + node.enthalpy * vapour;
            node.waterResidual += vapour;
            node.heatByTheta += scale * alpha + node.enthalpy * vapourByTheta + node.enthalpyByTheta * vapour;
            node.heatByPhi += node.enthalpy * vapourByPhi;
            node.waterByTheta += vapourByTheta;
            node.waterByPhi += vapourByPhi;
        }
    }

    private double at(int which, double share) {
        return share >= 1 ? end[which] : start[which] + (end[which] - start[which]) * share;
    }

    /** Counts only the part of the step in which the air, changing linearly, is not below 0 °C. */
    private double meanLiquidRain(double fromShare, double toShare) {
        double first = at(AIR_THETA, fromShare);
        double last = at(AIR_THETA, toShare);
        if (first < 0 && last < 0) {
            return 0;
        }
        double from = first < 0 ? first / (first - last) : 0;
        double to = last < 0 ? first / (first - last) : 1;
        return (to - from) * at(RAIN, fromShare + (toShare - fromShare) * (from + to) / 2);
    }

    private static void read(FaceLoad load, double[] into) {
        Arrays.fill(into, 0);
        into[THETA] = Double.NaN;
        into[PHI] = Double.NaN;
        if (load instanceof FaceLoad.Air air) {
            into[AIR_THETA] = air.temperatureC();
            into[AIR_PHI] = air.humidity();
            into[ALPHA] = air.transfer().heatWm2K();
            into[BETA] = air.transfer().vapourSm();
            into[HEAT] = air.absorbedSunWm2();
            into[RAIN] = air.rainKgM2S();
        } else if (load instanceof FaceLoad.SurfaceTemperature surface) {
            read(surface.air(), into);
            into[THETA] = surface.temperatureC();
        } else if (load instanceof FaceLoad.Surface surface) {
            into[THETA] = surface.temperatureC();
            into[PHI] = surface.humidity();
        } else if (load instanceof FaceLoad.Flux flux) {
            into[HEAT] = flux.heatWm2();
            into[WATER] = flux.waterKgM2S();
        }
    }
}
