package org.frostwatch.agent.model.wall;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.solver.Point;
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
 * @param freeStanding whether the weather reaches its back too
 */
public record WallSpec(
        List<Layer> layers,
        Shape shape,
        boolean freeStanding,
        double initialTemperatureC,
        double initialHumidityPct,
        SolverSettings solver) {
    private static final int MAX_LAYERS = 30;

    /** One of the layers is replaced at this time. */
    public record Renewal(Instant at, String part) {}

    public static WallSpec read(
            TomlSection wall, TomlSection solver, MaterialCatalog catalog, ZoneId zone, boolean freeStanding) {
        Shape shape = ShapeReader.read(wall, solver, catalog);
        List<Layer> layers = wall.tables("layer", MAX_LAYERS).stream()
                .map(layer -> Layer.read(layer, catalog, zone))
                .toList();
        if (layers.isEmpty() && !(shape instanceof Shape.Drawn)) {
            layers = List.of(new Layer(catalog.named(MaterialCatalog.DEFAULT), Layer.DEFAULT_THICKNESS_MM));
            wall.defaultIs("layer", Numbers.plain(Layer.DEFAULT_THICKNESS_MM) + " mm of " + MaterialCatalog.DEFAULT);
        }
        var spec = new WallSpec(
                layers,
                shape,
                // Exposure refuses that pair, and says why better than the solver would below.
                freeStanding && !shape.hasSide(),
                wall.number("initial_temperature_c", 10, -60, 70),
                wall.number("initial_humidity_pct", 80, 0, 100),
                SolverSettings.read(solver));
        if (shape instanceof Shape.Corner corner
                && corner.legMm().orElse(Double.MAX_VALUE) < 1.02 * spec.thicknessMm()) {
            throw wall.problem(
                    "leg_mm", "is measured on the outside, so it must exceed the wall's thickness by 2 % or more");
        }
        if (spec.solver.nodes().isPresent()) {
            solver.explained("nodes", () -> {
                spec.heapNeed().require(1, 1);
                return spec.build();
            });
        } else if (shape instanceof Shape.Corner) {
            wall.explained("section", spec::build);
        }
        return spec;
    }

    /** The same wall of other layers. */
    public WallSpec with(List<Layer> others) {
        return new WallSpec(others, shape, freeStanding, initialTemperatureC, initialHumidityPct, solver);
    }

    /** The same wall with another back, or another start. */
    public WallSpec with(boolean standingFree, double humidityPct) {
        return new WallSpec(layers, shape, standingFree, initialTemperatureC, humidityPct, solver);
    }

    /** A mesh that the solver chooses is too small to count. */
    public HeapNeed heapNeed() {
        return new HeapNeed(
                shape instanceof Shape.Drawn drawn
                        ? drawn.mesh().nodes().size()
                        : solver.nodes().orElse(0),
                isFlat());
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
                : layers.stream().flatMap(Layer::materials).distinct().toList();
    }

    /** What one of the solver's parts is made of at a time. */
    public MaterialSpec materialOf(String part, Instant time) {
        if (shape instanceof Shape.Drawn drawn) {
            return requireNonNull(drawn.materials().get(part));
        }
        return IntStream.range(0, layers.size())
                .filter(i -> Layer.partName(i).equals(part))
                .mapToObj(i -> layers.get(i).materialAt(time))
                .findFirst()
                .orElseThrow();
    }

    /** What a built wall is made of at a depth. On an interface it is the outer material. */
    public MaterialSpec materialAt(double depthMm, Structure wall, Instant time) {
        if (shape instanceof Shape.Drawn) {
            // A point does not name its material, but its water and its saturation give that away.
            Point point = wall.at(depthMm / 1000);
            return Collections.min(
                    materials(),
                    Comparator.comparingDouble(each ->
                            Math.abs(point.saturation() * each.get(Property.FREE_SATURATION) - point.waterKgM3())));
        }
        double endMm = 0;
        for (Layer layer : layers) {
            endMm += layer.thicknessMm();
            if (depthMm <= endMm * (1 + 1e-9)) {
                return layer.materialAt(time);
            }
        }
        return layers.get(layers.size() - 1).materialAt(time);
    }

    /** In order of time. */
    public List<Renewal> renewals() {
        return IntStream.range(0, layers.size())
                .boxed()
                .flatMap(i -> layers.get(i).replaced().stream().map(each -> new Renewal(each.at(), Layer.partName(i))))
                .sorted(Comparator.comparing(Renewal::at))
                .toList();
    }

    /** All that the solution depends on. The layers' names are not part of it. */
    public String physics() {
        return layers.stream().map(Layer::physics).collect(Collectors.joining())
                + shape.physics()
                + List.of(freeStanding, initialTemperatureC, initialHumidityPct, solver);
    }

    public Structure build() {
        return build(MaterialSpec::toMaterial, Instant.MIN);
    }

    /** The wall as it is at a time, with each of its materials made in the given way. */
    public Structure build(Function<MaterialSpec, Material> maker, Instant time) {
        // One instance for each material, so that the solver sees where neighbouring layers are the same.
        Map<MaterialSpec, Material> made = new HashMap<>();
        Function<MaterialSpec, Material> materials = spec -> made.computeIfAbsent(spec, maker);
        if (shape instanceof Shape.Drawn drawn) {
            SectionBuilder section = prepared(section(drawn, materials));
            return (freeStanding
                            ? section.outside(Section.OUTSIDE, Section.INSIDE).inside()
                            : section)
                    .build();
        }
        WallBuilder builder = prepared(Wall.builder());
        solver.nodes().ifPresent(builder::nodes);
        for (Layer layer : layers) {
            Material material = materials.apply(layer.materialAt(time));
            if (layer.replaced().isEmpty()) {
                builder.layer(material, layer.thicknessMm() / 1000);
            } else {
                builder.replaceableLayer(material, layer.thicknessMm() / 1000);
            }
        }
        if (shape instanceof Shape.Corner corner) {
            return corner.legMm().isPresent()
                    ? builder.buildCorner(corner.legMm().getAsDouble() / 1000)
                    : builder.buildCorner();
        }
        return (freeStanding ? builder.freeStanding() : builder).build();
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
}
