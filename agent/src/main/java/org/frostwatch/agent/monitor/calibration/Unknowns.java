package org.frostwatch.agent.monitor.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.load.LoadFactors;
import org.frostwatch.agent.model.load.OuterFace;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.model.material.TableLaw;
import org.frostwatch.agent.model.wall.Layer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Structure;

/** The numbers of one site that probes could correct, and the walls that other values of them make. */
final class Unknowns {
    /** Of all the free driving rain. The top corner of a tower catches about as much. */
    private static final double MOST_EXPOSURE = 1.5;

    private static final double MOST_ABSORPTANCE = 0.95;
    private static final double LEAST_ABSORPTANCE = 0.1;

    private final Site site;
    private final List<Unknown> all = new ArrayList<>();

    Unknowns(Site site, ProbeRecord record, Set<Channel> channels) {
        this.site = site;
        addWall(record, channels);
        for (MaterialSpec material : materials(record)) {
            Stream.of(FitProperty.values())
                    .forEach(each -> each.ofMaterial.ifPresent(property -> add(each, material, property)));
        }
        all.sort(Comparator.comparing(Unknown::property));
    }

    List<Unknown> all() {
        return all;
    }

    Unknown get(int index) {
        return all.get(index);
    }

    Shifts guess() {
        return Shifts.none(all.size());
    }

    /** The indices of those that an aspect's probes may move. */
    List<Integer> of(Aspect aspect) {
        return IntStream.range(0, all.size())
                .filter(i -> get(i).property().aspect == aspect
                        && get(i).fixedBecause().isEmpty())
                .boxed()
                .toList();
    }

    /** Of a material's property, it is that of the face. */
    int indexOf(FitProperty property) {
        return all.stream().map(Unknown::property).toList().indexOf(property);
    }

    Assessor wall(Shifts shifts) {
        int humidity = indexOf(FitProperty.INITIAL_HUMIDITY);
        return new Assessor(
                site.wall().with(site.wall().freeStanding(), get(humidity).valueAt(shifts.get(humidity))),
                new LoadFactors(
                        factor(FitProperty.EXPOSURE, shifts),
                        factor(FitProperty.ABSORPTANCE, shifts),
                        factor(FitProperty.SKY_VIEW, shifts)),
                material -> shifted(material, shifts).toMaterial());
    }

    private double factor(FitProperty property, Shifts shifts) {
        return StrictMath.exp(shifts.get(indexOf(property)));
    }

    private MaterialSpec shifted(MaterialSpec material, Shifts shifts) {
        MaterialSpec result = material;
        for (Property property : Property.FITTED) {
            for (int i = 0; i < all.size(); i++) {
                if (shifts.get(i) != 0
                        && get(i).material().equals(material.name())
                        && get(i).property().ofMaterial.equals(Optional.of(property))) {
                    result = result.with(property, get(i).valueAt(shifts.get(i)), material.source(property));
                }
            }
        }
        return result;
    }

    private void addWall(ProbeRecord record, Set<Channel> channels) {
        Exposure exposure = site.exposure();
        boolean sunny = channels.contains(Channel.SOLAR_GLOBAL) || channels.contains(Channel.SOLAR_FACADE);
        boolean free = exposure.surfaceIsFree();
        String driven = "has no effect, as a sensor gives the surface's temperature";
        add(
                FitProperty.EXPOSURE,
                exposure.rainExposure(),
                0,
                MOST_EXPOSURE,
                exposure.drivesRain(channels) ? "" : "has no effect without rain that the wind drives");
        add(
                FitProperty.INITIAL_HUMIDITY,
                site.wall().initialHumidityPct(),
                20,
                99.9,
                !record.beginsWithWeather()
                        ? "is forgotten by the time of the probes"
                        : site.wall().initialHumidityPct() == 100 ? "is 100 %, which no factor changes" : "");
        add(
                FitProperty.ABSORPTANCE,
                exposure.solarAbsorptance(),
                LEAST_ABSORPTANCE,
                MOST_ABSORPTANCE,
                !free ? driven : sunny ? "" : "has no effect without sun in the record");
        add(
                FitProperty.SKY_VIEW,
                exposure.face().skyView().orElse(0),
                0,
                OuterFace.mostSky(exposure.face().tiltDeg()),
                !free
                        ? driven
                        : exposure.face().skyView().isPresent()
                                ? ""
                                : "needs a first guess at sky_view in the site file");
    }

    private void add(FitProperty property, double guess, double least, double most, String obstacle) {
        all.add(new Unknown(
                property, "", guess, least, most, why(site.sources().isMeasured(property.key()), guess, obstacle)));
    }

    private void add(FitProperty fitted, MaterialSpec material, Property property) {
        double guess = material.get(property);
        double least = property.clamp(0);
        double most = property.clamp(Double.MAX_VALUE);
        if (property == Property.FREE_SATURATION) {
            // The retention curve needs room above its value at 80 %, and the water needs pores.
            least = Math.max(least, material.get(Property.WATER_AT_80) / 0.75);
            most = 1000 * material.get(Property.POROSITY);
        }
        boolean tabled =
                property == Property.CONDUCTIVITY && material.tables().containsKey(TableLaw.CONDUCTIVITY_BY_WATER);
        all.add(new Unknown(
                fitted,
                material.name(),
                guess,
                least,
                most,
                why(material.source(property).isMeasuredHere(), guess, tabled ? "is given by a table" : "")));
    }

    private static Optional<String> why(boolean measured, double guess, String obstacle) {
        if (measured) {
            return Optional.of("is marked as measured");
        }
        return Optional.of(obstacle.isEmpty() && guess == 0 ? "is 0, which no factor changes" : obstacle)
                .filter(text -> !text.isEmpty());
    }

    /** The face's, and one more: that which holds the most probes or, of those, the thickest. */
    private List<MaterialSpec> materials(ProbeRecord record) {
        List<Layer> layers = site.wall().layers();
        MaterialSpec face = layers.get(0).materialAt(record.to());
        Structure wall = site.wall().build();
        ToLongFunction<Layer> probes = layer -> record.series().stream()
                .map(each -> site.wall().materialAt(each.probe().depthMm(), wall, record.to()))
                .filter(layer.materialAt(record.to())::equals)
                .count();
        Optional<MaterialSpec> behind = layers.stream()
                .filter(layer -> !layer.materialAt(record.to()).equals(face))
                .max(Comparator.comparingLong(probes).thenComparingDouble(Layer::thicknessMm))
                .map(layer -> layer.materialAt(record.to()));
        return Stream.concat(Stream.of(face), behind.stream()).toList();
    }
}
