package org.frostwatch.agent.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.frostwatch.agent.material.Catalog;
import org.frostwatch.agent.material.MaterialSpec;
import org.frostwatch.agent.toml.Section;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.material.Material;

/** The layers from the outside in, the state they start from, and how they are solved. */
public record WallSpec(
        List<Layer> layers, double initialTemperatureC, double initialHumidityPct, SolverSettings solver) {
    private static final int MAX_LAYERS = 30;
    private static final double DEFAULT_THICKNESS_MM = 500;

    public static WallSpec read(Section wall, Section solver, Catalog catalog) {
        List<Layer> layers = wall.tables("layer", MAX_LAYERS).stream()
                .map(layer -> layer(layer, catalog))
                .toList();
        var spec = new WallSpec(
                layers.isEmpty()
                        ? List.of(new Layer(catalog.find(Catalog.DEFAULT).orElseThrow(), DEFAULT_THICKNESS_MM))
                        : layers,
                wall.number("initial_temperature_c", 10, -60, 70),
                wall.number("initial_humidity_pct", 80, 0, 100),
                SolverSettings.read(solver));
        if (spec.solver.nodes().isPresent()) {
            solver.explained("nodes", spec::build);
        }
        return spec;
    }

    public double thicknessMm() {
        return layers.stream().mapToDouble(Layer::thicknessMm).sum();
    }

    public List<MaterialSpec> materials() {
        return layers.stream().map(Layer::material).distinct().toList();
    }

    /** All that the solution depends on. Names are not part of it. */
    public String physics() {
        return layers.stream()
                        .map(layer -> layer.thicknessMm() + layer.material().physics())
                        .collect(Collectors.joining())
                + List.of(initialTemperatureC, initialHumidityPct, solver);
    }

    public Wall build() {
        WallBuilder builder = Wall.builder().initial(initialTemperatureC, initialHumidityPct / 100);
        // One instance for each material, so that the solver sees where neighbouring layers are the same.
        Map<MaterialSpec, Material> materials = new HashMap<>();
        for (Layer layer : layers) {
            builder.layer(
                    materials.computeIfAbsent(layer.material(), MaterialSpec::toMaterial), layer.thicknessMm() / 1000);
        }
        solver.applyTo(builder);
        return builder.build();
    }

    private static Layer layer(Section layer, Catalog catalog) {
        String name = layer.text("material").orElse(Catalog.DEFAULT);
        return new Layer(
                catalog.find(name).orElseThrow(() -> layer.unknownValue("material", name, catalog.names())),
                layer.number("thickness_mm", DEFAULT_THICKNESS_MM, 0.01, 50_000));
    }
}
