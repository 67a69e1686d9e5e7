package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** Finds the spells of damage and the hardest frost, each with the rain that led up to it. */
public final class SpellFinder implements Observer {
    /** Growth after so long a pause is a new spell. */
    private static final Duration PAUSE = Duration.ofDays(2);

    private static final long HOUR_S = 3600;

    private final Duration settling;
    private final List<DamageSpell> spells = new ArrayList<>();
    private final NavigableMap<Long, Double> rainByHour = new TreeMap<>();
    private Instant guessed = Instant.MIN;
    private Instant lastWithoutRain = Instant.MIN;
    private Instant froze = Instant.MIN;
    private boolean frozen;
    private double rainMm;
    private double coldestAirC;
    private @Nullable Assessment previous;
    private @Nullable Assessment beforeSpell;
    private @Nullable FrostLoad hardest;

    public SpellFinder(Duration settling) {
        this.settling = settling;
    }

    /** In order of time. */
    public List<DamageSpell> spells() {
        return List.copyOf(spells);
    }

    /** Absent if ice never loaded the wall. */
    public Optional<FrostLoad> hardest() {
        return Optional.ofNullable(hardest);
    }

    /** How deep the damage goes. A section's worst point may lie between the depths of its profile. */
    public static double reachMm(Assessment now) {
        return Math.max(now.damage().reachMm(), 1000 * now.figures().damageDepthM());
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        if (previous == null || now.basis() == Assessment.Basis.BRIDGE) {
            guessed = now.time();
            frozen = false;
        }
        follow(now, stretch.range(Channel.AIR_TEMPERATURE).getMin());
        if (now.repaired()) {
            beforeSpell = null;
        }
        if (now.basis() == Assessment.Basis.READINGS) {
            if (now.peakUtilisation() > (hardest == null ? 0 : hardest.utilisation())) {
                hardest = frost(now, wall);
            }
            if (previous != null && growth(previous, now) > 0) {
                extendSpell(previous, now, frost(now, wall));
            }
        }
        previous = now;
    }

    private void follow(Assessment now, double airC) {
        long hour = now.time().getEpochSecond() / HOUR_S;
        if (now.drivingRainMm() > 0) {
            rainByHour.merge(hour, now.drivingRainMm(), Double::sum);
        }
        while (!rainByHour.isEmpty() && rainByHour.firstKey() < hour - FrostLoad.RAIN_BEFORE.toHours()) {
            rainByHour.pollFirstEntry();
        }
        if (now.rainSource() == RainSource.NONE) {
            lastWithoutRain = now.time();
        }
        if (frozen) {
            rainMm += now.drivingRainMm();
            coldestAirC = Math.min(coldestAirC, airC);
        } else if (now.iceDepthMm() > 0 || now.peakUtilisation() > 0) {
            froze = now.time();
            rainMm = rainByHour.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            coldestAirC = airC;
        }
        frozen = now.iceDepthMm() > 0;
    }

    private FrostLoad frost(Assessment now, Structure wall) {
        Instant since = froze.equals(Instant.MIN) ? now.time() : froze;
        return new FrostLoad(
                now.time(),
                since,
                rainMm,
                lastWithoutRain.isBefore(since.minus(FrostLoad.RAIN_BEFORE)),
                wall.profile().stream()
                        .filter(point -> point.iceKgM3() > 0)
                        .mapToDouble(Point::saturation)
                        .max()
                        .orElse(0),
                coldestAirC,
                now.peakUtilisation(),
                since.isBefore(guessed.plus(settling)));
    }

    private void extendSpell(Assessment before, Assessment now, FrostLoad frost) {
        Instant from = now.time();
        FrostLoad worst = frost;
        Assessment start = before;
        if (beforeSpell != null
                && spells.get(spells.size() - 1).to().plus(PAUSE).isAfter(now.time())) {
            DamageSpell open = spells.remove(spells.size() - 1);
            from = open.from();
            worst = open.hardest().utilisation() >= frost.utilisation() ? open.hardest() : frost;
            start = beforeSpell;
        }
        spells.add(
                new DamageSpell(from, now.time(), now.figures().damageMax(), growth(start, now), reachMm(now), worst));

        beforeSpell = now.repaired() ? null : start;
    }

    /** Damage can spread inwards while its worst value stands still. */
    private static double growth(Assessment from, Assessment to) {
        if (to.mended().isPresent()) {
            return Math.max(
                    to.damage().growthSince(to.mended().get()),
                    to.figures().damageMax() - to.mended().get().worst());
        }
        double most = to.figures().damageMax() - from.figures().damageMax();
        for (int node = to.damage().damagedNodes() - 1; node >= 0; node--) {
            most = Math.max(most, to.damage().damage(node) - from.damage().damage(node));
        }
        return most;
    }
}
