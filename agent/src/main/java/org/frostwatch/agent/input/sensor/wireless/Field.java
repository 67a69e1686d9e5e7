package org.frostwatch.agent.input.sensor.wireless;

import java.util.Optional;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.toml.Section;
import org.frostwatch.agent.input.sensor.source.Feed;
import org.frostwatch.agent.input.sensor.source.Quantity;

/**
 * How one channel is taken from a message.
 *
 * @param scale applied before the unit, for counts of tips or hundredths of a degree
 */
record Field(Feed feed, Optional<Unit> unit, double scale) {
    static Field read(Feed feed, Section table) {
        Quantity quantity = feed.target().quantity();
        Section units = table.table("units");
        Optional<Unit> unit = units.text(feed.key())
                .map(symbol -> Unit.bySymbol(quantity, symbol)
                        .orElseThrow(() -> units.unknownValue(feed.key(), symbol, Unit.symbols(quantity))))
                .or(() -> Unit.bySuffix(quantity, feed.field()));
        return new Field(feed, unit, table.table("scales").number(feed.key(), 1, 1e-6, 1e6));
    }

    Quantity quantity() {
        return feed.target().quantity();
    }

    /** The sender's number in the channel's unit. Tasmota states its units in each message. */
    double convert(double sent, Payload payload) {
        double scaled = sent * scale;
        String stated = quantity() == Quantity.WIND_SPEED ? "SpeedUnit" : "TempUnit";
        double value = unit.or(() -> payload.text(stated).flatMap(symbol -> Unit.bySymbol(quantity(), symbol)))
                .map(each -> each.convert(scaled))
                .orElse(scaled);
        return Numbers.round(value, 6);
    }
}
