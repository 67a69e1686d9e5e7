package org.frostwatch.agent.input.sensor.wireless;

import java.util.Optional;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.toml.TomlSection;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.frostwatch.agent.input.sensor.source.ChannelMapping;

/**
 * How one channel is taken from a message.
 *
 * @param scale applied before the unit, for counts of tips or hundredths of a degree
 */
record PayloadField(ChannelMapping mapping, Optional<Unit> unit, double scale) {
    static PayloadField read(ChannelMapping mapping, TomlSection table) {
        Quantity quantity = mapping.target().quantity();
        TomlSection units = table.table("units");
        Optional<Unit> unit = units.text(mapping.key())
                .map(symbol -> Unit.bySymbol(quantity, symbol)
                        .orElseThrow(() ->
                                units.unknownValue(mapping.key(), symbol, Unit.symbols(Unit.ofSingleValue(quantity)))))
                .or(() -> Unit.bySuffix(quantity, mapping.field()));
        return new PayloadField(mapping, unit, table.table("scales").number(mapping.key(), 1, 1e-6, 1e6));
    }

    Quantity quantity() {
        return mapping.target().quantity();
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
