package org.frostwatch.agent.output.format;

import java.util.List;
import org.frostwatch.agent.model.assess.RecordTotals;
import org.frostwatch.agent.model.assess.RecordTotals.Count;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;

/** The defaults of the site file that shaped a result. */
public final class Defaults {
    private Defaults() {}

    /** Each as "table.key = value". Those that a measurement or a missing input made idle are left out. */
    public static List<String> of(RecordSummary summary) {
        return summary.site().notes().defaults().stream()
                .filter(each -> !isIdle(each.key(), summary))
                .map(each -> each.key() + " = " + each.value())
                .toList();
    }

    private static boolean isIdle(String key, RecordSummary summary) {
        RecordTotals totals = summary.totals();
        Exposure exposure = summary.site().exposure();
        long assessed = totals.get(Count.ASSESSED_MS);
        return switch (key) {
            case "inside.climate", "inside.temperature_c" -> totals.isThroughout(Count.INSIDE_MEASURED_MS);
            case "wall.rain_exposure" ->
                exposure.face().isLevel()
                        || totals.get(Count.NO_RAIN_INPUT_MS) + totals.get(Count.FACE_RAIN_ONLY_MS) == assessed;
            case "wall.assumed_wind_m_s" ->
                !totals.any(Count.NO_WIND_MS)
                        || (exposure.face().skyView().isEmpty() && !totals.any(Count.ASSUMED_WIND_MS));
            case "wall.solar_absorptance", "wall.ground_reflectance" -> totals.get(Count.NO_SUN_MS) == assessed;
            default -> false;
        };
    }
}
