package org.frostwatch.agent.input.logfile;

import java.nio.charset.Charset;
import java.util.Optional;
import org.frostwatch.agent.input.logfile.text.Encoding;

/** Reads a small text file however an editor saved it. */
public final class TextDecoder {
    private TextDecoder() {}

    /** Decodes UTF-8, UTF-16, UTF-32 or a Windows code page, and drops byte-order marks. Line ends are kept. */
    public static String decode(byte[] bytes) {
        Optional<Charset> wide = Encoding.wide(bytes);
        String text = wide.isPresent()
                ? new String(bytes, wide.get())
                : Encoding.utf8(bytes, 0, bytes.length).orElseGet(() -> new String(bytes, Encoding.legacy(bytes)));
        return text.replace("\uFEFF", "").replace("ï»¿", "");
    }
}
