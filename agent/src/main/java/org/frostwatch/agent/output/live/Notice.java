package org.frostwatch.agent.output.live;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;

/** An alert as a page shows it. Its kind may be one that only a later release knows. */
public record Notice(String id, Instant time, String kind, Alert.Severity severity, String message) {
    private static final int LONGEST_MESSAGE = 500;

    public static Notice of(Alert alert) {
        return new Notice(
                alert.id(),
                alert.time(),
                alert.kind().key(),
                alert.severity(),
                Texts.clipped(alert.message(), LONGEST_MESSAGE));
    }

    /** One from the broker, if it has a time and a kind. */
    public static Optional<Notice> read(JsonElement json) {
        if (!(json instanceof JsonObject fields) || text(fields, "kind", 40).isEmpty()) {
            return Optional.empty();
        }
        return PublishedState.instant(text(fields, "time", 40))
                .map(time -> new Notice(
                        text(fields, "id", 200),
                        time,
                        text(fields, "kind", 40),
                        Keyed.find(Alert.Severity.class, text(fields, "severity", 40))
                                .orElse(Alert.Severity.WARNING),
                        text(fields, "message", LONGEST_MESSAGE)));
    }

    Html heading(Wording words) {
        return Html.join(Html.of("span." + severity.key(), kind), Html.text(" · " + words.minute(time)));
    }

    static Html list(List<Notice> notices, Wording words) {
        return Html.of(
                "ul.notices",
                Html.each(
                        notices,
                        each -> Html.of("li", Html.of("b", each.heading(words)), Html.text(" " + each.message))));
    }

    private static String text(JsonObject fields, String key, int most) {
        return fields.get(key) instanceof JsonPrimitive value ? Texts.clipped(value.getAsString(), most) : "";
    }
}
