package org.frostwatch.agent.daemon.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.adapter.openmeteo.FeedResponse;
import org.frostwatch.agent.adapter.openmeteo.FeedSettings;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.figure.Figure;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.monitor.site.Site;

/** An outlook as the figures of {@code state}, {@code status} and the alerts. The database keeps those of the state. */
public final class OutlookFigures {
    /** Present even with no outlook, as null, so that a dashboard shows unknown and not the last value. */
    private static final List<Figure> NEVER_LEFT_OUT = List.of(
            Figure.FORECAST_UTILISATION,
            Figure.FORECAST_TIME,
            Figure.FORECAST_DAMAGE_ADDED,
            Figure.FORECAST_CRACK_SHARE,
            Figure.FORECAST_COVERED_DAMAGE_ADDED,
            Figure.FORECAST_AGE_S);

    private OutlookFigures() {}

    /** The last outlook that an agent left in a database, as it stands now. It is empty for a site without the feed. */
    public static FigureValues stored(Site site, Store store, Instant now) {
        return site.weather().isEmpty()
                ? new FigureValues()
                : current(store.outlook().get(), now);
    }

    /** An outlook with its age, or unknown figures if there is none or it has expired. */
    public static FigureValues current(Optional<FigureValues> outlook, Instant now) {
        var values = new FigureValues();
        NEVER_LEFT_OUT.forEach(values::unknown);
        outlook.flatMap(each -> each.text(Figure.FORECAST_FETCHED))
                .map(Instant::parse)
                .filter(fetched -> FeedResponse.isFresh(fetched, now))
                .map(fetched -> Math.max(0, Duration.between(fetched, now).toSeconds()))
                .ifPresent(ageS -> values.putAll(outlook.orElseThrow()).put(Figure.FORECAST_AGE_S, ageS));
        return values;
    }

    static FigureValues of(Outlook outlook) {
        var values = new FigureValues();
        Prospect open = outlook.open();
        Prospect covered = outlook.underCover();
        if (!open.members().isEmpty()) {
            DoubleSummaryStatistics load = open.range(Prospect.WallForecast::utilisation);
            DoubleSummaryStatistics damage = open.range(Prospect.WallForecast::damageAdded);
            values.put(Figure.FORECAST_UTILISATION_LOW, load.getMin())
                    .put(Figure.FORECAST_UTILISATION_HIGH, load.getMax())
                    .put(Figure.FORECAST_DAMAGE_ADDED_LOW, damage.getMin())
                    .put(Figure.FORECAST_DAMAGE_ADDED_HIGH, damage.getMax())
                    .put(Figure.FORECAST_CRACK_SHARE, open.crackShare())
                    .put(Figure.FORECAST_COVERED_CRACK_SHARE, covered.crackShare());
        }
        return values.put(Figure.FORECAST_UTILISATION, open.own().utilisation())
                .put(Figure.FORECAST_TIME, open.own().peakTime())
                .put(Figure.FORECAST_ONSET, open.onset())
                .put(Figure.FORECAST_DAMAGE_ADDED, open.own().damageAdded())
                .put(Figure.FORECAST_LOWEST_AIR_C, outlook.lowestAirC())
                .put(Figure.FORECAST_COVERED_UTILISATION, covered.own().utilisation())
                .put(Figure.FORECAST_COVERED_DAMAGE_ADDED, covered.own().damageAdded())
                .put(Figure.FORECAST_FETCHED, Optional.of(outlook.fetched()))
                .put(Figure.FORECAST_UNTIL, Optional.of(outlook.until()))
                .put(Figure.FORECAST_TEMPERATURE_BIAS_K, outlook.temperatureBiasK())
                .put(Figure.WEATHER_CREDIT, FeedSettings.CREDIT);
    }
}
