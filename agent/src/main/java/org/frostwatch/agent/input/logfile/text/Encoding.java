package org.frostwatch.agent.input.logfile.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Tells encodings apart by content. */
public final class Encoding {
    private static final int SNIFFED_BYTES = 512;

    private Encoding() {}

    /** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes that pad ASCII. */
    public static Optional<Charset> wide(byte[] head) {
        if (head.length < 2) {
            return Optional.empty();
        }
        if (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) {
            boolean four = head.length >= 4 && head[2] == 0 && head[3] == 0;
            return Optional.of(four ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (head.length >= 4 && head[0] == 0 && head[1] == 0 && head[2] == (byte) 0xFE) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        return byPadding(head);
    }

    private static Optional<Charset> byPadding(byte[] head) {
        int pairs = Math.min(head.length, SNIFFED_BYTES) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < 2 * pairs; i += 2) {
            little += head[i] != 0 && head[i + 1] == 0 ? 1 : 0;
            big += head[i] == 0 && head[i + 1] != 0 ? 1 : 0;
        }
        if (Math.max(little, big) <= pairs * 3 / 4) {
            return Optional.empty();
        }
        return Optional.of(little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** The text, if the bytes are valid UTF-8. Text in a legacy code page almost never is. */
    public static Optional<String> utf8(byte[] bytes, int from, int length) {
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    /** The code page for text that is not UTF-8: Central European if it has Czech words, or else Western. */
    public static Charset legacy(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
        // 0xEC between letters is ě. As ì it ends an Italian word.
        boolean czech = text.contains("teplot") || text.contains("vlhk") || hasCaron(text);
        return Charset.forName(czech ? "windows-1250" : "windows-1252");
    }

    private static boolean hasCaron(String text) {
        for (int i = text.indexOf('ì', 1); i > 0 && i + 1 < text.length(); i = text.indexOf('ì', i + 1)) {
            char next = text.charAt(i + 1);
            if (Character.isLetter(text.charAt(i - 1)) && (Character.isLetter(next) || next == 0x9E)) {
                return true;
            }
        }
        return false;
    }

    /** Decodes a small file of UTF-8, UTF-16, UTF-32 or a Windows code page, and drops byte-order marks. */
    public static String decode(byte[] bytes) {
        Optional<Charset> wide = wide(bytes);
        String text = wide.isPresent()
                ? new String(bytes, wide.get())
                : utf8(bytes, 0, bytes.length).orElseGet(() -> new String(bytes, legacy(bytes)));
        return text.replace("\uFEFF", "").replace("ï»¿", "");
    }
}
