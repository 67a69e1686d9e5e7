package org.frostwatch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.frostwatch.solver.internal.Body;
import org.frostwatch.solver.internal.check.Require;
import org.frostwatch.solver.internal.mesh.LayeredMesh;
import org.frostwatch.solver.material.IcePressure;
import org.frostwatch.solver.material.Material;

/** Describes a wall. At least one layer is required; all else has a default. */
public final class WallBuilder {
    private static final int MAX_NODES = 5000;

    private final List<Material> materials = new ArrayList<>();
    private final List<Double> thicknessesM = new ArrayList<>();
    private OptionalInt nodes = OptionalInt.empty();
    private IcePressure icePressure = IcePressure.FILLED_PORES;
    private double gamma = 1;
    private double maxStepS = 900;
    private boolean thermalStrain;
    private double temperatureC = 10;
    private double humidity = 0.8;

    WallBuilder() {}

    /** Adds a layer of 0.01 mm to 50 m on the inner side of those added before. */
    public WallBuilder layer(Material material, double thicknessM) {
        thicknessesM.add(Require.within("layer thickness in m", thicknessM, 1e-5, 50));
        materials.add(material);
        return this;
    }

    /** The uniform state at the start, with the humidity as a fraction. By default 10 °C and 0.8. */
    public WallBuilder initial(double temperatureC, double humidity) {
        this.temperatureC = Require.temperature(temperatureC);
        this.humidity = Require.humidity(humidity);
        return this;
    }

    /** The total of nodes, up to 5000. By default the reduced mesh, with at most 40 nodes for each layer. */
    public WallBuilder nodes(int count) {
        nodes = OptionalInt.of(count);
        return this;
    }

    /** The longest time step, 900 s by default. Steps are shorter where accuracy or convergence needs it. */
    public WallBuilder maxStepS(double seconds) {
        maxStepS = Require.within("longest step in s", seconds, 1e-3, Double.MAX_VALUE);
        return this;
    }

    /** The weight of a step's end, from 0.5 (Crank-Nicolson, which can ring) to 1 (backward Euler, the default). */
    public WallBuilder gamma(double weight) {
        gamma = Require.within("gamma", weight, 0.5, 1);
        return this;
    }

    /** By default {@link IcePressure#FILLED_PORES}. */
    public WallBuilder icePressure(IcePressure mode) {
        icePressure = mode;
        return this;
    }

    /** Whether the change from the initial temperature strains the material too. Off by default. */
    public WallBuilder thermalStrain(boolean on) {
        thermalStrain = on;
        return this;
    }

    public Wall build() {
        if (materials.isEmpty()) {
            throw new IllegalArgumentException("a wall needs at least one layer");
        }
        nodes.ifPresent(
                count -> Require.within("node count", count, LayeredMesh.minNodes(materials.size()), MAX_NODES));
        return new Wall(
                LayeredMesh.of(materials, thicknessesM, nodes),
                new Body.Setup(icePressure, gamma, maxStepS, thermalStrain, temperatureC, humidity));
    }
}
