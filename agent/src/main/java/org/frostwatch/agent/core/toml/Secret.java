package org.frostwatch.agent.core.toml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.frostwatch.agent.core.error.BadInputException;

/**
 * The place of a password or key: a file, or a variable of the environment. A site file is copied into databases and
 * reports, so it never holds the secret itself.
 *
 * @param isNamed whether the user named the place, in which case it must not be empty
 */
public record Secret(Optional<Path> file, String variable, boolean isNamed) {
    private static final int MAX_BYTES = 4096;

    /** Reads the keys {@code NAME_file} and {@code NAME_env}, and refuses {@code NAME} itself. */
    public static Secret read(TomlSection section, String name, String defaultVariable) {
        if (section.keys().contains(name)) {
            throw section.problem(
                    name,
                    "must not stand in the site file. Put it in a file named by " + name + "_file, or in the variable "
                            + defaultVariable + ".");
        }
        Optional<Path> file = section.path(name + "_file");
        Optional<String> variable = section.text(name + "_env");
        if (file.isPresent() && variable.isPresent()) {
            throw section.problem(name + "_env", "and " + name + "_file are both set. Keep one.");
        }
        return new Secret(file, variable.orElse(defaultVariable), file.isPresent() || variable.isPresent());
    }

    public static Secret inVariable(String variable) {
        return new Secret(Optional.empty(), variable, false);
    }

    /** The secret: the file's first line, or the variable's value. */
    public Optional<String> reveal() {
        Optional<String> text = file.isPresent() ? firstLine(file.get()) : Optional.ofNullable(System.getenv(variable));
        if (isNamed && text.orElse("").isEmpty()) {
            throw new BadInputException(
                    file.map(path -> "the first line of " + path).orElse("the variable " + variable)
                            + " is empty, and the site file expects a secret there.");
        }
        return text.filter(value -> !value.isEmpty());
    }

    private static Optional<String> firstLine(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(MAX_BYTES), UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .findFirst();
        } catch (IOException e) {
            throw BadInputException.forFile("read the secret in", path, e);
        }
    }
}
