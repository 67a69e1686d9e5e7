package org.frostwatch.agent.output.format;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.wall.Joint;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.solver.Part;

/**
 * One layer, face or material of the wall, as people call it.
 *
 * @param material what it is made of at the end of the record
 * @param face present for a free-standing flat wall
 */
public record WallPart(String label, MaterialSpec material, Optional<String> face, Part figures) {
    /** From the outside in. */
    public static List<WallPart> of(RecordSummary summary) {
        WallSpec wall = summary.site().wall();

        List<Part> parts = summary.condition().assessor().wall().parts();
        List<String> names = parts.stream().map(Part::name).distinct().toList();
        return parts.stream()
                .map(part -> {
                    MaterialSpec material = wall.materialOf(part.name(), summary.end());
                    Optional<String> face = wall.freeStanding() && wall.isFlat()
                            ? Optional.of(summary.site().exposure().faceName(part.back()))
                            : Optional.empty();
                    long alike = names.stream()
                            .filter(name -> wall.materialOf(name, summary.end()).equals(material))
                            .count();
                    String place = part.name().equals(Joint.PART)
                            ? " joint"
                            : alike > 1 ? " (" + part.name().replace('-', ' ') + ")" : "";
                    String layer = material.name() + place;
                    return new WallPart(
                            face.map(name -> names.size() == 1 ? name : layer + " at the " + name)
                                    .orElse(layer),
                            material,
                            face,
                            part);
                })
                .toList();
    }

    /** The one in which a figure is highest, if there are several to choose from and the figure is not 0. */
    public static Optional<WallPart> highest(List<WallPart> parts, ToDoubleFunction<Part> figure) {
        return parts.stream()
                .filter(part -> parts.size() > 1 && figure.applyAsDouble(part.figures) > 0)
                .max(Comparator.comparingDouble(part -> figure.applyAsDouble(part.figures)));
    }

    JsonObject json() {
        JsonObject json = Json.pair("name", figures.name(), "material", material.name());
        face.ifPresent(unused -> json.addProperty("face", figures.back() ? "back" : "front"));
        json.addProperty("ice_dose", figures.iceDose());
        json.addProperty("wet_frost_depth_mm", 1000 * figures.wetFrostDepthM());
        json.addProperty("strength_needed_pa", figures.strengthNeededPa());
        json.addProperty("utilisation_max", figures.peakUtilisation());
        json.addProperty("damage_max", figures.damageMax());
        json.addProperty("damage_reach_mm", 1000 * figures.damageReachM());
        return json;
    }
}
