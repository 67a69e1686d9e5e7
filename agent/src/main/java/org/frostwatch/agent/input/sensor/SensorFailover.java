package org.frostwatch.agent.input.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.units.Quantity;

/** The sensors of one channel, in the order of the site file. The first that works supplies it; the rest stand by. */
final class SensorFailover {
    /** A sensor's channel, and the rain that it has seen beyond what the channel has reported. */
    private static final class Candidate {
        private final SensorChannel channel;
        private double owedMm;
        private boolean heard;

        Candidate(SensorChannel channel) {
            this.channel = channel;
        }
    }

    private final Measurand target;
    private final List<Candidate> members = new ArrayList<>();

    SensorFailover(Measurand target) {
        this.target = target;
    }

    void add(SensorChannel channel) {
        members.add(new Candidate(channel));
    }

    void fill(Reading.Builder reading, long nanos) {
        Candidate chosen = null;
        for (Candidate member : members) {
            member.channel.fresh().filter(SensorChannel.Calibrated::usable).ifPresent(value -> {
                member.owedMm += target.quantity() == Quantity.RAIN ? value.value() : 0;
                member.heard = true;
            });
            if (chosen == null && member.channel.isWorking(nanos)) {
                chosen = member;
            }
        }
        if (chosen == null) {
            // Nothing works, yet a rejected value is still worth storing.
            chosen = members.stream()
                    .filter(member -> member.channel.fresh().isPresent())
                    .findFirst()
                    .orElse(members.get(0));
        }
        Optional<SensorChannel.Calibrated> fresh = chosen.channel.fresh();
        if (fresh.isPresent()) {
            boolean isRain = fresh.get().usable() && target.quantity() == Quantity.RAIN;
            reading.put(
                    target,
                    isRain ? settle(chosen) : fresh.get().value(),
                    fresh.get().mark());
        }
    }

    /** A gauge that takes over reports what the other missed, and one that returns not what the other has counted. */
    private double settle(Candidate supplier) {
        double rainMm = Numbers.round(Math.max(0, supplier.owedMm), 6);
        for (Candidate member : members) {
            member.owedMm = member.heard ? 0 : member.owedMm - rainMm;
            member.heard = false;
        }
        return rainMm;
    }
}
