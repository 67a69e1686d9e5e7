package org.frostwatch.agent.input.logfile.value;

import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.logfile.series.TimedRows;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LineFaults;
import org.jspecify.annotations.Nullable;

/** Converts the numbers of one series, in order of time. */
final class SeriesConverter {
    private final Series series;
    private final Unit unit;
    private final double[] givenCodes;
    private final boolean isConverted;
    private final boolean exact;
    private final boolean marksTraces;
    private final double intervalS;
    private final LineFaults codes = new LineFaults();
    private @Nullable RainAmounts rain;

    SeriesConverter(Series series, Unit unit, TableConverter.ConversionOptions options) {
        this.series = series;
        this.unit = unit;
        givenCodes = options.missing().stream().mapToDouble(Double::doubleValue).toArray();
        isConverted = unit != series.role().quantity().unit();
        exact = options.exact();
        marksTraces = series.role().quantity() == Quantity.RAIN
                && series.field().words().has(" trace ");
        intervalS = series.usualMs() > 0 ? (double) series.usualMs() / 1000 : 3600;
    }

    Series series() {
        return series;
    }

    void countRainAs(RainAmounts amounts) {
        rain = amounts;
    }

    /** In the channel's unit, or NaN for a code. Rain is still as it was counted. */
    double plain(double written) {
        if (exact) {
            return written;
        }
        for (double code : givenCodes) {
            if (written == code) {
                return Double.NaN;
            }
        }
        double value = marksTraces && written == -1 ? 0 : converted(written);
        return series.role().quantity().isAbsurd(value) && MissingCodes.looksLikeCode(written) ? Double.NaN : value;
    }

    private double converted(double written) {
        return isConverted ? Numbers.tidy(unit.convert(written) / (unit.isEnergy() ? intervalS : 1)) : written;
    }

    double next(long[] row) {
        double written = series.in(row);
        if (Double.isNaN(written)) {
            return written;
        }
        double value = plain(written);
        if (Double.isNaN(value)) {
            codes.add(
                    (int) row[TimedRows.LINE],
                    codes.isListing() ? series.name() + " has the code " + Numbers.plain(written) : "");
            return value;
        }
        return rain == null ? value : rain.next(row[TimedRows.TIME], value);
    }

    /** How the numbers were read, in a few words. */
    String method() {
        if (rain != null && (rain.isRunning() || rain.isScaled())) {
            return unit.symbol() + (rain.isRunning() ? ", a running total" : ", a rate");
        }
        return unit.symbol() + (unit.isEnergy() ? " in " + Numbers.plain(intervalS) + " s" : "");
    }

    void report(FileNotes findings) {
        if (!series.role().isHelper()) {
            codes.report("value", "taken as missing", findings);
        }
        if (rain != null && rain.isRunning()) {
            findings.warn(series.name() + " is read as a running total, and each row gets what it has gained"
                    + (rain.lostMm() > 0
                            ? "; " + Numbers.fixed(rain.lostMm(), 1) + " mm gained in long gaps are left out"
                            : "")
                    + ". Otherwise give --rain interval");
        } else if (rain != null && rain.isScaled()) {
            findings.warn(series.name() + " is a rate, or a sum over another time than that between its rows. Each"
                    + " row's rain is estimated from it. Otherwise give --rain interval");
        }
    }
}
