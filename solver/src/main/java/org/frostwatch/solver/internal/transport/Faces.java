package org.frostwatch.solver.internal.transport;

import java.util.List;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.load.FaceLoad;

/** The boundary conditions of one step, by node. A node where two faces meet takes its share of both. */
final class Faces {
    /** The nodes that lie on a face, each once. */
    final int[] nodes;

    /** Prescribed values, or NaN where the node is free. */
    final double[] fixedTheta;

    final double[] fixedPhi;

    /** Transfer coefficients times area. */
    final double[] heatTransfer;

    final double[] vapourTransfer;

    /** The parts of the inflow that do not depend on the wall: α θ∞ + sun, and β p∞, times area. */
    final double[] heatSupply;

    final double[] vapourSupply;

    /** The rain of the whole step, in kg. */
    final double[] rain;

    /** Whether the face is open to the air, so that water beyond saturation leaves it. */
    final boolean[] drains;

    private final List<Network.Patch> patches;

    Faces(Network network) {
        patches = network.patches();
        nodes = patches.stream().mapToInt(Network.Patch::node).distinct().toArray();
        int count = network.nodeCount();
        fixedTheta = new double[count];
        fixedPhi = new double[count];
        heatTransfer = new double[count];
        vapourTransfer = new double[count];
        heatSupply = new double[count];
        vapourSupply = new double[count];
        rain = new double[count];
        drains = new boolean[count];
    }

    /** Takes the loads at {@code end}, and the rain that falls in the {@code stepS} from {@code start} to there. */
    void set(FaceLoad[] start, FaceLoad[] end, double stepS) {
        for (int node : nodes) {
            fixedTheta[node] = Double.NaN;
            fixedPhi[node] = Double.NaN;
            heatTransfer[node] = 0;
            vapourTransfer[node] = 0;
            heatSupply[node] = 0;
            vapourSupply[node] = 0;
            rain[node] = 0;
            drains[node] = false;
        }
        for (int i = 0; i < patches.size(); i++) {
            Network.Patch patch = patches.get(i);
            FaceLoad before = start[patch.face()];
            FaceLoad load = end[patch.face()];
            if (load instanceof FaceLoad.Surface surface) {
                fixedTheta[patch.node()] = surface.temperatureC();
                fixedPhi[patch.node()] = surface.humidity();
            } else if (load instanceof FaceLoad.SurfaceTemperature surface) {
                fixedTheta[patch.node()] = surface.temperatureC();
                expose(patch, ((FaceLoad.SurfaceTemperature) before).air(), surface.air(), stepS);
            } else {
                expose(patch, (FaceLoad.Air) before, (FaceLoad.Air) load, stepS);
            }
        }
    }

    private void expose(Network.Patch patch, FaceLoad.Air before, FaceLoad.Air air, double stepS) {
        int node = patch.node();
        double alpha = patch.area() * air.transfer().heatWm2K();
        double beta = patch.area() * air.transfer().vapourSm();
        heatTransfer[node] += alpha;
        vapourTransfer[node] += beta;
        heatSupply[node] += alpha * air.temperatureC() + patch.area() * air.absorbedSunWm2();
        vapourSupply[node] += beta * air.humidity() * Water.saturationPressurePa(air.temperatureC());
        rain[node] += patch.area() * stepS * meanLiquidRain(before, air);
        drains[node] |= beta > 0 || air.rainKgM2S() > 0 || before.rainKgM2S() > 0;
    }

    /** Counts only the part of the step in which the air, changing linearly, is not below 0 °C. */
    private static double meanLiquidRain(FaceLoad.Air start, FaceLoad.Air end) {
        double first = start.temperatureC();
        double last = end.temperatureC();
        if (first < 0 && last < 0) {
            return 0;
        }
        double from = first < 0 ? first / (first - last) : 0;
        double to = last < 0 ? first / (first - last) : 1;
        return (to - from) * (start.rainKgM2S() + (end.rainKgM2S() - start.rainKgM2S()) * (from + to) / 2);
    }
}
