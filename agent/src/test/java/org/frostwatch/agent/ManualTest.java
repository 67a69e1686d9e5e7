package org.frostwatch.agent;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Format;
import org.frostwatch.agent.core.figure.Output;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.Level;
import org.junit.jupiter.api.Test;

/** The manual's tables of keys say what the code declares, no more and no less. */
class ManualTest {
    private static final Map<Output, String> OUTPUTS = Map.of(
            Output.STATE,
            "state",
            Output.ALERT,
            "alert",
            Output.JSON,
            "--json",
            Output.COMPARE,
            "compare",
            Output.OUT,
            "--out",
            Output.STATUS,
            "status",
            Output.FLEET,
            "fleet");

    @Test
    void theFiguresPageHasOneRowForEachFigure() throws IOException {
        assertSameRows(Stream.of(Figure.values()).map(ManualTest::row), rows("figures.md", "Key", 5));
    }

    @Test
    void theWeatherPageHasOneRowForEachChannel() throws IOException {
        assertSameRows(Channel.ALL.stream().map(ManualTest::row), rows("weather.md", "Channel", 4));
    }

    @Test
    void theAlertsPageHasEachKindAndLevel() throws IOException {
        assertSameRows(
                Stream.of(Alert.Kind.values())
                        .map(kind -> kind.key() + " | "
                                + Alert.of("s", kind, Instant.EPOCH, "", new FigureValues())
                                        .severity()
                                        .key()),
                rows("alerts.md", "Kind", 2));
        assertSameRows(
                Stream.of(Level.values()).map(level -> level.key() + " | " + level.code()),
                rows("alerts.md", "Level", 2));
    }

    @Test
    void theLogsPageHasEachUnit() throws IOException {
        assertSameRows(
                Stream.of(Quantity.values())
                        .map(each -> each.key() + " | " + String.join(", ", Unit.symbols(Unit.of(each)))),
                rows("logs.md", "Quantity", 2));
    }

    @Test
    void everyLinkLeadsToAPageAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            Matcher link =
                    Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(
                        Files.exists(target)
                                && (link.group(2) == null || anchors(target).contains(link.group(2))),
                        page + ": " + link.group());
            }
        }
    }

    private static String row(Figure figure) {
        List<Output> outputs = Stream.of(Output.values())
                .filter(output -> Figure.of(output).anyMatch(figure::equals))
                .toList();
        List<String> decimals = new ArrayList<>();
        if (outputs.contains(Output.STATE) || outputs.contains(Output.ALERT)) {
            figure.format().decimals().ifPresent(count -> decimals.add("" + count));
        }
        if (outputs.contains(Output.OUT) && figure.format().type() == Format.Type.NUMBER) {
            decimals.add("(" + figure.format().outDecimals() + ")");
        }
        String where = outputs.stream().map(OUTPUTS::get).collect(Collectors.joining(", "));
        return String.join(
                " | ", figure.key(""), figure.format().unit(), String.join(" ", decimals), where, figure.meaning());
    }

    private static String row(Channel channel) {
        IntSummaryStatistics range = IntStream.rangeClosed(-10_000, 10_000)
                .filter(channel::canBeTrue)
                .summaryStatistics();
        String limits = (range.getMin() + " to " + range.getMax()).replace('-', '−');
        return String.join(
                " | ",
                channel.key(),
                channel.quantity().unit().symbol(),
                limits,
                channel.between().name().toLowerCase(Locale.ROOT));
    }

    /** The first cells of each row, without markup, in the tables whose first heading is the given one. */
    private static List<String> rows(String page, String heading, int cells) throws IOException {
        List<String> rows = new ArrayList<>();
        boolean inTable = false;
        for (String line : Files.readAllLines(Path.of("../docs", page))) {
            boolean top = line.startsWith("| " + heading + " |");
            inTable = top || (inTable && line.startsWith("|"));
            if (inTable && !top && !line.startsWith("|---")) {
                String plain = line.replace("`", "").replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1");
                rows.add(Stream.of(plain.split("\\|"))
                        .skip(1)
                        .limit(cells)
                        .map(String::strip)
                        .collect(Collectors.joining(" | ")));
            }
        }
        return rows;
    }

    private static void assertSameRows(Stream<String> declared, List<String> written) {
        List<String> unknown = new ArrayList<>(written);
        List<String> missing = declared.filter(row -> !unknown.remove(row)).toList();
        assertTrue(
                missing.isEmpty() && unknown.isEmpty(),
                () -> "The manual lacks:\n" + String.join("\n", missing) + "\nThe code lacks:\n"
                        + String.join("\n", unknown));
    }

    /** As GitHub makes them: a heading that is used again gets -1. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (String line : Files.readAllLines(page)) {
            if (line.matches("#+ .*")) {
                String anchor = line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-');
                anchors.add(anchors.contains(anchor) ? anchor + "-1" : anchor);
            }
        }
        return anchors;
    }
}
