package org.frostwatch.agent.monitor.pipeline;

import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox.Lane;
import org.frostwatch.agent.adapter.store.Settings.Watermark;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.monitor.site.Site;

/** Stores alerts, and decides which are news. Solving the past again finds old alerts, perhaps at shifted times. */
final class AlertRecorder {
    private final Site site;
    private final Store store;
    private final Lane lane;

    AlertRecorder(Site site, Store store, Lane lane) {
        this.site = site;
        this.store = store;
        this.lane = lane;
    }

    /** Stores the alert and, if it is news, queues it and says so. Call it within a transaction. */
    boolean record(Alert alert) {
        store.alerts().put(alert, site.id());
        boolean derived = alert.kind().isDerived();
        if ((derived && isOld(alert)) || !store.alerts().markTold(alert)) {
            return false;
        }
        Lane way = derived && store.settings().covers(Watermark.REPLAYED, alert.time()) ? Lane.REPLAY : lane;
        if (way == Lane.REPLAY || site.broker().isPresent()) {
            store.outbox(way)
                    .add(
                            Topics.of(site.id(), way).alert(),
                            alert.json(site.id()).toString());
        }
        return true;
    }

    private boolean isOld(Alert alert) {
        return store.settings().covers(Watermark.SILENT, alert.time())
                || (store.settings().covers(Watermark.SOLVED, alert.time())
                        && store.alerts().toldNear(alert, site.thresholds().quiet()));
    }
}
