package org.frostwatch.agent.output.report;

import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.output.report.history.SeriesKind;
import org.frostwatch.agent.output.report.history.TimeSeries;
import org.frostwatch.agent.output.report.page.Chart;
import org.frostwatch.agent.output.report.page.Chart.Colour;
import org.frostwatch.agent.output.report.page.Chart.Stroke;

/** The charts in time that a report, a comparison and the live page share. */
public record CourseCharts(TimeSeries series) {
    public static Chart iceLoad(String title) {
        return new Chart("utilisation", title, "% of strength", 0).spanning(0, 110);
    }

    public static Chart worstDamage() {
        return new Chart("damage", "Damage at the worst depth", "0 to 1", 3).spanning(0, 0.05);
    }

    public Chart air() {
        return new Chart("temperature", "Temperature", "°C", 1)
                .rule(0, "")
                .band("air", Colour.ORANGE, true, series.of(SeriesKind.AIR_LOW), series.of(SeriesKind.AIR_HIGH));
    }

    public Chart temperature() {
        String label = "wall surface" + (series.bins().width().isPresent() ? ", lowest" : "");
        return air().line(label, Colour.BLUE, Stroke.SOLID, series.of(SeriesKind.SURFACE_LOW));
    }

    public Chart humidity() {
        double[] low = series.of(SeriesKind.HUMIDITY_LOW);
        return new Chart("humidity", "Relative humidity", "%", 0)
                .spanning(50, 100)
                .height(100)
                .band("air", Colour.GREEN, true, low, series.of(SeriesKind.HUMIDITY_HIGH));
    }

    /** None if nothing ever told it. */
    public Optional<Chart> rain() {
        String per =
                series.bins().width().map(width -> " in " + Times.span(width)).orElse(" since the sample before");
        return Optional.of(new Chart("rain", "Driving rain on the face", "mm", 2)
                        .spanning(0, 1)
                        .height(110)
                        .line("rain" + per, Colour.BLUE, Stroke.FILLED, series.of(SeriesKind.RAIN)))
                .filter(unused -> series.has(SeriesKind.RAIN));
    }

    public Chart utilisation(boolean withSoaked) {
        var chart = iceLoad("Ice load")
                .height(190)
                .rule(100, "strength")
                .marking(List.of(Alert.Kind.FROST_FORECAST, Alert.Kind.CRITICAL_FREEZE, Alert.Kind.FROST_IF_WET));
        if (series.has(SeriesKind.SPREAD_UTILISATION_HIGH)) {
            chart.band(
                    "varied walls",
                    Colour.SKY,
                    false,
                    series.percent(SeriesKind.SPREAD_UTILISATION_LOW),
                    series.percent(SeriesKind.SPREAD_UTILISATION_HIGH));
        }
        if (withSoaked) {
            chart.line("if soaked", Colour.PURPLE, Stroke.DASHED, series.percent(SeriesKind.SOAKED_UTILISATION));
        }
        return chart.line("this wall", Colour.BLUE, Stroke.SOLID, series.percent(SeriesKind.UTILISATION));
    }

    public Chart damage() {
        var chart = worstDamage()
                .height(160)
                .marking(List.of(Alert.Kind.FROST_DAMAGE, Alert.Kind.SENSOR_FAULT))
                .labellingEvents();
        if (series.has(SeriesKind.SPREAD_DAMAGE_HIGH)) {
            chart.band(
                            "varied walls",
                            Colour.ORANGE,
                            false,
                            series.of(SeriesKind.SPREAD_DAMAGE_LOW),
                            series.of(SeriesKind.SPREAD_DAMAGE_HIGH))
                    .note("The bands span the ensemble's walls: a spread under assumptions, not a probability.");
        }
        return chart.line("this wall", Colour.VERMILION, Stroke.SOLID, series.of(SeriesKind.DAMAGE));
    }
}
