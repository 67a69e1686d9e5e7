package org.frostwatch.agent.cli.check;

import static java.lang.System.Logger.Level.INFO;

import java.lang.System.Logger;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.frostwatch.agent.adapter.http.WebServer;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.adapter.openmeteo.FeedException;
import org.frostwatch.agent.adapter.openmeteo.OpenMeteo;
import org.frostwatch.agent.adapter.store.AgentLock;
import org.frostwatch.agent.core.error.FailureException;
import org.frostwatch.agent.core.host.ClockReading;
import org.frostwatch.agent.core.host.SystemHost;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.sensor.Sampler;
import org.frostwatch.agent.input.sensor.SensorCheck;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.Warnings;

/**
 * Goes through a site's parts, and tells each finding as soon as it is known.
 *
 * @param patience how long to listen for wireless sensors
 * @param log hears of each wait before it begins
 */
public record SiteCheck(Site site, Duration patience, Consumer<CheckResult> findings, Logger log) {
    private static final String WEATHER = "weather";
    private static final String PAGE = "page";

    public void run(boolean testAlert) throws InterruptedException {
        findings.accept(CheckResult.ok(
                "site",
                site.id() + ", a wall of " + Numbers.plain(site.wall().thicknessMm()) + " mm. The file is valid."));
        Warnings.beforeRunning(site).forEach(warning -> findings.accept(CheckResult.doubtful("wall", warning)));
        if (site.sensors().isEmpty()) {
            findings.accept(CheckResult.doubtful(
                    "sensors", "There are none, so this file serves replay only. For run, add a [[sensor]]."));
            inputsAndBroker(testAlert);
            return;
        }
        try (var host = new SystemHost(() -> {})) {
            ClockReading moment = host.settledMoment();
            findings.accept(ComputerCheck.clock(site, moment));
            ComputerCheck.service(site, System.getProperty("user.name", "")).forEach(findings);
            ComputerCheck.safeguards(site, host.journalIsVolatile(), host.ignoresMemoryLimits())
                    .forEach(findings);
            StorageCheck.of(site, moment.wall()).forEach(findings);
            rain().ifPresent(findings);
            site.operation().web().map(this::page).ifPresent(findings);
            inputsAndBroker(testAlert);
            // Last, so that it covers all the load of this check.
            ComputerCheck.supply(host.model(), host.undervoltage()).ifPresent(findings);
        }
    }

    private void inputsAndBroker(boolean testAlert) throws InterruptedException {
        site.weatherService().ifPresent(this::weather);
        try (var broker = new BrokerCheck(site, findings);
                var sampler = Sampler.open(site.sensors(), broker, site.interval(), System::nanoTime, Set.of())) {
            boolean connected = broker.connect();
            if (testAlert) {
                broker.sendTestAlert(Instant.now());
            }
            if (connected && site.sensors().needsBroker()) {
                log.log(
                        INFO,
                        "Listening for up to " + patience.toSeconds()
                                + " s. Make each wireless sensor report: press its button, or breathe on it.");
            }
            for (SensorCheck check : sampler.check(connected ? patience : Duration.ZERO)) {
                findings.accept(new CheckResult(check.verdict(), "sensor " + check.sensor(), check.text()));
            }
        }
    }

    private Optional<CheckResult> rain() {
        Set<Channel> channels = site.sensors().channels();
        if (channels.contains(Channel.RAIN)
                || channels.contains(Channel.DRIVING_RAIN)
                || site.weather().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(CheckResult.doubtful(
                "rain",
                "Nothing measures it, so the agent cannot tell that the wall is wet. Add a rain gauge or [weather]."));
    }

    private CheckResult page(WebSettings web) {
        try {
            if (!AgentLock.isWatched(site.database()).orElse(false)) {
                WebServer.tryAddress(web.listen());
            }
            return web.caution()
                    .map(caution -> CheckResult.doubtful(PAGE, caution))
                    .orElse(CheckResult.ok(
                            PAGE, "Its address is " + web.listen().url() + ", for this computer alone."));
        } catch (FailureException e) {
            return CheckResult.failed(PAGE, "The agent " + e.getMessage());
        }
    }

    private void weather(OpenMeteo service) {
        log.log(INFO, "Asking the weather service.");
        try {
            Instant now = Instant.now();
            long ahead = service.fetch(0).stream()
                    .filter(hour -> hour.has(Channel.AIR_TEMPERATURE))
                    .map(Reading::time)
                    .filter(now::isBefore)
                    .count();
            findings.accept(
                    ahead > 0
                            ? CheckResult.ok(WEATHER, "The service forecasts " + Numbers.count(ahead, "hour") + ".")
                            : CheckResult.failed(
                                    WEATHER, "The service has no hour after now. Check this computer's date."));
        } catch (FeedException e) {
            findings.accept(CheckResult.failed(
                    WEATHER,
                    "The service gave nothing: " + e.getMessage() + ". Check the network, and url under [weather]."));
        }
    }
}
