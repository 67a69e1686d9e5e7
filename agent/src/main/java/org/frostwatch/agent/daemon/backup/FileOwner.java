package org.frostwatch.agent.daemon.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Optional;

/** Who owns a file, where the system tells and lets it be changed. */
public final class FileOwner {
    private FileOwner() {}

    public static Optional<UserPrincipal> of(Path file) {
        try {
            return Optional.of(Files.getOwner(file));
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }

    public static void give(Path file, UserPrincipal user) {
        try {
            Files.setOwner(file, user);
        } catch (IOException | UnsupportedOperationException notRoot) {
            // Only root gives files away, and anybody else has made them for their own use.
        }
    }
}
