package org.frostwatch.agent.output.report.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.material.MaterialCatalog;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.wall.Joint;
import org.frostwatch.agent.model.wall.Layer;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.report.page.Wording;

/**
 * What is to be compared: every site with every material in every direction.
 *
 * @param materials to try in one layer; none leaves the sites' own
 * @param layer counted from 1 at the outside; by default the first, or for joints the thickest
 * @param jointMm if present, each material is a joint of this width in that layer, and does not take its place
 * @param azimuthsDeg none leaves the sites' own
 */
public record VariantGrid(
        List<Site> sites, List<String> materials, OptionalInt layer, OptionalDouble jointMm, List<Double> azimuthsDeg) {
    private static final int MOST = 64;
    private static final List<String> POINTS = List.of("n", "ne", "e", "se", "s", "sw", "w", "nw");

    /** Degrees, or a point of the compass such as SW. */
    public static double azimuthDeg(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (POINTS.contains(word)) {
            return 45.0 * POINTS.indexOf(word);
        }
        if (!word.matches("\\d{1,3}(\\.\\d{1,6})?") || Double.parseDouble(word) > 360) {
            throw new BadInputException(
                    "--azimuth takes degrees from 0 to 360, or N, NE, E, SE, S, SW, W or NW, not \"" + text + "\".");
        }
        return Double.parseDouble(word) % 360;
    }

    public List<Variant> variants() {
        long count = (long) sites.size() * Math.max(1, materials.size()) * Math.max(1, azimuthsDeg.size());
        if (count < 2) {
            throw new BadInputException("there is only one wall, and nothing to compare it with. Give --config several"
                    + " times, or --material A,B, or --joint A,B, or --azimuth N,E,S,W.");
        }
        if (count > MOST) {
            throw new BadInputException("that makes " + count + " walls, and the limit is " + MOST + ".");
        }
        return sites.stream()
                .map(site -> new Variant(sites.size() > 1 ? label(site) : "", site, Optional.empty()))
                .flatMap(this::inEachMaterial)
                .flatMap(this::inEachDirection)
                .toList();
    }

    /** Says what a turn of the wall leaves unchanged in this weather, and refuses it if that is everything. */
    public List<String> warningsFor(Set<Channel> channels) {
        boolean turns = azimuthsDeg.size() > 1
                || (azimuthsDeg.isEmpty()
                        && sites.stream()
                                        .map(site -> site.exposure().azimuthDeg())
                                        .distinct()
                                        .count()
                                > 1);
        boolean rain = channels.contains(Channel.WIND_DIRECTION)
                && sites.stream().anyMatch(site -> site.exposure().drivesRain(channels));
        boolean sun = sites.stream().anyMatch(site -> site.exposure().turnsSun(channels));
        if (azimuthsDeg.size() > 1
                && sites.stream().allMatch(site -> site.exposure().face().isLevel())) {
            throw new BadInputException("a level face looks in no direction, so --azimuth would change nothing.");
        }
        String rainNeeds = "rain_mm with wind_direction_deg, and no driving_rain_mm";
        String sunNeeds = "solar_global_w_m2, and no solar_facade_w_m2";
        if (azimuthsDeg.size() > 1 && !rain && !sun) {
            throw new BadInputException("this weather is the same from every side, so --azimuth would change nothing."
                    + " It needs " + rainNeeds + "; or " + sunNeeds + ".");
        }
        List<String> warnings = new ArrayList<>();
        if (turns && !rain) {
            warnings.add(
                    "Every direction gets the same rain here. To tell them apart the weather needs " + rainNeeds + ".");
        }
        if (turns && !sun) {
            warnings.add(
                    "Every direction gets the same sun here. To tell them apart the weather needs " + sunNeeds + ".");
        }
        return warnings;
    }

    /** What would mislead a reader of the ranking. */
    public List<String> cautions(List<Variant> variants) {
        List<List<MaterialSpec>> made = variants.stream()
                .map(each -> each.site().wall().materials())
                .distinct()
                .toList();
        Stream<String> borrowed = made.stream()
                .flatMap(List::stream)
                .filter(unused -> made.size() > 1)
                .flatMap(each -> each.rankingCaution().stream());
        Stream<String> strong = variants.stream()
                .filter(each -> each.tried().isPresent()
                        && each.site().wall().materials().size() > 1)
                .limit(1)
                .map(unused -> "A strong mortar's rank is no recommendation: the model has no salt,"
                        + " shrinkage or bond, which are the usual reasons against cement."
                        + (jointMm.isEmpty()
                                ? ""
                                : " It also lets a broken joint go on prising the stone, where"
                                        + " a real one crumbles away. So judge the stone or brick by"
                                        + " its ice load and dose, too."));
        return Stream.of(borrowed, strong, sites.stream().flatMap(site -> mortarForMasonry(site).stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private Optional<String> mortarForMasonry(Site site) {
        if (materials.isEmpty() || jointMm.isPresent()) {
            return Optional.empty();
        }
        Layer own = site.wall().layers().get(layerIn(site));
        MaterialCatalog catalog = MaterialCatalog.of(site.source());
        return Optional.of("--material turns all " + Numbers.plain(own.thicknessMm()) + " mm of "
                        + own.material().name() + " into mortar. To try mortars as its joints, use --joint.")
                .filter(unused -> own.material().kind().isMasonry()
                        && materials.stream()
                                .anyMatch(name -> catalog.named(name).kind() == MaterialSpec.Kind.MORTAR));
    }

    private int layerIn(Site site) {
        List<Layer> layers = site.wall().layers();
        if (layer.isEmpty()) {
            return jointMm.isEmpty()
                    ? 0
                    : layers.indexOf(Collections.max(layers, Comparator.comparingDouble(Layer::thicknessMm)));
        }
        if (layer.getAsInt() < 1 || layer.getAsInt() > layers.size()) {
            throw new BadInputException("--layer counts from 1 at the outside, and "
                    + site.source().path() + " has " + Numbers.count(layers.size(), "layer") + ".");
        }
        return layer.getAsInt() - 1;
    }

    /** Its name or, where another has the same, its file. */
    private String label(Site site) {
        boolean unique =
                sites.stream().filter(each -> each.name().equals(site.name())).count() == 1;
        return unique
                        && !site.name().equals(SiteFile.DEFAULT_ID)
                        && !site.name().isBlank()
                ? site.name()
                : site.source().path().toString();
    }

    private Stream<Variant> inEachMaterial(Variant base) {
        Site site = base.site();
        List<Layer> layers = site.wall().layers();
        if (materials.isEmpty()) {
            return Stream.of(base);
        }
        if (jointMm.isPresent() && (!site.wall().isFlat() || site.carriesEnsemble())) {
            throw new BadInputException(site.source().path()
                    + ": --joint meshes a section of its own, so it needs a flat wall and no --ensemble.");
        }
        if (layers.isEmpty()) {
            throw new BadInputException(site.source().path() + ": --material replaces a layer, and a mesh has none."
                    + " Write a site file for each material, and give --config for each.");
        }
        int index = layerIn(site);
        MaterialCatalog catalog = MaterialCatalog.of(site.source());
        return materials.stream().map(name -> {
            List<Layer> changed = new ArrayList<>(layers);
            changed.set(index, new Layer(catalog.named(name), layers.get(index).thicknessMm()));
            WallSpec wall = jointMm.isPresent()
                    ? new Joint(catalog.named(name), index, jointMm.getAsDouble()).in(site.wall())
                    : site.wall().with(List.copyOf(changed));
            return new Variant(
                    joined(base.label(), name),
                    site.with(wall, site.exposure()),
                    Optional.of(jointMm.isPresent() ? Joint.PART : Layer.partName(index)));
        });
    }

    private Stream<Variant> inEachDirection(Variant base) {
        Site site = base.site();
        return azimuthsDeg.isEmpty()
                ? Stream.of(base)
                : azimuthsDeg.stream()
                        .map(degrees -> new Variant(
                                joined(base.label(), Wording.direction(degrees)),
                                site.with(site.wall(), site.exposure().facing(degrees)),
                                base.tried()));
    }

    private static String joined(String first, String second) {
        return first.isEmpty() ? second : first + ", " + second;
    }
}
