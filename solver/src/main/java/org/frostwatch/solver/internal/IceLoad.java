package org.frostwatch.solver.internal;

import java.util.Arrays;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.transport.CellState;
import org.frostwatch.solver.internal.transport.MaterialLaws;
import org.frostwatch.solver.internal.transport.Transport;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;

/** The ice pressure in each cell and the figures that follow from it, for the accepted state of the transport. */
public final class IceLoad {
    final boolean[] criticalIce;

    private final Transport transport;
    private final IcePressure mode;
    private final int[] materialIndex;
    private final double[] pressurePa;
    private final double[] loadPa;
    private final int[] coldestCell;
    private double utilisation;
    private double highestPressurePa;
    private boolean anyCriticalIce;

    IceLoad(Network network, Transport transport, IcePressure mode) {
        this.transport = transport;
        this.mode = mode;
        materialIndex = new int[network.cells().size()];
        Arrays.setAll(materialIndex, cell -> network.cells().get(cell).material());
        pressurePa = new double[materialIndex.length];
        loadPa = new double[materialIndex.length];
        criticalIce = new boolean[materialIndex.length];
        coldestCell = new int[network.materials().size()];
    }

    void update() {
        utilisation = 0;
        highestPressurePa = 0;
        anyCriticalIce = false;
        for (int i = 0; i < loadPa.length; i++) {
            CellState cell = transport.cell(i);
            criticalIce[i] = false;
            pressurePa[i] = 0;
            loadPa[i] = 0;
            if (cell.iceKgM3() > 0 || mode == IcePressure.SATURATED) {
                press(i, cell);
            }
        }
    }

    public double pressurePa(int cell) {
        return pressurePa[cell];
    }

    /** The pressure in a material at any state. */
    public double pressurePa(MaterialLaws laws, double temperatureC, double waterKgM3, double iceKgM3) {
        return iceKgM3 > 0 || mode == IcePressure.SATURATED ? laws.pressurePa(mode, temperatureC, waterKgM3) : 0;
    }

    /** Biot's coefficient times the pressure, for each cell. The array is this object's own. */
    public double[] loadsPa() {
        return loadPa;
    }

    public double highestPressurePa() {
        return highestPressurePa;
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
        for (int i = 0; i < materialIndex.length; i++) {
            int coldest = coldestCell[materialIndex[i]];
            if (transport.cell(i).temperatureC()
                    < (coldest < 0 ? 0 : transport.cell(coldest).temperatureC())) {
                coldestCell[materialIndex[i]] = i;
            }
        }
        double worst = 0;
        for (int i : coldestCell) {
            if (i >= 0) {
                MaterialLaws laws = transport.cell(i).laws();
                double soakedPa = laws.pressurePa(mode, transport.cell(i).temperatureC(), laws.freeSaturationKgM3());
                worst = Math.max(worst, utilisation(laws.material(), laws.biotCoefficient() * soakedPa));
            }
        }
        return worst;
    }

    private void press(int i, CellState cell) {
        MaterialLaws laws = cell.laws();
        criticalIce[i] =
                cell.iceKgM3() > 0 && cell.saturation() > laws.material().criticalSaturation();
        anyCriticalIce |= criticalIce[i];
        pressurePa[i] = laws.pressurePa(mode, cell.temperatureC(), cell.waterKgM3());
        loadPa[i] = laws.biotCoefficient() * pressurePa[i];
        highestPressurePa = Math.max(highestPressurePa, pressurePa[i]);
        utilisation = Math.max(utilisation, utilisation(laws.material(), loadPa[i]));
    }

    private static double utilisation(Material material, double loadPa) {
        return loadPa / material.fracture().tensileStrengthPa();
    }
}
