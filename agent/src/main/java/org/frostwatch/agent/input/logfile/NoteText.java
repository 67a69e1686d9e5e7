package org.frostwatch.agent.input.logfile;

/**
 * A user's note as one cell that no spreadsheet takes for a formula, and back. A leading apostrophe guards the start,
 * and backslash escapes stand for whatever could end the cell or be trimmed from it.
 */
final class NoteText {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final int ESCAPE_LENGTH = 6;

    private NoteText() {}

    static String guard(String note) {
        var cell = new StringBuilder();
        if (!note.isEmpty() && (FORMULA_STARTS + "'\" ").indexOf(note.charAt(0)) >= 0) {
            cell.append('\'');
        }
        // Where the list separator is a semicolon, a spreadsheet starts a new cell there, quoted or not.
        boolean cellStart = false;
        for (int i = 0; i < note.length(); i++) {
            char c = note.charAt(i);
            if (c == '\\' || c == '\n') {
                cell.append(c == '\n' ? "\\n" : "\\\\");
            } else if (isFragile(c, i == note.length() - 1) || (cellStart && FORMULA_STARTS.indexOf(c) >= 0)) {
                cell.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                cell.append(c);
            }
            cellStart = c == ';' || (cellStart && (c == ' ' || c == '"'));
        }
        return cell.toString();
    }

    static String restore(String cell) {
        var note = new StringBuilder();
        int i = cell.startsWith("'") ? 1 : 0;
        while (i < cell.length()) {
            if (cell.startsWith("\\n", i) || cell.startsWith("\\\\", i)) {
                note.append(cell.charAt(i + 1) == 'n' ? '\n' : '\\');
                i += 2;
            } else if (cell.startsWith("\\u", i) && isHex(cell, i + 2, i + ESCAPE_LENGTH)) {
                note.append((char) Integer.parseInt(cell, i + 2, i + ESCAPE_LENGTH, 16));
                i += ESCAPE_LENGTH;
            } else {
                note.append(cell.charAt(i++));
            }
        }
        return note.toString();
    }

    private static boolean isFragile(char c, boolean last) {
        return c == ' '
                ? last
                : Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static boolean isHex(String text, int from, int to) {
        return to <= text.length() && text.substring(from, to).chars().allMatch(c -> Character.digit(c, 16) >= 0);
    }
}
