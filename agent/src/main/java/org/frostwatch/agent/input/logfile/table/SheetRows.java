package org.frostwatch.agent.input.logfile.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, streamed. Dates come out in ISO 8601, and percentages as they are shown. */
final class SheetRows extends RowReader {
    private static final double SECONDS_PER_DAY = 86_400;
    private static final double LAST_DAY = 2e6;

    private final Workbook book;
    private final String name;
    private final XMLStreamReader xml;
    private final FileNotes findings;
    private int line;

    SheetRows(Workbook book, String name, XMLStreamReader xml, FileNotes findings) {
        this.book = book;
        this.name = name;
        this.xml = xml;
        this.findings = findings;
    }

    @Override
    public String format() {
        return "sheet " + FileNotes.quote(name) + " of a workbook";
    }

    @Override
    @Nullable
    LogRow read() {
        try {
            while (Workbook.nextElement(xml)) {
                if ("row".equals(xml.getLocalName())) {
                    line = Math.min(LogLimits.LINES, Math.max(line + 1, Workbook.whole(Workbook.attribute(xml, "r"))));
                    return new LogRow(line, cells());
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw book.damaged(e);
        }
    }

    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.next() != XMLStreamConstants.END_ELEMENT || !"row".equals(xml.getLocalName())) {
            if (xml.isStartElement() && "c".equals(xml.getLocalName())) {
                column = Math.max(column + 1, columnOf(Workbook.attribute(xml, "r")));
                String text = cell();
                if (text.isEmpty()) {
                    continue;
                }
                if (column >= LogLimits.COLUMNS) {
                    throw LogRow.tooWide(line, findings);
                }
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
            }
        }
        return cells;
    }

    private String cell() throws XMLStreamException {
        String type = Workbook.attribute(xml, "t");
        Workbook.Style style = book.style(Workbook.whole(Workbook.attribute(xml, "s")));
        String content = Workbook.content(xml);
        if (content.isEmpty()) {
            return content;
        }
        return switch (type) {
            case "s" -> book.text(Workbook.whole(content));
            case "b" -> "1".equals(content) ? "true" : "false";
            case "", "n" -> number(content, style);
            default -> content;
        };
    }

    private String number(String content, Workbook.Style style) {
        double value = Numerals.POINT.parse(content);
        if (style == Workbook.Style.PERCENT && Math.abs(value) < LAST_DAY) {
            return Numbers.plain(Numbers.round(100 * value, 9)) + "%";
        }
        if (style != Workbook.Style.DATE || !(value >= 0 && value < LAST_DAY)) {
            // A fourth decimal, so that 1.234 is never taken for a thousand where text cells have decimal commas.
            return content.length() > 4 && content.charAt(content.length() - 4) == '.' && !content.contains("E")
                    ? content + "0"
                    : content;
        }
        LocalDateTime time = book.dayZero().atStartOfDay().plusSeconds(Math.round(value * SECONDS_PER_DAY));
        if (value <= 1) {
            return time.toLocalDate().isAfter(book.dayZero())
                    ? "24:00"
                    : time.toLocalTime().toString();
        }
        return time.toString();
    }

    /** From a reference such as AB12. */
    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + (reference.charAt(i) - 'A' + 1);
        }
        return column - 1;
    }
}
