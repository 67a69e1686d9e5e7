package org.frostwatch.agent.monitor.site;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.frostwatch.agent.adapter.mqtt.Broker;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.adapter.openmeteo.OpenMeteo;
import org.frostwatch.agent.adapter.openmeteo.RequestedPlace;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Texts;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.core.toml.TomlNotes;
import org.frostwatch.agent.input.logfile.option.LogOptions;
import org.frostwatch.agent.input.sensor.SensorSetup;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.assess.EnsembleSpec;
import org.frostwatch.agent.model.load.Exposure;
import org.frostwatch.agent.model.wall.WallSpec;

/**
 * One monitored wall, as its site file describes it.
 *
 * @param name free text for people; the id is for topics
 * @param zone where times that people type or read are local to
 * @param elevationM above the sea. Only the weather service is told of it, so it is no part of {@link #model}
 * @param probesMm the depths that histories report
 * @param settling how long the guessed moisture is taken to matter
 * @param carriesEnsemble whether the ensemble is solved even where the database holds none yet
 * @param notes the defaults that describe the wall, and likely slips
 */
public record Site(
        String id,
        String name,
        ZoneId zone,
        OptionalDouble elevationM,
        WallSpec wall,
        Exposure exposure,
        List<Double> probesMm,
        Duration settling,
        Thresholds thresholds,
        EnsembleSpec ensemble,
        boolean carriesEnsemble,
        Duration interval,
        Path database,
        AgentSettings operation,
        Optional<Broker> broker,
        Optional<FeedSettings> weather,
        SensorSetup sensors,
        LogOptions logOptions,
        SiteSources sources,
        TomlNotes notes,
        TomlDocument source) {

    public static final Duration SHORTEST_STATE_LIFETIME = Duration.ofMinutes(10);

    /** All that the wall's state depends on, apart from readings and events. New thresholds hold from now on. */
    public String model() {
        return id + wall.physics() + exposure;
    }

    /** For a list of sites, and for a state, which must stay small. */
    public String shortName() {
        return Texts.clipped(name, 80);
    }

    public Optional<Duration> patience(Channel channel) {
        return sensors.patience(channel, interval);
    }

    /** How long a published state counts. One that is older comes from an agent that has stalled or died. */
    public Duration stateLifetime() {
        return Collections.max(List.of(SHORTEST_STATE_LIFETIME, interval.multipliedBy(3)));
    }

    /** The same site with another wall, or the same wall under another sky. */
    public Site with(WallSpec otherWall, Exposure otherExposure) {
        return with(otherWall, otherExposure, carriesEnsemble);
    }

    /** The same site with its ensemble, unless it is a section: that many would be too slow for a Pi. */
    public Site withEnsemble() {
        return with(wall, exposure, wall.isFlat() && ensemble.members() > 0);
    }

    private Site with(WallSpec otherWall, Exposure otherExposure, boolean carrying) {
        return new Site(
                id,
                name,
                zone,
                elevationM,
                otherWall,
                otherExposure,
                probesMm,
                settling,
                thresholds,
                ensemble,
                carrying,
                interval,
                database,
                operation,
                broker,
                weather,
                sensors,
                logOptions,
                sources,
                notes,
                source);
    }

    /** What a weather service is told of the site, if it has coordinates. */
    public Optional<RequestedPlace> requestedPlace() {
        return exposure.location().map(location -> new RequestedPlace(location, elevationM));
    }

    /** The weather service, if the site file asks for one. It refuses a site that cannot use it. */
    public Optional<OpenMeteo> weatherService() {
        return weather.map(settings -> {
            RequestedPlace place = requestedPlace()
                    .orElseThrow(() -> new BadInputException(
                            source.path() + ": [weather] needs latitude and longitude under [site], and sends them to "
                                    + settings.address().host() + "."));
            if (exposure.azimuthDeg().isEmpty() && !exposure.face().isLevel()) {
                throw new BadInputException(source.path() + ": [weather] needs azimuth_deg under [wall], to turn"
                        + " its wind and sun onto the face (0 north, 90 east, 180 south, 270 west).");
            }
            return new OpenMeteo(settings, place);
        });
    }

    /** Whether a database that names this site may be used for it. One of the default site belongs to nobody yet. */
    public boolean owns(String storedId) {
        return storedId.equals(id) || storedId.equals(SiteFile.DEFAULT_ID);
    }

    /** Refuses a mesh that will not fit the heap, with the ensemble and some more walls, each held so often. */
    public void requireHeap(int moreWalls, int copies) {
        wall.heapNeed().require(1 + moreWalls + (carriesEnsemble ? ensemble.members() : 0), copies);
    }

    /** Refuses channels that this site cannot turn into loads. */
    public void requireSettingsFor(Set<Channel> channels) {
        exposure.lackingFor(channels).ifPresent(lack -> {
            throw new BadInputException(
                    source.text().isEmpty()
                            ? lack + ". Write one with `frostwatch init`, and name it with --config."
                            : source.path() + ": " + lack + ".");
        });
    }
}
