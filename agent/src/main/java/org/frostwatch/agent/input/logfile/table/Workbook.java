package org.frostwatch.agent.input.logfile.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.input.logfile.text.BoundedStream;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.text.LogLimits;

/** The parts of an .xlsx file that its sheets refer to (ECMA-376, part 1). */
final class Workbook {
    static final String MAIN_PART = "xl/workbook.xml";

    /** What a cell's number format makes of its number. */
    enum Style {
        NUMBER,
        PERCENT,
        DATE
    }

    private final ZipFile zip;
    private final FileNotes findings;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    Workbook(ZipFile zip, FileNotes findings) throws IOException {
        this.zip = zip;
        this.findings = findings;
        try {
            readSheets();
            if (zip.getEntry("xl/styles.xml") != null) {
                readStyles(open("xl/styles.xml", true));
            }
            XMLStreamReader xml =
                    zip.getEntry("xl/sharedStrings.xml") == null ? null : open("xl/sharedStrings.xml", true);
            while (xml != null && nextElement(xml)) {
                if ("si".equals(xml.getLocalName())) {
                    texts.add(content(xml));
                }
            }
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    List<String> sheets() {
        return List.copyOf(partsBySheet.keySet());
    }

    RowReader rows(String sheet) throws IOException {
        try {
            return new SheetRows(this, sheet, open(partsBySheet.getOrDefault(sheet, ""), false), findings);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    String text(int index) throws XMLStreamException {
        if (index < 0 || index >= texts.size()) {
            throw new XMLStreamException("a cell refers to a text that is missing");
        }
        return texts.get(index);
    }

    Style style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : Style.NUMBER;
    }

    LocalDate dayZero() {
        return dayZero;
    }

    BadInputException damaged(XMLStreamException cause) {
        return findings.refusal("the workbook is damaged: " + FileNotes.printable(Causes.describe(cause)));
    }

    static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** A count or an index, or else -1. */
    static int whole(String text) {
        double value = Numerals.POINT.parse(text);
        return value >= 0 && value <= Integer.MAX_VALUE ? (int) value : -1;
    }

    /** The value or the text inside the current element, without formulas and phonetic guides. */
    static String content(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        boolean wanted = false;
        boolean phonetic = false;
        int depth = 1;
        while (depth > 0) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                boolean start = event == XMLStreamConstants.START_ELEMENT;
                depth += start ? 1 : -1;
                phonetic = "rPh".equals(xml.getLocalName()) ? start : phonetic;
                wanted = start && !phonetic && ("t".equals(xml.getLocalName()) || "v".equals(xml.getLocalName()));
            } else if (wanted && xml.hasText() && text.append(xml.getText()).length() > LogLimits.LINE_BYTES) {
                throw new XMLStreamException("a cell is longer than the limit for a line");
            }
        }
        return text.toString().replace('\u00A0', ' ').replace('\n', ' ').strip();
    }

    private XMLStreamReader open(String part, boolean held) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new XMLStreamException("the part " + part + " is missing");
        }
        InputStream in = OpenedFile.unpacked(zip, entry, findings);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        InputStream bytes = held
                ? new ByteArrayInputStream(BoundedStream.hold(in, "the texts of a workbook. Save it as CSV", findings))
                : in;
        // Decoded here, because the parser prints its own complaint about bad bytes to standard error.
        var text = new PushbackInputStream(bytes, 3);
        byte[] start = text.readNBytes(3);
        if (start.length > 0 && start[0] != (byte) 0xEF) {
            text.unread(start);
        }
        return factory.createXMLStreamReader(new InputStreamReader(text, UTF_8));
    }

    private void readSheets() throws IOException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        XMLStreamReader links = open("xl/_rels/workbook.xml.rels", true);
        while (nextElement(links)) {
            String target = attribute(links, "Target");
            targets.put(attribute(links, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
        XMLStreamReader xml = open(MAIN_PART, true);
        while (nextElement(xml) && partsBySheet.size() < LogLimits.TABLES) {
            if ("sheet".equals(xml.getLocalName())) {
                partsBySheet.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
            } else if (List.of("1", "true").contains(attribute(xml, "date1904"))) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
        }
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<Integer, Style> custom = new HashMap<>();
        boolean ofCells = false;
        while (nextElement(xml)) {
            int id = whole(attribute(xml, "numFmtId"));
            switch (xml.getLocalName()) {
                case "numFmt" -> custom.putIfAbsent(id, styleOf(attribute(xml, "formatCode")));
                case "cellXfs" -> ofCells = true;
                case "cellStyleXfs" -> ofCells = false;
                case "xf" -> {
                    if (ofCells) {
                        styles.add(custom.getOrDefault(id, builtIn(id)));
                    }
                }
                default -> {}
            }
        }
    }

    private static Style builtIn(int id) {
        if (id == 9 || id == 10) {
            return Style.PERCENT;
        }
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        return date ? Style.DATE : Style.NUMBER;
    }

    private static Style styleOf(String code) {
        String bare = code.substring(0, Math.min(code.length(), 255))
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "")
                .toLowerCase(Locale.ROOT);
        if (bare.contains("%")) {
            return Style.PERCENT;
        }
        return bare.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0) ? Style.DATE : Style.NUMBER;
    }
}
