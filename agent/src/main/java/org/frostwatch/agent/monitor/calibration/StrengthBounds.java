package org.frostwatch.agent.monitor.calibration;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.material.MaterialSpec;
import org.frostwatch.agent.model.material.Property;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Part;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** Notes the load that a wall had borne at each inspection. It must hear the whole record. */
public final class StrengthBounds implements Observer {
    private final WallSpec spec;
    private final Supplier<List<Event>> source;
    private final Map<MaterialSpec, StrengthBound> bounds = new LinkedHashMap<>();
    private @Nullable List<Event> events;
    private int passed;
    private @Nullable Structure wall;
    private Instant time = Instant.MIN;
    private boolean knewRain;
    private boolean repaired;

    /** The peak utilisation since the last repair. */
    private double sinceRepair;

    /** The events are asked for only once solving has begun. */
    public StrengthBounds(WallSpec spec, Supplier<List<Event>> events) {
        this.spec = spec;
        source = events;
    }

    @Override
    public void approaching(Hour hour) {
        hour.lastLeg().ifPresent(leg -> noteUntil(leg.to()));
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure solved) {
        wall = solved;
        boolean mended = events != null
                && now.repaired()
                && repairs(events).anyMatch(each -> each.isAfter(time) && !each.isAfter(now.time()));
        repaired |= mended;
        sinceRepair = mended ? 0 : Math.max(sinceRepair, now.peakUtilisation());
        time = now.time();
        knewRain |= now.rainSource() != RainSource.NONE;
    }

    /** For each material that a finding says something of. */
    public List<StrengthBound> finish() {
        noteUntil(Instant.MAX);
        return List.copyOf(bounds.values());
    }

    /** The wall stands at the start of the hour, so that a repair on the heels of a finding does not hide its cause. */
    private void noteUntil(Instant end) {
        events = events == null ? source.get() : events;
        for (; passed < events.size() && !events.get(passed).time().isAfter(end); passed++) {
            Event event = events.get(passed);
            if (event.kind().isFinding() && wall != null && !isOfMendedWall(event, events)) {
                note(event, wall.parts());
            }
        }
    }

    private static Stream<Instant> repairs(List<Event> all) {
        return all.stream().filter(each -> each.kind() == Event.Kind.REPAIR).map(Event::time);
    }

    private boolean isOfMendedWall(Event finding, List<Event> all) {
        Instant until = finding.kind() == Event.Kind.FOUND_SOUND
                ? finding.time()
                : finding.time().minusMillis(1);
        return Stream.concat(repairs(all), spec.renewals().stream().map(WallSpec.Renewal::at))
                .anyMatch(mended -> mended.isAfter(time) && !mended.isAfter(until));
    }

    /**
     * All of a sound wall has held. In a damaged one, the part that was nearest to its strength is taken to have
     * failed. The parts keep their peaks through a repair, so after one only that part's load is known.
     */
    private void note(Event finding, List<Part> parts) {
        boolean sound = finding.kind() == Event.Kind.FOUND_SOUND;
        Part worst = Collections.max(parts, Comparator.comparingDouble(Part::peakUtilisation));
        for (Part part : sound && !repaired ? parts : List.of(worst)) {
            double loadPa = loadPa(part);
            if (sound ? loadPa > 0 : knewRain) {
                MaterialSpec material = spec.materialOf(part.name(), time);
                var borne = new StrengthBound.Borne(finding.time(), loadPa);
                StrengthBound old =
                        bounds.getOrDefault(material, new StrengthBound(material, Optional.empty(), Optional.empty()));
                bounds.put(material, sound ? old.foundSound(borne) : old.foundDamaged(borne));
            }
        }
    }

    /** The strength that a part needed. The solver's own figure for that holds for a flat wall alone. */
    private double loadPa(Part part) {
        double peakPa = spec.isFlat()
                ? part.strengthNeededPa()
                : part.peakUtilisation() * spec.materialOf(part.name(), time).get(Property.TENSILE_STRENGTH);
        return repaired && sinceRepair < part.peakUtilisation()
                ? peakPa * sinceRepair / part.peakUtilisation()
                : peakPa;
    }
}
