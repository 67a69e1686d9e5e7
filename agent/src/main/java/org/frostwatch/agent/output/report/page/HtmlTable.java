package org.frostwatch.agent.output.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A table with a row for each item. On a phone it scrolls sideways or, if it holds sentences, stacks its cells. */
public final class HtmlTable<T> {
    private record HtmlColumn<T>(String heading, String style, Function<T, Html> cell) {}

    private final List<T> items;
    private final List<HtmlColumn<T>> columns = new ArrayList<>();

    public HtmlTable(List<T> items) {
        this.items = items;
    }

    /** A short text that is not broken. */
    public HtmlTable<T> label(String heading, Function<T, String> cell) {
        return markup(heading, ".label", cell.andThen(Html::text));
    }

    public HtmlTable<T> text(String heading, Function<T, String> cell) {
        return markup(heading, ".prose", cell.andThen(Html::text));
    }

    public HtmlTable<T> number(String heading, int decimals, ToDoubleFunction<T> cell) {
        return figure(heading, item -> Wording.number(cell.applyAsDouble(item), decimals));
    }

    /** A number that is already text. */
    public HtmlTable<T> figure(String heading, Function<T, String> cell) {
        return markup(heading, ".number", cell.andThen(Html::text));
    }

    public HtmlTable<T> markup(String heading, String style, Function<T, Html> cell) {
        columns.add(new HtmlColumn<>(heading, style, cell));
        return this;
    }

    public Html html() {
        Html headings = Html.each(columns, column -> Html.of("th" + column.style, column.heading));
        Html rows = Html.each(
                items,
                item -> Html.of(
                        "tr", Html.each(columns, column -> Html.of("td" + column.style, column.cell.apply(item)))));
        boolean prose = columns.stream().anyMatch(column -> column.style.equals(".prose"));
        Html head = Html.of("thead", Html.of("tr", headings));
        return Html.of("div.scroll", Html.of(prose ? "table.stacked" : "table", head, Html.of("tbody", rows)));
    }
}
