package org.frostwatch.agent.monitor.calibration;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.reading.Strikes;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.assess.Passage;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.probe.ProbeScale;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The weather and the probes of the time that is fitted, gathered while the guessed wall is solved. The loads are then
 * ready for any number of other walls.
 */
final class ProbeRecord implements Observer {
    /** The newest probes are fitted. These two bound the time and the memory that it takes. */
    private static final Duration LONGEST = Duration.ofDays(730);

    private static final Duration RUN_UP = Duration.ofDays(365);

    private final Site site;
    private final Instant probesFrom;
    private final Instant probesUntil;
    private final List<List<Passage>> hours = new ArrayList<>();
    private final Map<Probe, ProbeValues> probes = new TreeMap<>(Probe.IN_ORDER);
    private final Set<Probe> newest = new HashSet<>();
    private final Map<Aspect, Instant> settled = new EnumMap<>(Aspect.class);
    private final Set<Probe> outside = new TreeSet<>(Probe.IN_ORDER);
    private final List<String> leftOut = new ArrayList<>();
    private final boolean rainy;
    private List<ProbeSeries> series = List.of();
    private @Nullable Structure wall;
    private boolean cut;

    /** Goes through the readings once, to find when the probes end. */
    ProbeRecord(Site site, Archive archive, Set<Channel> channels) {
        this.site = site;
        rainy = channels.contains(Channel.RAIN) || channels.contains(Channel.DRIVING_RAIN);
        var strikes = new Strikes(archive.events());
        Instant first = Instant.MAX;
        Instant last = Instant.MIN;
        for (Reading reading : archive.readings()) {
            if (!valuesIn(strikes.applyTo(reading)).isEmpty()) {
                first = first.equals(Instant.MAX) ? reading.time() : first;
                last = reading.time();
            }
        }
        probesUntil = last;
        probesFrom = first.isAfter(last) ? first : Collections.max(List.of(first, last.minus(LONGEST)));
    }

    boolean hasProbes() {
        return !probesFrom.isAfter(probesUntil);
    }

    boolean hasRain() {
        return rainy;
    }

    /** Whether the walls that are tried start where the record does. */
    boolean beginsWithWeather() {
        return !cut;
    }

    Instant to() {
        return probesUntil;
    }

    List<List<Passage>> hours() {
        return hours;
    }

    List<ProbeSeries> series() {
        return series;
    }

    /** The probes that are not used, each in a sentence. */
    List<String> leftOut() {
        return leftOut;
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment assessment, Structure now) {
        wall = now;
    }

    @Override
    public void approaching(Hour hour) {
        newest.clear();
        if (hour.legs().isEmpty() || !hasProbes() || hour.legs().get(0).from().isAfter(probesUntil)) {
            return;
        }
        Instant from = hour.legs().get(0).from();
        Instant to = hour.lastLeg().orElseThrow().to();
        if (to.isBefore(probesFrom.minus(RUN_UP))) {
            cut = true;
            return;
        }
        if (hours.isEmpty()) {
            // The moisture at the start is fitted, but the temperature has to be forgotten.
            settled.put(Aspect.MOISTURE, from);
            settled.put(Aspect.TEMPERATURE, from.plus(Aspect.TEMPERATURE.memory));
        }
        hour.legs().forEach(this::noteUnknownWeather);
        hours.add(hour.legs());
        if (wall != null && hours.size() > 1 && !to.isBefore(probesFrom)) {
            addValues(hour, from, to, wall);
        }
    }

    @Override
    public void missingRain() {
        for (Probe probe : newest) {
            List<ProbeValues.Sighting> all = requireNonNull(probes.get(probe)).sightings;
            if (rainy && !probe.isWallTemperature()) {
                all.set(all.size() - 1, all.get(all.size() - 1).inUnknownWeather());
            }
        }
    }

