package org.frostwatch.agent.output.report.calibration;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.monitor.calibration.AspectFit;
import org.frostwatch.agent.monitor.calibration.Calibration;
import org.frostwatch.agent.monitor.calibration.Estimate;
import org.frostwatch.agent.monitor.calibration.ProbeOutcome;
import org.frostwatch.agent.monitor.calibration.StrengthBound;
import org.frostwatch.agent.monitor.calibration.Unknown;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.output.format.SummaryText;
import org.frostwatch.agent.output.report.page.TextTable;

/** What {@code calibrate} prints, for people or as JSON. */
public final class CalibrationText {
    private CalibrationText() {}

    public static String of(Calibration calibration) {
        var account = new CalibrationAccount(calibration);
        var probes = new TextTable<>(calibration.fit().probes())
                .words("Probe", each -> each.probe().words() + ", " + CalibrationAccount.unit(each.probe()))
                .number("Error before", 2, ProbeOutcome::errorBefore)
                .number("After", 2, ProbeOutcome::errorAfter)
                .number("Offset", 2, ProbeOutcome::offset)
                .number("After, less offset", 2, ProbeOutcome::errorLeft);
        var values = new TextTable<>(calibration.fit().estimates())
                .words("Property", each -> Texts.clipped(each.unknown().words(), 60))
                .figure("Guess", each -> CalibrationAccount.value(each.unknown().guess(), 3))
                .figure("Now", each -> CalibrationAccount.value(each.value(), 3))
                .words("", CalibrationAccount::verdict);
        return lines(Stream.concat(Stream.of(account.headline() + ".", ""), account.findings().stream())) + "\n"
                + probes.text() + values.text()
                + lines(Stream.of(
                        account.effect(),
                        CalibrationAccount.CAUTION,
                        "Wrote " + calibration.after().site().source().path() + "."));
    }

    public static String json(Calibration calibration, List<String> warnings) {
        var account = new CalibrationAccount(calibration);
        JsonObject json = Json.pair(
                "site_file",
                calibration.after().site().source().path().toString(),
                "summary",
                account.headline() + ".");
        json.add(
                "findings",
                Json.texts(
                        account.findings().stream().map(CalibrationText::plain).toList()));
        json.add("fits", Json.array(calibration.fit().aspects(), CalibrationText::json));
        json.add("properties", Json.array(calibration.fit().estimates(), CalibrationText::json));
        json.add("probes", Json.array(calibration.fit().probes(), CalibrationText::json));
        json.add("strengths", Json.array(calibration.bounds(), CalibrationText::json));
        json.add("before", json(calibration.before()));
        json.add("after", json(calibration.after()));
        json.add("warnings", Json.texts(warnings));
        return Json.indented(json) + "\n";
    }

    private static JsonObject json(RecordSummary summary) {
        return summary.condition().describe(summary.site()).json(Output.JSON);
    }

    private static JsonObject json(AspectFit fit) {
        JsonObject json =
                Json.pair("of", fit.aspect().key(), "outcome", fit.kind().key());
        json.addProperty("from", fit.from().toString());
        json.addProperty("to", fit.to().toString());
        put(json, "unseen_error_ratio", fit.unseenRatio().orElse(Double.NaN));
        return json;
    }

    private static JsonObject json(Estimate estimate) {
        Unknown unknown = estimate.unknown();
        JsonObject json = Json.pair(
                "key", unknown.property().key(), "outcome", estimate.kind().key());
        json.addProperty("material", unknown.material().isEmpty() ? null : unknown.material());
        json.addProperty("guess", unknown.guess());
        json.addProperty("value", estimate.value());
        put(json, "low", estimate.isFitted() ? estimate.low() : Double.NaN);
        put(json, "high", estimate.isFitted() ? estimate.high() : Double.NaN);
        return json;
    }

    private static JsonObject json(ProbeOutcome probe) {
        JsonObject json = Json.pair("probe", probe.probe().key(), "unit", CalibrationAccount.unit(probe.probe()));
        json.addProperty("fits", probe.fits());
        put(json, "offset", probe.offset());
        put(json, "error_before", probe.errorBefore());
        put(json, "error_after", probe.errorAfter());
        put(
                json,
                "unseen_error_guess",
                probe.unseen().map(ProbeOutcome.Unseen::guess).orElse(Double.NaN));
        put(
                json,
                "unseen_error_fit",
                probe.unseen().map(ProbeOutcome.Unseen::fit).orElse(Double.NaN));
        return json;
    }

    private static JsonObject json(StrengthBound bound) {
        JsonObject json = Json.pair(
                "material", bound.material().name(), "outcome", bound.kind().key());
        put(json, "at_least_pa", bound.sound().map(StrengthBound.Borne::loadPa).orElse(Double.NaN));
        put(json, "under_pa", bound.damaged().map(StrengthBound.Borne::loadPa).orElse(Double.NaN));
        json.addProperty("guess_pa", bound.strengthPa());
        json.addProperty("value_pa", bound.correctedPa().orElse(bound.strengthPa()));
        return json;
    }

    private static void put(JsonObject json, String key, double value) {
        json.addProperty(key, Double.isNaN(value) ? null : Numbers.significant(value, 4));
    }

    private static String lines(Stream<String> sentences) {
        return sentences.map(each -> plain(each) + "\n").collect(Collectors.joining());
    }

    private static String plain(String text) {
        return SummaryText.plain(text).replace('\u00a0', ' ').strip();
    }
}
