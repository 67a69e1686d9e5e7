package org.frostwatch.agent.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.cli.check.CheckResult;
import org.frostwatch.agent.cli.check.SiteCheck;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.daemon.DaemonLoop;
import org.frostwatch.agent.input.sensor.SensorCheck.Verdict;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.format.SummaryText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Validates a site file, reads each sensor, tries the broker, says what to mend.")
final class CheckCommand extends BaseCommand {
    private static final int LONGEST_WAIT_S = 7200;

    @Option(names = "--config", paramLabel = "FILE", required = true, description = "The site file.")
    private Path config = Path.of("");

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "How long to listen for wireless sensors; 15 by default.")
    private int waitS = 15;

    @Option(names = "--test-alert", description = "Also send an alert of the kind `test`, to see it reach a phone.")
    private boolean testAlert;

    @Override
    void run(Terminal terminal) throws InterruptedException {
        if (waitS < 0 || waitS > LONGEST_WAIT_S) {
            throw new BadInputException("--wait must be from 0 to " + LONGEST_WAIT_S + " seconds.");
        }
        Site site = SiteFile.read(config);
        if (site.sensors().isEmpty()) {
            site.broker().ifPresent(Broker::requireUsable);
        } else {
            DaemonLoop.requireRunnable(site);
        }
        if (testAlert && site.broker().isEmpty()) {
            throw new BadInputException(config + ": a test alert needs a broker. Add [mqtt] with its url.");
        }
        List<CheckResult> findings = new ArrayList<>();
        Consumer<CheckResult> shown = finding -> {
            findings.add(finding);
            terminal.out().println(line(finding));
            terminal.out().flush();
        };
        new SiteCheck(site, Duration.ofSeconds(waitS), shown, terminal.logger()).run(testAlert);
        List<String> failed = subjects(findings, Verdict.FAILED);
        if (!failed.isEmpty()) {
            throw new FailureException("to mend: " + String.join(", ", failed) + ". Then check again.");
        }
        List<String> doubtful = subjects(findings, Verdict.DOUBTFUL);
        terminal.out()
                .println(
                        doubtful.isEmpty()
                                ? "All is in order."
                                : "Nothing failed. Before you leave, look at: " + String.join(", ", doubtful) + ".");
    }

    private static String line(CheckResult finding) {
        String mark = switch (finding.verdict()) {
            case OK -> "ok    ";
            case DOUBTFUL -> "look  ";
            case FAILED -> "FAIL  ";
        };
        return mark + SummaryText.plain(finding.subject() + ": " + finding.text());
    }

    private static List<String> subjects(List<CheckResult> findings, Verdict verdict) {
        return findings.stream()
                .filter(finding -> finding.verdict() == verdict)
                .map(CheckResult::subject)
                .distinct()
                .toList();
    }
}
