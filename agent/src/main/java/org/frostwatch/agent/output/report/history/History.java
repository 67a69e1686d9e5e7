package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.calibration.StrengthBound;
import org.frostwatch.agent.monitor.calibration.StrengthBounds;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Structure;
import org.frostwatch.solver.WallState;
import org.jspecify.annotations.Nullable;

/** All that one wall's report draws on. It must hear the record from its start. */
public final class History implements Observer {
    private static final Duration MAP_EVERY = Duration.ofMinutes(10);

    private final TimeSeries series = new TimeSeries();
    private final DataQuality quality = new DataQuality();
    private final SpellFinder spellFinder;
    private final Winters winters;
    private final DepthMaps maps;
    private final ProbeFits probes;
    private final StrengthBounds strengths;
    private final Observer parts;
    private Instant heardUntil = Instant.MIN;
    private Instant nextMapped = Instant.MIN;
    private double peakUtilisation;
    private double coldestC = Double.POSITIVE_INFINITY;
    private @Nullable SectionSnapshot atPeak;
    private @Nullable Assessment beforeRepair;
    private @Nullable Assessment previous;
    private boolean damageOutlivedRepair;

    /** The whole state of a section at one time. */
    public record SectionSnapshot(Instant time, WallState state) {}

    /** The events are asked for only once solving has begun. */
    public History(Site site, Supplier<List<Event>> events) {
        strengths = new StrengthBounds(site.wall(), events);
        spellFinder = new SpellFinder(site.settling());
        winters = new Winters(site);
        maps = new DepthMaps(series.bins(), site.wall());
        probes = new ProbeFits(series.bins(), site.wall(), site.exposure().surfaceIsFree());
        parts = Observer.all(List.of(series, quality, spellFinder, winters, strengths));
    }

    public TimeSeries series() {
        return series;
    }

    public DataQuality quality() {
        return quality;
    }

    public SpellFinder spellFinder() {
        return spellFinder;
    }

    public Winters winters() {
        return winters;
    }

    public DepthMaps maps() {
        return maps;
    }

    public ProbeFits probes() {
        return probes;
    }

    public List<StrengthBound> strengthBounds() {
        return strengths.finish();
    }

    /** A section at its highest utilisation or, with no ice, its coldest. Absent for a flat wall. */
    public Optional<SectionSnapshot> atPeak() {
        return Optional.ofNullable(atPeak);
    }

    /** The wall just before the last repair that had damage to mend. */
    public Optional<Assessment> beforeRepair() {
        return Optional.ofNullable(beforeRepair);
    }

    public boolean damageOutlivedRepair() {
        return damageOutlivedRepair;
    }

    /** Hears of the events after the last sample, which no stretch holds. */
    public void end(WallCondition condition) {
        condition.latest().ifPresent(this::noteRepair);
    }

    @Override
    public void approaching(Hour hour) {
        strengths.approaching(hour);
    }

    @Override
    public boolean wantsEachSample(Hour hour) {
        return series.wantsEachSample(hour)
                || hour.stretches().stream().anyMatch(stretch -> probes.compares(stretch.reading()));
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        if (!now.time().isAfter(heardUntil)) {
            throw new IllegalStateException("a history heard " + now.time() + " after " + heardUntil);
        }
        heardUntil = now.time();
        parts.assessed(stretch, now, wall);
        // The wall changes too slowly for a wide bin to need each minute of it.
        if (!now.time().isBefore(nextMapped) || series.bins().isNew()) {
            maps.add(wall.profile());
            nextMapped =
                    series.bins().width().filter(width -> width.toHours() > 0).isPresent()
                            ? now.time().plus(MAP_EVERY)
                            : Instant.MIN;
        }
        noteRepair(now);
        previous = now;
        if (now.basis() == Assessment.Basis.READINGS) {
            probes.add(stretch.reading(), wall);
            double utilisation = now.figures().utilisation();
            boolean colder = peakUtilisation == 0 && now.surfaceTemperatureC() < coldestC;
            if (wall instanceof Section && (utilisation > peakUtilisation || colder)) {
                peakUtilisation = utilisation;
                coldestC = now.surfaceTemperatureC();
                atPeak = new SectionSnapshot(now.time(), wall.state());
            }
        }
    }

    @Override
    public void airUnknown(Reading reading) {
        parts.airUnknown(reading);
    }

    private void noteRepair(Assessment now) {
        now.mended().ifPresent(left -> damageOutlivedRepair = left.worst() > 0);
        if (now.repaired()
                && previous != null
                && !previous.repaired()
                && previous.figures().damageMax() > 0) {
            beforeRepair = previous;
        }
    }
}
