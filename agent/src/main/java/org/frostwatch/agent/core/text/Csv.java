package org.frostwatch.agent.core.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;

/** The project's one way of writing CSV. */
public final class Csv {
    private Csv() {}

    /** It holds nothing back, so the caller flushes and closes only its own writer. */
    public static CsvWriter to(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }
}
