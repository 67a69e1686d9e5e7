package org.frostwatch.agent.input.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frostwatch.agent.core.reading.Numbers;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.sensor.source.Quantity;
import org.frostwatch.agent.input.sensor.source.Target;

/** The sensors of one channel, in the order of the site file. The first that works supplies it; the rest stand by. */
final class Rota {
    /** A track, and the rain that it has seen beyond what the channel has reported. */
    private static final class Member {
        private final Track track;
        private double owedMm;
        private boolean heard;

        Member(Track track) {
            this.track = track;
        }
    }

    private final Target target;
    private final List<Member> members = new ArrayList<>();

    Rota(Target target) {
        this.target = target;
    }

    void add(Track track) {
        members.add(new Member(track));
    }

    void fill(Reading.Builder reading, long nanos) {
        Member chosen = null;
        for (Member member : members) {
            member.track.fresh().filter(Track.Value::usable).ifPresent(value -> {
                member.owedMm += target.quantity() == Quantity.RAIN ? value.value() : 0;
                member.heard = true;
            });
            if (chosen == null && member.track.isWorking(nanos)) {
                chosen = member;
            }
        }
        if (chosen == null) {
            // Nothing works, yet a rejected value is still worth storing.
            chosen = members.stream()
                    .filter(member -> member.track.fresh().isPresent())
                    .findFirst()
                    .orElse(members.get(0));
        }
        Optional<Track.Value> fresh = chosen.track.fresh();
        if (fresh.isPresent()) {
            boolean isRain = fresh.get().usable() && target.quantity() == Quantity.RAIN;
            target.put(
                    reading,
                    isRain ? settle(chosen) : fresh.get().value(),
                    fresh.get().mark());
        }
    }

    /** A gauge that takes over reports what the other missed, and one that returns not what the other has counted. */
    private double settle(Member supplier) {
        double rainMm = Numbers.round(Math.max(0, supplier.owedMm), 6);
        for (Member member : members) {
            member.owedMm = member.heard ? 0 : member.owedMm - rainMm;
            member.heard = false;
        }
        return rainMm;
    }
}
