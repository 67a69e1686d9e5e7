package org.frostwatch.agent.monitor.site;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.http.ListenAddress;
import org.frostwatch.agent.adapter.http.WebSettings;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.input.logfile.text.Encoding;

/**
 * The settings of {@code fleet}: a site file's {@code [mqtt]} and {@code [web]}, and its own {@code [fleet]}.
 *
 * @param expected the sites that are listed even if the broker knows nothing of them
 */
public record FleetFile(Optional<Broker> broker, WebSettings web, ZoneId zone, List<String> expected) {
    public static FleetFile read(Optional<Path> file) {
        TomlDocument document =
                file.map(path -> TomlDocument.read(path, Encoding::decode)).orElseGet(() -> TomlDocument.of("", ""));
        TomlSection root = file.isPresent() ? document.parse() : TomlSection.absent();
        if (Stream.of("site", "wall", "sensor").anyMatch(root.keys()::contains)) {
            Site site = SiteFile.parse(document);
            // Its address is taken by its own page, so that is not used.
            return new FleetFile(
                    site.broker(), WebSettings.read(root.table("web")).at(ListenAddress.USUAL), site.zone(), List.of());
        }
        TomlSection fleet = root.table("fleet");
        List<String> expected = fleet.texts("expect", "a list of site ids in quotes, such as [\"north-tower\"]");
        if (!expected.stream().allMatch(SiteFile::isId)) {
            throw fleet.problem("expect", "must hold site ids, each of 1 to 64 plain letters, digits, - or _");
        }
        var result = new FleetFile(
                Optional.of(root.table("mqtt")).filter(TomlSection::isPresent).map(Broker::read),
                WebSettings.read(root.table("web")),
                fleet.text("timezone").map(name -> SiteFile.zone(fleet, name)).orElse(ZoneId.systemDefault()),
                expected);
        root.refuseUnknownKeys();
        return result;
    }
}
