package org.frostwatch.solver.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.transport.CellState;
import org.frostwatch.solver.internal.transport.Transport;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;

/** The ice pressure in each cell and the figures that follow from it, for the accepted state of the transport. */
public final class Frost {
    final double[] loadPa;
    final boolean[] criticalIce;

    private final Transport transport;
    private final IcePressure mode;
    private final int[] node;
    private final int[] materialIndex;
    private final Material[] material;
    private final double[] pressurePa;
    private final int[] coldestCell;
    private double utilisation;
    private boolean anyCriticalIce;

    Frost(Network network, Transport transport, IcePressure mode) {
        this.transport = transport;
        this.mode = mode;
        node = network.nodeOfEachCell();
        materialIndex =
                network.cells().stream().mapToInt(Network.Cell::material).toArray();
        material = IntStream.range(0, node.length).mapToObj(network::materialOf).toArray(Material[]::new);
        pressurePa = new double[node.length];
        loadPa = new double[node.length];
        criticalIce = new boolean[node.length];
        coldestCell = new int[network.materials().size()];
    }

    void update() {
        utilisation = 0;
        anyCriticalIce = false;
        for (int i = 0; i < node.length; i++) {
            CellState cell = transport.cell(i);
            boolean icy = cell.iceKgM3() > 0;
            criticalIce[i] = icy && cell.saturation() > material[i].criticalSaturation();
            anyCriticalIce |= criticalIce[i];
            pressurePa[i] = 0;
            loadPa[i] = 0;
            if (icy || mode == IcePressure.SATURATED) {
                pressurePa[i] = cell.poreIce().pressurePa(mode, transport.temperatureC(node[i]), cell.waterKgM3());
                loadPa[i] = material[i].pores().biotCoefficient() * pressurePa[i];
                utilisation =
                        Math.max(utilisation, loadPa[i] / material[i].fracture().tensileStrengthPa());
            }
        }
    }

    public double pressurePa(int cell) {
        return pressurePa[cell];
    }

    /** b p / f_t at the worst point. */
    public double utilisation() {
        return utilisation;
    }

    public boolean anyCriticalIce() {
        return anyCriticalIce;
    }

    /** The utilisation at free saturation. Pressure rises with the frost, so each material's coldest cell decides. */
    public double soakedUtilisation() {
        Arrays.fill(coldestCell, -1);
        for (int i = 0; i < node.length; i++) {
            int coldest = coldestCell[materialIndex[i]];
            if (transport.temperatureC(node[i]) < (coldest < 0 ? 0 : transport.temperatureC(node[coldest]))) {
                coldestCell[materialIndex[i]] = i;
            }
        }
        double worst = 0;
        for (int i : coldestCell) {
            if (i >= 0) {
                double soakedKgM3 = material[i].transport().freeSaturationKgM3();
                double soakedPa =
                        transport.cell(i).poreIce().pressurePa(mode, transport.temperatureC(node[i]), soakedKgM3);
                double load = material[i].pores().biotCoefficient() * soakedPa;
                worst = Math.max(worst, load / material[i].fracture().tensileStrengthPa());
            }
        }
        return worst;
    }
}
