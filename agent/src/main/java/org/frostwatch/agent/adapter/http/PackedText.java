package org.frostwatch.agent.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A text that is kept compressed, so that a large one costs little memory however many clients stall on it. */
public final class PackedText implements Reply.Content {
    private static final int BUFFER_BYTES = 8192;

    private final byte[] gzip;

    private PackedText(byte[] gzip) {
        this.gzip = gzip;
    }

    public static PackedText of(Consumer<PrintWriter> writing) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(new QuickGzip(bytes), UTF_8)))) {
            writing.accept(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PackedText(bytes.toByteArray());
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(gzip), BUFFER_BYTES)) {
            in.transferTo(out);
        }
    }

    /** The format ends with the length of what it holds. */
    @Override
    public long bytes() {
        return ByteBuffer.wrap(gzip).order(ByteOrder.LITTLE_ENDIAN).getInt(gzip.length - Integer.BYTES);
    }

    Reply.Content packed() {
        return Reply.Content.of(gzip);
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
