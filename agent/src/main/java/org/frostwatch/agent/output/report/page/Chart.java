package org.frostwatch.agent.output.report.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.Alert;

/** One picture, as the page's script reads it. */
public final class Chart {
    /** The colours of Okabe and Ito, which colour-blind readers can tell apart. */
    public enum Colour implements Keyed {
        BLUE,
        VERMILION,
        GREEN,
        BLACK,
        ORANGE,
        PURPLE,
        SKY,
        /** The ice of the maps, which is none of theirs. */
        INDIGO
    }

    /** How a line is drawn. */
    public enum Stroke implements Keyed {
        SOLID,
        DASHED,
        /** Drawn across bins that have no value, for a sensor that reports less often. */
        JOINED,
        /** Steps that are filled down to zero, for a total in each bin. */
        FILLED,
        /** A line that is filled down to zero. */
        AREA
    }

    /** A scale of colours whose lightness alone tells the value, on either side of freezing. */
    public enum Palette implements Keyed {
        HEAT,
        WATER,
        ICE,
        DAMAGE
    }

    private static final int LEVELS = 254;

    private final JsonObject json = new JsonObject();
    private final JsonArray series = new JsonArray();
    private final String id;
    private final int decimals;
    private String note = "";

    /** A chart on the page's time axis, until it is given another. */
    public Chart(String id, String title, String unit, int decimals) {
        this.id = id;
        this.decimals = decimals;
        json.addProperty("id", id);
        json.addProperty("title", title);
        json.addProperty("unit", unit);
        json.addProperty("decimals", decimals);
        json.add("series", series);
    }

    /** How to read it, in a sentence below. */
    public Chart note(String text) {
        note = text;
        return this;
    }

    public Chart height(int pixels) {
        json.addProperty("height", pixels);
        return this;
    }

    /** The value axis covers at least this. */
    public Chart spanning(double low, double high) {
        json.add("span", numbers(new double[] {low, high}, 6));
        return this;
    }

    /** A level that matters, drawn across the chart. */
    public Chart rule(double value, String label) {
        json.addProperty("rule", value);
        json.addProperty("ruleLabel", label);
        return this;
    }

    /** Marks alerts of these kinds along the top. */
    public Chart marking(List<Alert.Kind> kinds) {
        json.add("marks", Json.texts(kinds.stream().map(Alert.Kind::key).toList()));
        return this;
    }

    public Chart labellingEvents() {
        json.addProperty("events", true);
        return this;
    }

    /** Puts depth along the bottom in place of time. */
    public Chart byDepth(double[] depthsMm) {
        json.add("depths", numbers(depthsMm, 2));
        return this;
    }

    /** Draws the wall's layers behind a chart by depth, and stretches the first centimetres behind each outer face. */
    public Chart inWall(List<String> names, double[] endsMm, boolean freeStanding) {
        json.add("layers", Json.texts(names));
        json.add("layerEnds", numbers(endsMm, 2));
        json.addProperty("faces", freeStanding ? 2 : 1);
        return this;
    }

    public Chart line(String label, Colour colour, Stroke stroke, double[] values) {
        JsonObject line = Json.pair("label", label, "colour", colour.key());
        line.addProperty("stroke", stroke.key());
        line.add("values", numbers(values, decimals));
        series.add(line);
        return this;
    }

    /** The range between two courses. It is outlined if its edges are values of their own. */
    public Chart band(String label, Colour colour, boolean outlined, double[] low, double[] high) {
        line(label, colour, Stroke.SOLID, high);
        if (!Arrays.equals(low, high)) {
            JsonObject band = series.get(series.size() - 1).getAsJsonObject();
            band.add("low", numbers(low, decimals));
            band.addProperty("outlined", outlined);
        }
        return this;
    }

    /** Values by band of depth and then by bin. The bands lie evenly in the square root of depth. */
    public Chart map(Palette palette, double[] values, int bands, double depthMm) {
        json.addProperty("bands", bands);
        json.addProperty("depth", depthMm);
        return cells(palette, values);
    }

    /** A part of a section, with a value for each cell of the raster. */
    public Chart field(Palette palette, Raster raster, double[] values) {
        double[] millimetres = {1000 * raster.leftM(), 1000 * raster.bottomM(), 1000 * raster.cellM()};
        json.add("raster", numbers(millimetres, 6));
        json.addProperty("columns", raster.columns());
        return cells(palette, values);
    }

    /** The place where the script draws it. */
    Html figure() {
        return Html.of("figure#chart-" + id, Html.note(note));
    }

    JsonObject json() {
        return json;
    }

    static JsonArray numbers(double[] values, int decimals) {
        var array = new JsonArray(values.length);
        for (double value : values) {
            double rounded = Numbers.round(value, decimals);
            if (!Double.isFinite(rounded)) {
                array.add(JsonNull.INSTANCE);
            } else if (rounded % 1 == 0) {
                array.add((long) rounded);
            } else {
                array.add(rounded);
            }
        }
        return array;
    }

    /** A byte for each cell, with 0 for none. Rounding is away from zero, so a trace of ice or frost still shows. */
    private Chart cells(Palette palette, double[] values) {
        DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0))
                .filter(Double::isFinite)
                .summaryStatistics();
        double step = range.getMax() > range.getMin()
                ? (range.getMax() - range.getMin()) / (range.getMin() < 0 ? LEVELS - 2 : LEVELS)
                : 1;
        int zero = 1 + level(-range.getMin(), step);
        byte[] cells = new byte[values.length];
        for (int i = 0; i < cells.length; i++) {
            int away = level(Math.abs(values[i]), step);
            cells[i] = (byte) (Double.isFinite(values[i]) ? zero + (values[i] < 0 ? -away : away) : 0);
        }
        json.addProperty("palette", palette.key());
        json.add("range", numbers(new double[] {range.getMin(), range.getMax()}, 6));
        json.addProperty("zero", zero);
        json.addProperty("step", step);
        json.addProperty("cells", Base64.getEncoder().encodeToString(cells).replace("=", ""));
        return this;
    }

    private static int level(double size, double step) {
        return size > 0 ? Math.max(1, (int) Math.round(size / step)) : 0;
    }
}
