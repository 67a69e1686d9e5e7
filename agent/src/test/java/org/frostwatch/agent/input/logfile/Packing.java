package org.frostwatch.agent.input.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes packed files and workbooks. */
final class Packing {
    private Packing() {}

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    /** Each sheet is lines of cells between bars. A number after @ is a date, and one after % a percentage. */
    static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> files = new HashMap<>();
        List<String> texts = new ArrayList<>();
        var book = new StringBuilder("<workbook xmlns:r='r'><sheets>");
        var links = new StringBuilder("<Relationships>");
        for (int i = 1; i <= sheets.length; i++) {
            book.append("<sheet name='Sheet " + i + "' r:id='s" + i + "'/>");
            links.append("<Relationship Id='s" + i + "' Target='s" + i + ".xml'/>");
            var sheet = new StringBuilder("<worksheet><sheetData>");
            for (String line : sheets[i - 1].lines().toList()) {
                sheet.append("<row>");
                Arrays.stream(line.split("\\|", -1)).forEach(cell -> sheet.append(cell(cell, texts)));
                sheet.append("</row>");
            }
            files.put("xl/s" + i + ".xml", sheet + "</sheetData></worksheet>");
        }
        files.put("xl/workbook.xml", book + "</sheets></workbook>");
        files.put("xl/_rels/workbook.xml.rels", links + "</Relationships>");
        files.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='9'/></cellXfs></styleSheet>");
        files.put(
                "xl/sharedStrings.xml",
                texts.stream()
                        .map(text -> "<si><t>" + text + "</t></si>")
                        .collect(Collectors.joining("", "<sst>", "</sst>")));
        return zip(files);
    }

    private static String cell(String text, List<String> texts) {
        if (text.matches("[@%]?-?[0-9.]+")) {
            return "<c s='" + ("@%".indexOf(text.charAt(0)) + 1) + "'><v>" + text.replaceAll("[@%]", "") + "</v></c>";
        }
        texts.add(text);
        return "<c t='s'><v>" + (texts.size() - 1) + "</v></c>";
    }
}
