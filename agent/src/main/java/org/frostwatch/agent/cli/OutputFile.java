package org.frostwatch.agent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;

/** A file that a command writes. It takes the place of an older one only when it is complete. */
final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final PrintWriter writer;

    private OutputFile(Path target, Path draft) throws IOException {
        this.target = target;
        this.draft = draft;
        writer = new PrintWriter(Files.newBufferedWriter(draft));
    }

    /** Opens the file now, so that a bad path is told before any work, and refuses to overwrite an input. */
    static OutputFile open(Path file, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (file.toAbsolutePath()
                                .normalize()
                                .equals(input.toAbsolutePath().normalize())
                        || (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input))) {
                    throw new BadInputException(
                            "writing " + file + " would overwrite " + input + ". Name another file.");
                }
            }
            // A device, a pipe or a link to one is written as it is.
            boolean special = Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file));
            return new OutputFile(file, special ? file : Path.of(file + ".part"));
        } catch (IOException e) {
            throw BadInputException.forFile("write", file, e);
        }
    }

    PrintWriter writer() {
        return writer;
    }

    void commit() throws IOException {
        writer.close();
        if (writer.checkError()) {
            throw new FailureException("cannot write " + target + ". Is the disk full?");
        }
        Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        writer.close();
        if (!draft.equals(target)) {
            Files.deleteIfExists(draft);
        }
    }
}
