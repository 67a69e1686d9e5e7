package org.frostwatch.agent.input.logfile.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.frostwatch.agent.core.error.BadInputException;

/** A stream that refuses to yield more than the limits allow. */
public final class BoundedStream extends InputStream {
    private static final long ALWAYS_ALLOWED_BYTES = 16 << 20;

    private final InputStream in;
    private final LongSupplier packedBytes;
    private final FileNotes findings;
    private long count;

    /** For bytes that were unpacked from so many, as far as they have been read. */
    public BoundedStream(InputStream in, LongSupplier packedBytes, FileNotes findings) {
        this.in = in;
        this.packedBytes = packedBytes;
        this.findings = findings;
    }

    public BoundedStream(InputStream in, FileNotes findings) {
        this(in, () -> LogLimits.BYTES, findings);
    }

    public static BadInputException tooLarge(FileNotes findings) {
        return findings.refusal(
                "larger than the limit of " + (LogLimits.BYTES >> 30) + " GiB. Split it into several files");
    }

    /** All of a stream that has to be held whole. */
    public static byte[] hold(InputStream in, String what, FileNotes findings) throws IOException {
        byte[] bytes = in.readNBytes(LogLimits.HELD_BYTES + 1);
        if (bytes.length > LogLimits.HELD_BYTES) {
            throw findings.refusal("larger than the limit of " + (LogLimits.HELD_BYTES >> 20) + " MiB for " + what);
        }
        return bytes;
    }

    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = in.read(into, from, length);
        count += Math.max(0, read);
        if (count > LogLimits.BYTES) {
            throw tooLarge(findings);
        }
        if (count > ALWAYS_ALLOWED_BYTES && count > LogLimits.PACKING_RATIO * packedBytes.getAsLong()) {
            throw findings.refusal("unpacks to more than the limit of " + LogLimits.PACKING_RATIO
                    + " times its size, which no log does");
        }
        return read;
    }

    /** Never 0, or gzip would take a pause in a pipe for the end of its last member. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
