package org.frostwatch.agent.daemon.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.frostwatch.agent.adapter.http.Rendering;
import org.frostwatch.agent.adapter.http.Reply;
import org.frostwatch.agent.adapter.mqtt.BrokerEar;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.daemon.web.LivePages;
import org.frostwatch.agent.monitor.site.FleetFile;
import org.frostwatch.agent.monitor.site.SiteFile;
import org.frostwatch.agent.output.live.FleetPage;
import org.frostwatch.agent.output.live.Standpoint;

/** All sites that a broker tells of, within fixed bounds. Any thread may use it. */
public final class Fleet implements BrokerEar.Hearer {
    public static final int MOST_SITES = 2000;

    private static final Topics ANY_SITE = Topics.of("+", Outbox.Lane.LIVE);

    /** The availabilities come first, so that no state is shown without its own. */
    public static final List<String> FILTERS =
            List.of(ANY_SITE.availability(), ANY_SITE.state(), ANY_SITE.recentAlerts(), ANY_SITE.alert());

    static final long MOST_BYTES = 60_000_000;

    /** Longer than any agent is silent, so a site that is still turned away has been heard again by then. */
    private static final Duration REFUSAL_STANDS = Duration.ofHours(6);

    private final FleetFile settings;
    private final InstantSource clock;
    private final LongSupplier nanos;
    private final Map<String, HeardSite> sites = new TreeMap<>();
    private long bytes;
    private Optional<String> brokerTrouble = Optional.of("It has not answered yet.");
    private OptionalLong refusedNanos = OptionalLong.empty();

    public Fleet(FleetFile settings, InstantSource clock, LongSupplier nanos) {
        if (settings.expected().size() > MOST_SITES) {
            throw new BadInputException(
                    "fleet.expect has " + settings.expected().size() + " sites, and the limit is " + MOST_SITES + ".");
        }
        this.settings = settings;
        this.clock = clock;
        this.nanos = nanos;
        settings.expected().forEach(id -> put(id, HeardSite.UNHEARD));
    }

    public Map<String, Supplier<Reply>> paths() {
        Map<String, Supplier<Reply>> paths = LivePages.paths(nanos, out -> page().write(out), () -> page().metrics());
        paths.put("/sites.json", new Rendering(Reply.JSON, nanos, out -> page().writeJson(out)));
        return paths;
    }

    /** A broker that has restarted may have forgotten a site, and its last word must not pass for news. */
    @Override
    public synchronized void joined() {
        brokerTrouble = Optional.empty();
        sites.replaceAll((id, site) -> site.with(Standpoint.Reach.UNTOLD));
    }

    @Override
    public synchronized void lost(String why) {
        brokerTrouble = Optional.of(why);
    }

    @Override
    public synchronized void heard(String topic, byte[] payload) {
        String[] levels = topic.split("/", -1);
        if (levels.length != 3 || !SiteFile.isId(levels[1])) {
            return;
        }
        String id = levels[1];
        HeardSite before = sites.getOrDefault(id, HeardSite.UNHEARD);
        if (payload.length == 0) {
            clear(id, levels[2]);
        } else if (!sites.containsKey(id)
                && (sites.size() == MOST_SITES || bytes > MOST_BYTES - HeardSite.MOST_STATE_BYTES)) {
            refusedNanos = OptionalLong.of(nanos.getAsLong());
        } else if (!put(id, after(id, before, levels[2], payload))) {
            refusedNanos = OptionalLong.of(nanos.getAsLong());
            put(id, HeardSite.UNHEARD.with(before.reach()));
        }
    }

    synchronized FleetPage page() {
        Instant now = clock.instant();
        long nowNanos = nanos.getAsLong();
        List<FleetPage.FleetSite> all = new ArrayList<>(sites.size());
        sites.forEach((id, site) -> all.add(new FleetPage.FleetSite(
                id,
                new Standpoint(
                        site.state(),
                        brokerTrouble.isPresent() ? Standpoint.Reach.BROKER_LOST : site.reach(),
                        site.freshness(now, nowNanos)),
                site.payload(),
                site.alerts())));
        boolean refusing = refusedNanos.isPresent() && nowNanos - refusedNanos.getAsLong() < REFUSAL_STANDS.toNanos();
        return new FleetPage(
                all,
                brokerTrouble,
                Optional.of("This page holds " + MOST_SITES + " sites and " + MOST_BYTES / 1_000_000
                                + " MB at most, and has turned messages away.")
                        .filter(unused -> refusing),
                now,
                settings.zone());
    }

    private HeardSite after(String id, HeardSite before, String subject, byte[] payload) {
        return switch (subject) {
            case "state" -> before.withState(payload, nanos.getAsLong());
            case "availability" ->
                before.with(
                        new String(payload, UTF_8).equals("online")
                                ? Standpoint.Reach.ONLINE
                                : Standpoint.Reach.OFFLINE);
            default -> before.withAlerts(payload, id, settings.zone());
        };
    }

    /** An empty message takes a retained one off the broker. Without its state, a site has been retired. */
    private void clear(String id, String subject) {
        if (subject.equals("availability")) {
            sites.computeIfPresent(id, (unused, site) -> site.with(Standpoint.Reach.UNTOLD));
        } else if (subject.equals("state") && sites.containsKey(id)) {
            if (settings.expected().contains(id)) {
                put(id, HeardSite.UNHEARD);
            } else {
                bytes -= sites.remove(id).bytes();
            }
        }
    }

    /** Tells whether there was room. */
    private boolean put(String id, HeardSite site) {
        HeardSite before = sites.get(id);
        long growth = site.bytes() - (before == null ? 0 : before.bytes());
        boolean fits = growth <= 0 || bytes + growth <= MOST_BYTES;
        if (fits) {
            sites.put(id, site);
            bytes += growth;
        }
        return fits;
    }
}
