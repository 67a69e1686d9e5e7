package org.frostwatch.agent.monitor.site;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * The site file's keys for the daemon's housekeeping.
 *
 * @param backupFolder absent for the database's own folder
 * @param backupPeriod zero for no backups
 * @param trustClock whether a time that a hardware clock has set counts as synchronised
 * @param discoveryPrefix where Home Assistant looks for devices; absent for no discovery
 * @param web absent if nothing listens
 */
public record AgentSettings(
        Optional<Path> backupFolder,
        Duration backupPeriod,
        boolean trustClock,
        Optional<String> discoveryPrefix,
        Optional<WebSettings> web) {
    static AgentSettings read(TomlSection agent, TomlSection mqtt, TomlSection web) {
        String prefix = mqtt.text("discovery_prefix").orElse("homeassistant");
        if (!prefix.matches("[A-Za-z0-9_-]{1,64}(/[A-Za-z0-9_-]{1,64}){0,3}")) {
            throw mqtt.problem(
                    "discovery_prefix",
                    "must be a plain topic such as \"homeassistant\". For none, write discovery = false.");
        }
        return new AgentSettings(
                agent.path("backup_dir"),
                Duration.ofDays(agent.integer("backup_days", 7, 0, 365)),
                agent.flag("trust_clock", false),
                mqtt.flag("discovery", true) ? Optional.of(prefix) : Optional.empty(),
                Optional.of(web).filter(TomlSection::isPresent).map(WebSettings::read));
    }
}
