package org.frostwatch.agent.output.format;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Figures;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;

/** The history of {@code --out}: a row for each sample. Where the air is unknown the row has only its time. */
public final class HistoryCsv implements Observer {
    private static final List<String> FIGURES = List.of(
            "damage_max", "utilisation", "ice_pressure_max_pa", "water_kg_m2", "soaked_utilisation", "ice_depth_mm");
    private static final List<String> AT_PROBE =
            List.of("temperature_c_", "humidity_pct_", "water_kg_m3_", "ice_kg_m3_", "damage_");

    private final PrintWriter out;
    private final List<Double> probesMm;
    private final StringBuilder row = new StringBuilder();

    public HistoryCsv(PrintWriter out, List<Double> probesMm) {
        this.out = out;
        this.probesMm = probesMm;
        row.append("time,").append(String.join(",", FIGURES));
        for (double depthMm : probesMm) {
            AT_PROBE.forEach(name ->
                    row.append(',').append(name).append(Numbers.plain(depthMm)).append("mm"));
        }
        endRow();
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
        if (!stretch.reading().isSample()) {
            return;
        }
        Figures figures = assessment.figures();
        row.append(assessment.time());
        cell(figures.damageMax(), 8);
        cell(figures.utilisation(), 6);
        cell(figures.icePressureMaxPa(), 0);
        cell(figures.waterKgM2(), 6);
        cell(figures.soakedUtilisation(), 6);
        cell(assessment.iceDepthMm(), 1);
        for (double depthMm : probesMm) {
            Point point = wall.at(depthMm / 1000);
            cell(point.temperatureC(), 4);
            cell(100 * point.humidity(), 4);
            cell(point.waterKgM3(), 4);
            cell(point.iceKgM3(), 4);
            cell(point.damage(), 8);
        }
        endRow();
    }

    @Override
    public void airUnknown(Reading reading) {
        if (reading.isSample()) {
            row.append(reading.time()).append(",".repeat(FIGURES.size() + AT_PROBE.size() * probesMm.size()));
            endRow();
        }
    }

    /** Whole-number arithmetic, since formatting doubles would take longer than solving. */
    private void cell(double value, int decimals) {
        long scaled = Math.round(value * Math.pow(10, decimals));
        row.append(',')
                .append(scaled == 0 ? "0" : BigDecimal.valueOf(scaled, decimals).toPlainString());
    }

    private void endRow() {
        out.append(row).append('\n');
        row.setLength(0);
    }
}
