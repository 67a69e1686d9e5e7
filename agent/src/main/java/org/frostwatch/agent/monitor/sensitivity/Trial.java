package org.frostwatch.agent.monitor.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.Assessor;
import org.frostwatch.agent.model.assess.Course;
import org.frostwatch.agent.model.load.Behind;
import org.frostwatch.agent.model.load.Behind.Climate;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.load.LoadFactors;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteSources;

/**
 * The wall with one guess at an end of its plausible range. The ranges are judgement.
 *
 * @param value that end, in words
 * @param harsh whether it is the end that usually harms a wall more
 * @param course its own, if its faces meet another climate than the site file's
 */
record Trial(Guess guess, String value, boolean harsh, Supplier<Assessor> wall, Optional<Course> course) {
    private Trial(Guess guess, String value, boolean harsh, Supplier<Assessor> wall) {
        this(guess, value, harsh, wall, Optional.empty());
    }

    private static final double EXPOSURE_FACTOR = 3;

    /** For a value that was measured on this wall, and for any other. */
    private static final double MEASURED_FACTOR = 1.25;

    private static final double GUESSED_FACTOR = 2;

    private static final double DRY_PCT = 80;
    private static final double WET_PCT = 99;

    /** Leaves out the guesses that cannot matter with these channels. */
    static List<Trial> all(Site site, Set<Channel> channels) {
        WallSpec wall = site.wall();
        Exposure exposure = site.exposure();
        List<Trial> trials = new ArrayList<>();
        if (exposure.drivesRain(channels)) {
            exposures(site, trials);
        }
        if (!channels.contains(Channel.INSIDE_TEMPERATURE) && wall.shape().hasInside()) {
            climates(wall, exposure, trials);
        }
        materials(site, Guess.STRENGTH, trials);
        if (channels.contains(Channel.RAIN) || channels.contains(Channel.DRIVING_RAIN)) {
            materials(site, Guess.ABSORPTION, trials);
            for (double pct : List.of(DRY_PCT, WET_PCT)) {
                if (pct == DRY_PCT ? wall.initialHumidityPct() > pct : wall.initialHumidityPct() < pct) {
                    trials.add(new Trial(
                            Guess.INITIAL_WATER,
                            Numbers.plain(pct) + " % humidity",
                            pct == WET_PCT,
                            () -> new Assessor(wall.with(wall.freeStanding(), pct))));
                }
            }
        }
        return trials;
    }

    /** Two of the spreads that calibration left, if it has set a number. */
    private static double fittedFactor(double spread) {
        return Numbers.round(Math.max(MEASURED_FACTOR, StrictMath.exp(2 * spread)), 2);
    }

    private static void exposures(Site site, List<Trial> trials) {
        WallSpec wall = site.wall();
        double own = site.exposure().rainExposure();
        double factor = site.sources().isMeasured(SiteSources.EXPOSURE)
                ? MEASURED_FACTOR
                : site.sources().fitted(SiteSources.EXPOSURE).isPresent()
                        ? fittedFactor(site.ensemble().rainExposureSpread())
                        : EXPOSURE_FACTOR;
        // More than all of the free driving rain is plausible only where the site file says as much.
        double most = Math.min(factor * own, Math.max(1, MEASURED_FACTOR * own));
        for (double share : own == 0 ? List.<Double>of() : List.of(own / factor, most)) {
            trials.add(new Trial(
                    Guess.EXPOSURE,
                    Numbers.plain(Numbers.round(share, share < 0.1 ? 3 : 2)),
                    share > own,
                    () -> new Assessor(wall, LoadFactors.NONE.timesRain(share / own), MaterialSpec::toMaterial)));
        }
    }

    private static void climates(WallSpec wall, Exposure exposure, List<Trial> trials) {
        Behind behind = exposure.behind();
        Climate coldest = behind.isUnsaid() && !wall.shape().hasSide() ? Climate.OUTDOORS : Climate.UNHEATED;
        List<Climate> others = switch (behind.climate()) {
            case CONSTANT -> List.of(Climate.HEATED, coldest);
            case UNHEATED, HEATED -> List.of(Climate.CONSTANT);
            case OUTDOORS -> List.of();
        };
        for (Climate climate : others) {
            Exposure other = exposure.with(climate);
            WallSpec spec = wall.with(climate == Climate.OUTDOORS, wall.initialHumidityPct());
            trials.add(new Trial(
                    Guess.BEHIND,
                    other.behind().describe(),
                    climate == coldest || behind.climate() == Climate.HEATED,
                    () -> new Assessor(spec),
                    Optional.of(new Course(spec, other))));
        }
    }

    /** All materials move together, each by its own factor. */
    private static void materials(Site site, Guess guess, List<Trial> trials) {
        WallSpec wall = site.wall();
        boolean strength = guess == Guess.STRENGTH;
        ToDoubleFunction<MaterialSpec> spread =
                material -> material.source(strength ? Property.TENSILE_STRENGTH : Property.ABSORPTION)
                                .isMeasuredHere()
                        ? MEASURED_FACTOR
                        : !strength && material.source(Property.ABSORPTION).isFitted()
                                ? fittedFactor(site.ensemble().absorptionSpread())
                                : GUESSED_FACTOR;
        for (int power : List.of(-1, 1)) {
            ToDoubleFunction<MaterialSpec> factor = material -> Math.pow(spread.applyAsDouble(material), power);
            String value = wall.materials().stream()
                    .map(material -> "× " + Numbers.plain(factor.applyAsDouble(material)))
                    .distinct()
                    .collect(Collectors.joining(" or "));
            trials.add(new Trial(
                    guess,
                    value,
                    strength == (power < 0),
                    () -> new Assessor(
                            wall,
                            LoadFactors.NONE,
                            material -> strength
                                    ? material.toMaterial(factor.applyAsDouble(material), 1)
                                    : material.toMaterial(1, factor.applyAsDouble(material)))));
        }
    }
}
