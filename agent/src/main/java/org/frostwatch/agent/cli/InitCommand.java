package org.frostwatch.agent.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes a short commented site file.")
final class InitCommand extends BaseCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "Where to write; site.toml by default, - for standard output.")
    private @Nullable Path file;

    @Option(
            names = {"--config", "--out"},
            paramLabel = "FILE",
            description = "The same as FILE.")
    private Path config = Path.of("site.toml");

    @Override
    void run(Terminal terminal) {
        Path target = file == null ? config : file;
        String text = SiteFile.template("site.toml");
        if (target.toString().equals("-")) {
            terminal.out().print(text);
            return;
        }
        try {
            Files.writeString(target, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(target + " exists, and is left as it is. Name another file.", e);
        } catch (IOException e) {
            throw BadInputException.forFile("write", target, e);
        }
        terminal.out().println("Wrote " + target + ". Describe your wall in it, then:");
        terminal.out().println("  frostwatch replay --config " + target + " LOG    for logged weather");
        terminal.out().println("  frostwatch run --config " + target + "           for live sensors");
    }
}
