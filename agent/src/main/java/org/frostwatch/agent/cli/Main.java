package org.frostwatch.agent.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.frostwatch.agent.adapter.mqtt.BrokerException;
import org.frostwatch.agent.adapter.store.StoreException;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.monitor.pipeline.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit 0 on success, 2 for bad input or configuration, 1 otherwise. */
@Command(
        name = "frostwatch",
        description = "Watches a historic facade for frost damage. Start with `frostwatch demo`.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            InitCommand.class,
            CheckCommand.class,
            RunCommand.class,
            FleetCommand.class,
            ReplayCommand.class,
            InspectCommand.class,
            WeatherCommand.class,
            StatusCommand.class,
            ExportCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            CalibrateCommand.class,
            RecomputeCommand.class,
            DatedCommand.Observe.class,
            DatedCommand.Repair.class,
            DatedCommand.Cover.class,
            DatedCommand.Uncover.class,
            StrikeCommand.class,
            RestoreCommand.class,
            MaterialsCommand.class);

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        // Scripts ask this often, and picocli takes longer to start than Java does.
        if (args.length == 1 && "--version".equals(args[0])) {
            System.out.println(new Version().getVersion()[0]);
            System.exit(System.out.checkError() ? FAILURE : 0);
        }
        // Picocli would look up a converter for each type of these packages, and no option has one.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        NativeLibraries.useUnpacked(System.getProperties());
        // Paho can leave threads behind, so the end is explicit.
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        var line = new CommandLine(new Main(terminal));
        // Describing a command costs start-up time, so only the one that is asked for is described.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (asked.isEmpty() ? COMMANDS : asked).forEach(line::addSubcommand);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> misuse(terminal, e))
                .setExecutionExceptionHandler((e, command, result) -> failure(terminal, e));
        int code = args.length == 0 ? usage(line) : line.execute(args);
        terminal.err().flush();
        if (terminal.out().checkError() && code == 0) {
            terminal.warn("the result could not be written to standard output");
            return FAILURE;
        }
        return code;
    }

    Terminal terminal() {
        return terminal;
    }

    private static int usage(CommandLine line) {
        line.usage(line.getErr());
        return BAD_INPUT;
    }

    private static int misuse(Terminal terminal, ParameterException e) {
        terminal.error(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return BAD_INPUT;
    }

    private static int failure(Terminal terminal, Exception e) {
        if (e instanceof BadInputException || e instanceof FailureException || e instanceof BrokerException) {
            terminal.error(String.valueOf(e.getMessage()));
            boolean wrongFile = e instanceof StoreException store && store.isNotADatabase();
            return e instanceof BadInputException || wrongFile ? BAD_INPUT : FAILURE;
        }
        if (e instanceof IOException || e instanceof UncheckedIOException) {
            terminal.error(Causes.describe(e));
        } else {
            terminal.error(
                    "this is a fault in Frostwatch " + Release.version() + "; please report it with what follows.");
            e.printStackTrace(terminal.err());
        }
        return FAILURE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"frostwatch " + Release.version()};
        }
    }
}
