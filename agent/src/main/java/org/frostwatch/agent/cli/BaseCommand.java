package org.frostwatch.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.frostwatch.agent.adapter.mqtt.BrokerException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that succeeds unless it throws. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    abstract void run(Terminal terminal) throws IOException, InterruptedException, BrokerException;

    @Override
    public final Integer call() throws IOException, InterruptedException, BrokerException {
        run(Terminal.of(requireNonNull(spec)));
        return 0;
    }

    /** The command line as it was typed, without the program's name. */
    final List<String> words() {
        return requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    }
}
