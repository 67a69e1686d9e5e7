package org.frostwatch.agent.output.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;

/** SHA-256, for the checksums of inputs and of a page's own script. */
public final class Sha256 {
    private Sha256() {}

    public static String hex(byte[] bytes) {
        return labelled(start().digest(bytes));
    }

    public static String hex(Path file) throws IOException {
        MessageDigest digest = start();
        try (var sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, sink);
        }
        return labelled(digest.digest());
    }

    static String base64(String text) {
        return Base64.getEncoder().encodeToString(start().digest(text.getBytes(UTF_8)));
    }

    private static String labelled(byte[] digest) {
        return "SHA-256 " + HexFormat.of().formatHex(digest);
    }

    private static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
