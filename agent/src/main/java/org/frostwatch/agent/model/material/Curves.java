package org.frostwatch.agent.model.material;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.frostwatch.agent.core.toml.Row;
import org.frostwatch.solver.material.Curve;

/** Arithmetic on a material's tables. */
final class Curves {
    private static final double WATER_SURFACE_TENSION_N_M = 0.0727;

    /** ρ_l R_v T at 20 °C, which turns suction into humidity in Kelvin's law. */
    private static final double KELVIN_PA = 1000 * 461.5 * 293.15;

    /** Finer pores hold adsorbed films, and coarser ones bear ice as an open void does. */
    private static final double FINEST_M = 1e-9;

    private static final int DECADES = 5;
    private static final int ROWS_PER_DECADE = 3;
    private static final double AIR_VOID_M = 1e-3;
    private static final int SLICES = 2000;

    private Curves() {}

    static Curve linear(List<Row> rows) {
        return Curve.table(column(rows, Row::x), column(rows, Row::y));
    }

    static Curve logarithmic(List<Row> rows) {
        return Curve.logTable(column(rows, Row::x), column(rows, Row::y));
    }

    /** The pore sizes that would hold this water. What suction never fills counts as coarse air voids. */
    static List<Row> poresFrom(Curve waterByHumidity, double porosity) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i <= DECADES * ROWS_PER_DECADE; i++) {
            double radiusM = FINEST_M * StrictMath.pow(10, (double) i / ROWS_PER_DECADE);
            double humidity = StrictMath.exp(-2 * WATER_SURFACE_TENSION_N_M / radiusM / KELVIN_PA);
            rows.add(new Row(radiusM, Math.min(1, waterByHumidity.at(humidity) / (1000 * porosity))));
        }
        rows.add(new Row(AIR_VOID_M, 1));
        return List.copyOf(rows);
    }

    /** The absorption coefficient of a dry sample, by Parlange's approximation A² = ∫ (w_f + w) D dw. */
    static double absorption(List<Row> diffusivityByWater, double freeKgM3) {
        Curve diffusivity = logarithmic(diffusivityByWater);
        double sum = 0;
        for (int i = 0; i < SLICES; i++) {
            double water = freeKgM3 * (i + 0.5) / SLICES;
            sum += (freeKgM3 + water) * diffusivity.at(water) * freeKgM3 / SLICES;
        }
        // Three digits are all that the approximation is worth.
        return BigDecimal.valueOf(Math.sqrt(sum)).round(new MathContext(3)).doubleValue();
    }

    /** A retention curve of the same shape, through other water contents at 80 % and at 100 %. */
    static List<Row> retentionThrough(List<Row> rows, double at80KgM3, double freeKgM3) {
        Curve old = linear(rows);
        double old80 = old.at(0.8);
        double rise = old.at(1) - old80;
        return DoubleStream.concat(rows.stream().mapToDouble(Row::x), DoubleStream.of(0.8, 1))
                .sorted()
                .distinct()
                .mapToObj(humidity -> {
                    if (humidity <= 0.8) {
                        return new Row(humidity, at80KgM3 * (old80 > 0 ? old.at(humidity) / old80 : humidity / 0.8));
                    }
                    double share = rise > 0 ? (old.at(humidity) - old80) / rise : (humidity - 0.8) / 0.2;
                    return new Row(humidity, humidity == 1 ? freeKgM3 : at80KgM3 + (freeKgM3 - at80KgM3) * share);
                })
                .toList();
    }

    static List<Row> scaled(List<Row> rows, double alongX, double alongY) {
        return rows.stream()
                .map(row -> new Row(row.x() * alongX, row.y() * alongY))
                .toList();
    }

    private static double[] column(List<Row> rows, ToDoubleFunction<Row> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }
}
