package org.frostwatch.agent.output.format;

import com.google.gson.JsonPrimitive;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.figure.Scope;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Csv;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.solver.Point;
import org.frostwatch.solver.Structure;

/** The history of {@code --out}: a row for each sample. Where the air is unknown the row has only its time. */
public final class HistoryCsv implements Observer {
    private record OutColumn(Figure figure, String depthMm) {}

    private final CsvWriter csv;
    private final Map<String, Double> probesM = new LinkedHashMap<>();
    private final List<OutColumn> columns = new ArrayList<>();

    public HistoryCsv(Writer out, List<Double> probesMm) {
        csv = Csv.to(out);
        probesMm.forEach(depthMm -> probesM.put(Numbers.plain(depthMm), depthMm / 1000));
        addColumns("");
        probesM.keySet().forEach(this::addColumns);
        // It comes last, so that scripts which count the columns before it keep working.
        columns.add(new OutColumn(Figure.ICE_DOSE, ""));
        csv.writeRecord(columns.stream()
                .map(column -> column.figure.key(column.depthMm))
                .toList());
    }

    @Override
    public boolean wantsEachSample(Hour hour) {
        return true;
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
        if (stretch.reading().isSample()) {
            FigureValues values = assessment.describe();
            probesM.forEach((depthMm, depthM) -> {
                Point point = wall.at(depthM);
                values.about(depthMm)
                        .put(Figure.TEMPERATURE_AT, point.temperatureC())
                        .put(Figure.HUMIDITY_AT, 100 * point.humidity())
                        .put(Figure.WATER_AT, point.waterKgM3())
                        .put(Figure.ICE_AT, point.iceKgM3())
                        .put(Figure.DAMAGE_AT, point.damage());
            });
            write(values);
        }
    }

    @Override
    public void airUnknown(Reading reading) {
        if (reading.isSample()) {
            write(new FigureValues().put(Figure.TIME, Optional.of(reading.time())));
        }
    }

    private void addColumns(String depthMm) {
        Figure.of(Output.OUT)
                .filter(figure -> (figure.scope() == Scope.DEPTH) != depthMm.isEmpty() && figure != Figure.ICE_DOSE)
                .forEach(figure -> columns.add(new OutColumn(figure, depthMm)));
    }

    private void write(FigureValues values) {
        List<String> cells = new ArrayList<>(columns.size());
        for (OutColumn column : columns) {
            JsonPrimitive value =
                    values.about(column.depthMm).get(column.figure).orElse(null);
            cells.add(value == null ? "" : cell(value, column.figure.format().outDecimals()));
        }
        csv.writeRecord(cells);
    }

    /** Whole-number arithmetic, since formatting doubles would take longer than solving. */
    private static String cell(JsonPrimitive value, int decimals) {
        if (!value.isNumber()) {
            return value.getAsString();
        }
        long scaled = Math.round(value.getAsDouble() * Math.pow(10, decimals));
        return scaled == 0 ? "0" : BigDecimal.valueOf(scaled, decimals).toPlainString();
    }
}
