package org.frostwatch.agent.model.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.SectionBuilder;
import org.frostwatch.solver.Structure;
import org.frostwatch.solver.StructureBuilder;
import org.frostwatch.solver.Wall;
import org.frostwatch.solver.WallBuilder;
import org.frostwatch.solver.material.Material;

/**
 * What the wall is made of, the state it starts from, and how it is solved.
 *
 * @param layers from the outside in; none for a drawn shape
 */
public record WallSpec(
        List<Layer> layers, Shape shape, double initialTemperatureC, double initialHumidityPct, SolverSettings solver) {
    private static final int MAX_LAYERS = 30;
    private static final double DEFAULT_THICKNESS_MM = 500;

    public static WallSpec read(TomlSection wall, TomlSection solver, MaterialCatalog catalog) {
        Shape shape = ShapeReader.read(wall, solver, catalog);
        List<Layer> layers = wall.tables("layer", MAX_LAYERS).stream()
                .map(layer -> layer(layer, catalog))
                .toList();
        if (layers.isEmpty() && !(shape instanceof Shape.Drawn)) {
            layers = List.of(new Layer(catalog.named(MaterialCatalog.DEFAULT), DEFAULT_THICKNESS_MM));
        }
        var spec = new WallSpec(
                layers,
                shape,
                wall.number("initial_temperature_c", 10, -60, 70),
                wall.number("initial_humidity_pct", 80, 0, 100),
                SolverSettings.read(solver));
        if (shape instanceof Shape.Corner corner
                && corner.legMm().orElse(Double.MAX_VALUE) < 1.02 * spec.thicknessMm()) {
            throw wall.problem(
                    "leg_mm", "is measured on the outside, so it must exceed the wall's thickness by 2 % or more");
        }
        if (spec.solver.nodes().isPresent()) {
            solver.explained("nodes", spec::build);
        } else if (shape instanceof Shape.Corner) {
            wall.explained("section", spec::build);
        }
        return spec;
    }

    /** The same wall of other layers. */
    public WallSpec with(List<Layer> others) {
        return new WallSpec(others, shape, initialTemperatureC, initialHumidityPct, solver);
    }

    public boolean isFlat() {
        return shape instanceof Shape.Flat;
    }

    public double thicknessMm() {
        return shape instanceof Shape.Drawn drawn
                ? drawn.depthMm()
                : layers.stream().mapToDouble(Layer::thicknessMm).sum();
    }

    public List<MaterialSpec> materials() {
        return shape instanceof Shape.Drawn drawn
                ? List.copyOf(drawn.materials().values())
                : layers.stream().map(Layer::material).distinct().toList();
    }

    /** All that the solution depends on. The layers' names are not part of it. */
    public String physics() {
        return layers.stream()
                        .map(layer -> layer.thicknessMm() + layer.material().physics())
                        .collect(Collectors.joining())
                + shape.physics()
                + List.of(initialTemperatureC, initialHumidityPct, solver);
    }

    public Structure build() {
        return build(UnaryOperator.identity());
    }

    /** The wall with each of its materials changed. */
    public Structure build(UnaryOperator<Material> change) {
        // One instance for each material, so that the solver sees where neighbouring layers are the same.
        Map<MaterialSpec, Material> made = new HashMap<>();
        Function<MaterialSpec, Material> materials =
                spec -> made.computeIfAbsent(spec, key -> change.apply(key.toMaterial()));
        if (shape instanceof Shape.Drawn drawn) {
            return prepared(section(drawn, materials)).build();
        }
        WallBuilder builder = prepared(Wall.builder());
        solver.nodes().ifPresent(builder::nodes);
        layers.forEach(layer -> builder.layer(materials.apply(layer.material()), layer.thicknessMm() / 1000));
        if (shape instanceof Shape.Corner corner) {
            return corner.legMm().isPresent()
                    ? builder.buildCorner(corner.legMm().getAsDouble() / 1000)
                    : builder.buildCorner();
        }
        return builder.build();
    }

    static SectionBuilder section(Shape.Drawn drawn, Function<MaterialSpec, Material> materials) {
        SectionBuilder builder = Section.builder(drawn.mesh());
        drawn.materials().forEach((name, spec) -> builder.material(name, materials.apply(spec)));
        drawn.mesh().boundaries().stream()
                .filter(name -> BoundaryKind.of(name) == BoundaryKind.CUT)
                .forEach(builder::cut);
        return drawn.hasSide() ? builder.outside(BoundaryKind.OUTSIDE.key(), BoundaryKind.SIDE.key()) : builder;
    }

    private <B extends StructureBuilder<B>> B prepared(B builder) {
        solver.applyTo(builder);
        return builder.initial(initialTemperatureC, initialHumidityPct / 100);
    }

    private static Layer layer(TomlSection layer, MaterialCatalog catalog) {
        String name = layer.text("material").orElse(MaterialCatalog.DEFAULT);
        return new Layer(
                catalog.find(name).orElseThrow(() -> layer.unknownValue("material", name, catalog.names())),
                layer.number("thickness_mm", DEFAULT_THICKNESS_MM, 0.01, 50_000));
    }
}
