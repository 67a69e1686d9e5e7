package org.frostwatch.agent.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * An answer to a request.
 *
 * @param done runs once it has been sent, or has failed to be
 */
public record Reply(int status, List<HeaderField> headers, Content content, Runnable done) {
    public static final String HTML = "text/html; charset=utf-8";
    public static final String JSON = "application/json";

    /** One line of the head. */
    public record HeaderField(String name, String value) {}

    /** Writes a body, and leaves the stream open. One that throws breaks the connection, so no part looks whole. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        /** Its length, or 0 if that is not known beforehand. */
        default long bytes() {
            return 0;
        }

        static Content of(byte[] bytes) {
            return new Content() {
                @Override
                public void writeTo(OutputStream out) throws IOException {
                    out.write(bytes);
                }

                @Override
                public long bytes() {
                    return bytes.length;
                }
            };
        }
    }

    public static Reply of(String type, Content content) {
        return new Reply(200, List.of(new HeaderField("Content-Type", type)), content, () -> {});
    }

    public static Reply text(int status, String text) {
        return new Reply(
                status,
                List.of(new HeaderField("Content-Type", "text/plain; charset=utf-8")),
                Content.of((text + "\n").getBytes(UTF_8)),
                () -> {});
    }

    /** Browsers, and curl with --retry, ask again by themselves. */
    public static Reply later(String why) {
        return text(503, why).with("Retry-After", "3").with("Refresh", "3");
    }

    public Reply with(String name, String value) {
        List<HeaderField> more = new ArrayList<>(headers);
        more.add(new HeaderField(name, value));
        return new Reply(status, more, content, done);
    }

    /** The name must need no quoting. */
    public Reply savedAs(String fileName) {
        return with("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    }

    public Reply then(Runnable action) {
        return new Reply(status, headers, content, action);
    }
}
