package org.frostwatch.agent.monitor.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frostwatch.agent.adapter.mqtt.Topics;
import org.frostwatch.agent.adapter.store.Outbox.Lane;
import org.frostwatch.agent.adapter.store.Settings;
import org.frostwatch.agent.adapter.store.Settings.Watermark;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.alert.DoubtMessages;
import org.frostwatch.agent.model.alert.FrostMessages;
import org.frostwatch.agent.model.alert.Thresholds;
import org.frostwatch.agent.model.trust.Trust;
import org.frostwatch.agent.monitor.site.Site;

/**
 * Stores alerts, and decides which are news. Solving the past again finds old alerts, perhaps at shifted times and with
 * other figures, so what people were told is kept apart from what the record holds.
 */
final class AlertRecorder {

    private final Site site;
    private final Store store;
    private final Lane lane;

    AlertRecorder(Site site, Store store, Lane lane) {
        this.site = site;
        this.store = store;
        this.lane = lane;
    }

    /** Stores the alert and, if it is news, queues it and gives it as it is told. Call it within a transaction. */
    Optional<Alert> record(Alert alert) {
        store.alerts().put(alert, site.id());
        return tell(alert, Set.of());
    }

    /**
     * The same for an alert of a state that is not final. It is stored once the final state finds it.
     *
     * @param earlier the ids of those that the same run has found before it
     */
    Optional<Alert> tell(Alert alert, Set<String> earlier) {
        if (!alert.kind().isDerived()) {
            return queue(alert);
        }
        boolean late = store.settings().covers(Watermark.SOLVED, alert.time());
        Optional<Channel> input = alert.details().text(Figure.INPUT).flatMap(Channel::byKey);
        if (input.isPresent()) {
            // A doubt is a state, so only a change in it is news. One in the past is left to tellOutdated.
            boolean known =
                    store.alerts().toldDoubted().containsKey(input.get()) == (alert.kind() == Alert.Kind.INPUT_DOUBTED);
            return late || known ? Optional.empty() : queue(alert);
        }
        boolean told = store.alerts().succeeds(alert, Alert.GREATEST_SHIFT, earlier);
        if (store.settings().covers(Watermark.SILENT, alert.time())) {
            noteDamage(alert);
            return Optional.empty();
        }
        if (told
                || (late
                        && !warnsOfHighLoad(alert)
                        && store.alerts().toldNear(alert, site.thresholds().quiet()))) {
            return Optional.empty();
        }
        if (alert.kind() == Alert.Kind.FROST_DAMAGE && alert.details().number(Figure.DAMAGE_BEFORE) > 0) {
            return isWeekFull(alert.time())
                    ? Optional.empty()
                    : queue(toldDamage()
                            .map(last -> FrostMessages.following(site.id(), alert, last))
                            .orElse(alert));
        }
        return queue(alert);
    }

    /** Takes up an alert that was offered to the broker while the database could not be asked whether it is news. */
    void offered(Alert alert, boolean delivered) {
        if (!alert.kind().isDerived()) {
            store.alerts().put(alert, site.id());
        }
        if (!delivered) {
            queue(alert);
        } else if (store.alerts().markTold(alert)) {
            noteDamage(alert);
        }
    }

    /** Tells the present where solving the past again has outdated what people last heard, and gives those alerts. */
    List<Alert> tellOutdated(WallCondition wall) {
        List<Alert> due = new ArrayList<>();
        Map<Channel, Instant> doubted = store.alerts().toldDoubted();
        for (Trust.DoubtChange change : wall.trust().changesSince(doubted.keySet())) {
            // A clock that was set back has taken the evidence out of the record, which clears no sensor.
            if (!doubted.getOrDefault(change.channel(), Instant.MIN).isAfter(change.time())) {
                due.add(DoubtMessages.of(site.id(), site.zone(), change));
            }
        }
        understatedDamage(wall).ifPresent(due::add);
        return due.isEmpty()
                ? due
                : store.transaction(() ->
                        due.stream().flatMap(alert -> queue(alert).stream()).toList());
    }

    private Optional<Alert> understatedDamage(WallCondition wall) {
        Thresholds limits = site.thresholds();
        double alerted = wall.past().alertedDamage();
        Optional<Double> told = alerted == 0
                ? Optional.empty()
                : toldDamage().filter(last -> alerted - last >= limits.damageWorsened());
        return told.flatMap(last -> wall.latest()
                .filter(now -> now.figures().damageMax() >= alerted && !isWeekFull(now.time()))
                .filter(now -> store.alerts()
                                .toldAfter(Alert.Kind.FROST_DAMAGE, now.time().minus(limits.repeat()))
                        == 0)
                .map(now -> FrostMessages.damageSince(site.id(), now, last)));
    }

    private Optional<Alert> queue(Alert alert) {
        if (!store.alerts().markTold(alert)) {
            return Optional.empty();
        }
        noteDamage(alert);
        Lane way = alert.kind().isDerived() && store.settings().covers(Watermark.REPLAYED, alert.time())
                ? Lane.REPLAY
                : lane;
        if (way == Lane.REPLAY || site.broker().isPresent()) {
            store.outbox(way)
                    .add(
                            Topics.of(site.id(), way).alert(),
                            alert.json(site.id()).toString());
        }
        return Optional.of(alert);
    }

    /** That is news even after the same episode's first alert, which said only that the wall had begun to freeze. */
    private boolean warnsOfHighLoad(Alert alert) {
        return alert.kind() == Alert.Kind.CRITICAL_FREEZE
                && alert.details().number(Figure.UTILISATION)
                        >= site.thresholds().warningUtilisation();
    }

    private boolean isWeekFull(Instant time) {
        return store.alerts().toldAfter(Alert.Kind.FROST_DAMAGE, time.minus(Thresholds.WEEK))
                        - store.alerts().toldAfter(Alert.Kind.FROST_DAMAGE, time)
                >= Thresholds.DAMAGE_ALERTS_A_WEEK;
    }

    private void noteDamage(Alert alert) {
        if (alert.kind() == Alert.Kind.FROST_DAMAGE) {
            store.settings()
                    .put(
                            Settings.Memo.TOLD_DAMAGE,
                            Numbers.plain(alert.details().number(Figure.DAMAGE_MAX)));
        }
    }

    private Optional<Double> toldDamage() {
        return Optional.of(store.settings().get(Settings.Memo.TOLD_DAMAGE))
                .filter(text -> text.matches("\\d(\\.\\d+)?"))
                .map(Double::valueOf);
    }
}