    /** Chooses the probes that can be fitted, once the record has been heard. It refuses a dead one. */
    void finish() {
        outside.forEach(probe -> leftOut.add(probe.key() + " lies deeper than the wall is thick."));
        List<ProbeSeries> usable = new ArrayList<>();
        for (ProbeValues values : probes.values()) {
            String key = values.scale.probe().key();
            values.deadSpell(site.zone()).ifPresent(spell -> {
                throw new BadInputException(key + " " + spell + ", so it is taken for dead, and a fit would believe it."
                        + " Leave it out with `--column " + key
                        + "=none`, or take that time out with `frostwatch strike`.");
            });
            shortcoming(values)
                    .ifPresentOrElse(text -> leftOut.add(key + text), () -> usable.add(new ProbeSeries(values)));
        }
        series = List.copyOf(usable);
        probes.clear();
    }

    private Optional<String> shortcoming(ProbeValues values) {
        long days = values.comparableDays();
        if (values.isSpot()) {
            long earliestS = hours.get(0)
                    .get(0)
                    .from()
                    .plus(Duration.ofDays(ProbeValues.LEAST_DAYS))
                    .getEpochSecond();
            values.sightings.replaceAll(each -> each.timeS() < earliestS ? each.inUnknownWeather() : each);
            return Optional.of(" has no value after " + ProbeValues.LEAST_DAYS
                            + " days of known weather, so the record is too short for it.")
                    .filter(unused -> values.comparableDays() == 0);
        }
        if (days < ProbeValues.LEAST_DAYS) {
            return Optional.of(" is too short: it can be compared with the model on " + Numbers.count(days, "day")
                    + ", and a fit needs " + ProbeValues.LEAST_DAYS + ".");
        }
        return Optional.of(" shows nothing but noise, and may be dead.").filter(unused -> values.isOnlyNoise());
    }

    private void noteUnknownWeather(Passage leg) {
        Duration length = Duration.between(leg.from(), leg.to());
        for (Aspect aspect : Aspect.values()) {
            if (leg.basis() == Assessment.Basis.BRIDGE
                    || (aspect == Aspect.MOISTURE && rainy && leg.rainSource() == RainSource.NONE)) {
                // Each unknown hour costs one more, up to the wall's memory.
                Instant until = Collections.max(List.of(requireNonNull(settled.get(aspect)), leg.from()))
                        .plus(length.multipliedBy(2));
                settled.put(aspect, Collections.min(List.of(until, leg.to().plus(aspect.memory))));
            }
        }
    }

    private void addValues(Hour hour, Instant from, Instant to, Structure guessed) {
        for (int i = hour.stretches().size() - 1; i >= 0; i--) {
            Reading reading = hour.stretches().get(i).reading();
            if (reading.time().isBefore(from) || reading.time().isAfter(to)) {
                continue;
            }
            for (Probe.Value value : valuesIn(reading)) {
                Probe probe = value.probe();
                if (!ProbeScale.liesIn(probe, guessed)) {
                    outside.add(probe);
                } else if ((probes.size() < ProbeScale.MOST_PROBES || probes.containsKey(probe)) && newest.add(probe)) {
                    add(
                            value,
                            reading.time(),
                            Numbers.share((double) reading.time().toEpochMilli(), (double) from.toEpochMilli(), (double)
                                    to.toEpochMilli()),
                            guessed);
                }
            }
        }
    }

    private void add(Probe.Value value, Instant time, double share, Structure guessed) {
        ProbeValues values = probes.computeIfAbsent(
                value.probe(), probe -> new ProbeValues(ProbeScale.of(probe, site.wall(), guessed, probesUntil)));
        Point point = values.scale.pointIn(guessed);
        values.sightings.add(new ProbeValues.Sighting(
                time.getEpochSecond(),
                hours.size() - 1,
                (float) share,
                (float) value.value(),
                (float) values.scale.modelled(point),
                (float) point.temperatureC(),
                time.isAfter(settled.get(Aspect.of(value.probe())))));
    }

    private List<Probe.Value> valuesIn(Reading reading) {
        return ProbeScale.valuesIn(reading, site.exposure().surfaceIsFree());
    }
}
