package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.DamageProfile;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Structure;

/** The record by years that run from summer to summer. */
public final class Winters implements Observer {
    /**
     * One year's share of the record. Cycles and damage are what it added to the record's own figures.
     *
     * @param known how much of it the record covers, without long gaps
     * @param rainMm on the face; NaN with no rain input
     */
    public record Winter(
            String name,
            Instant from,
            Instant to,
            Duration known,
            double coldestAirC,
            double rainMm,
            int cycles,
            int criticalCycles,
            double iceDose,
            double peakUtilisation,
            double peakSoakedUtilisation,
            double damageAdded) {}

    private final ZoneId zone;
    private final boolean southern;
    private final List<Winter> winters = new ArrayList<>();
    private Instant yearEnd = Instant.MIN;
    private double doseBefore;
    private Figures before = new Figures(0, 0, 0, 0, 0, 0, 0, 0, 0);

    public Winters(Site site) {
        zone = site.zone();
        southern =
                site.exposure().location().filter(place -> place.latitude() < 0).isPresent();
    }

    public List<Winter> all() {
        return List.copyOf(winters);
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        Figures figures = now.figures();
        if (now.basis() == Assessment.Basis.READINGS) {
            Winter sofar = take(now.time());
            winters.add(new Winter(
                    sofar.name,
                    sofar.from,
                    now.time(),
                    sofar.known.plus(Duration.between(stretch.knownSince().orElseThrow(), now.time())),
                    Aggregation.LOWEST.of(
                            sofar.coldestAirC,
                            stretch.range(Channel.AIR_TEMPERATURE).getMin()),
                    Aggregation.SUM.of(
                            sofar.rainMm, now.rainSource() == RainSource.NONE ? Double.NaN : now.drivingRainMm()),
                    sofar.cycles + figures.freezeThawCycles() - before.freezeThawCycles(),
                    sofar.criticalCycles + figures.criticalCycles() - before.criticalCycles(),
                    sofar.iceDose + now.iceDose() - doseBefore,
                    Math.max(sofar.peakUtilisation, now.peakUtilisation()),
                    Math.max(sofar.peakSoakedUtilisation, figures.soakedUtilisation()),
                    sofar.damageAdded
                            + (figures.damageMax()
                                    - now.mended().map(DamageProfile::worst).orElse(before.damageMax()))));
        }
        before = figures;
        doseBefore = now.iceDose();
    }

    /** Takes the winter of a time off the list, or begins it. */
    private Winter take(Instant time) {
        if (!time.isAfter(yearEnd)) {
            return winters.remove(winters.size() - 1);
        }
        int firstMonth = southern ? 1 : 7;
        int year = time.atZone(zone).minusMonths(firstMonth - 1).getYear();
        yearEnd = LocalDate.of(year + 1, firstMonth, 1).atStartOfDay(zone).toInstant();
        String name = year
                + (southern
                        ? ""
                        : "/" + Integer.toString(100 + (year + 1) % 100).substring(1));
        return new Winter(name, time, time, Duration.ZERO, Double.NaN, Double.NaN, 0, 0, 0, 0, 0, 0);
    }
}
