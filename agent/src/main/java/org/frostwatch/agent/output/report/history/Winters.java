package org.frostwatch.agent.output.report.history;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.load.RainSource;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Structure;

/** The record by years that run from summer to summer. */
public final class Winters implements Observer {
    /** One year's share of the record. Cycles and damage are what it added to the record's own figures. */
    public static final class Winter {
        private final String name;
        private final Instant from;
        private final Instant yearEnd;
        private Instant to;
        private long knownMs;
        private double coldestAirC = Double.NaN;
        private double rainMm = Double.NaN;
        private int cycles;
        private int criticalCycles;
        private double peakUtilisation;
        private double peakSoakedUtilisation;
        private double damageAdded;

        private Winter(String name, Instant from, Instant yearEnd) {
            this.name = name;
            this.from = from;
            this.yearEnd = yearEnd;
            to = from;
        }

        public String name() {
            return name;
        }

        public Instant from() {
            return from;
        }

        public Instant to() {
            return to;
        }

        /** How much of it the record covers, without long gaps. */
        public Duration known() {
            return Duration.ofMillis(knownMs);
        }

        public double coldestAirC() {
            return coldestAirC;
        }

        /** On the face; NaN with no rain input. */
        public double rainMm() {
            return rainMm;
        }

        public int cycles() {
            return cycles;
        }

        public int criticalCycles() {
            return criticalCycles;
        }

        public double peakUtilisation() {
            return peakUtilisation;
        }

        public double peakSoakedUtilisation() {
            return peakSoakedUtilisation;
        }

        public double damageAdded() {
            return damageAdded;
        }
    }

    private final ZoneId zone;
    private final boolean southern;
    private final List<Winter> winters = new ArrayList<>();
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
        if (now.basis() == Assessment.Basis.READINGS && stretch instanceof WeatherStretch.Known known) {
            Winter winter = at(now.time());
            winter.to = now.time();
            winter.knownMs += now.time().toEpochMilli() - known.from().time().toEpochMilli();
            winter.coldestAirC =
                    Aggregation.LOWEST.of(winter.coldestAirC, known.to().value(Channel.AIR_TEMPERATURE));
            if (now.rainSource() != RainSource.NONE) {
                winter.rainMm = Aggregation.SUM.of(winter.rainMm, now.drivingRainMm());
            }
            winter.cycles += figures.freezeThawCycles() - before.freezeThawCycles();
            winter.criticalCycles += figures.criticalCycles() - before.criticalCycles();
            winter.peakUtilisation = Math.max(winter.peakUtilisation, now.peakUtilisation());
            winter.peakSoakedUtilisation = Math.max(winter.peakSoakedUtilisation, figures.soakedUtilisation());
            winter.damageAdded += figures.damageMax() - (now.repaired() ? 0 : before.damageMax());
        }
        before = figures;
    }

    private Winter at(Instant time) {
        if (winters.isEmpty() || time.isAfter(winters.get(winters.size() - 1).yearEnd)) {
            int firstMonth = southern ? 1 : 7;
            int year = time.atZone(zone).minusMonths(firstMonth - 1).getYear();
            winters.add(new Winter(
                    southern
                            ? Integer.toString(year)
                            : year + "/"
                                    + Integer.toString(100 + (year + 1) % 100).substring(1),
                    time,
                    LocalDate.of(year + 1, firstMonth, 1).atStartOfDay(zone).toInstant()));
        }
        return winters.get(winters.size() - 1);
    }
}
