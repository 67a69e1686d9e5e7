package org.frostwatch.agent.model.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.frostwatch.agent.core.reading.Probe;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.core.text.Times;
import org.frostwatch.agent.model.wall.WallSpec;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Structure;

/** Holds the probes against the model. It changes no figure of the wall, only how far those are believed. */
public final class ProbeWatch {
    /** So long must all probes have agreed before a new disagreement is news. */
    private static final Duration AGREE_AFTER = Duration.ofDays(7);

    /**
     * A probe that is far from the model, with the last values of both.
     *
     * @param wet whether it says that the wall is wet, and the model that it is not
     */
    public record Discord(Probe probe, double measured, double modelled, Instant since, boolean wet) {
        /** In a sentence. */
        public String describe(ZoneId zone) {
            String unit = " " + probe.quantity().unit().symbol();
            return probe.key()
                    + (wet
                            ? " has said since " + Times.local(since, zone) + " that the wall is wet"
                            : " has been far from the model since " + Times.local(since, zone))
                    + ": " + Numbers.fixed(measured, probe.isWallTemperature() ? 1 : 0) + unit + " against the model's "
                    + Numbers.fixed(modelled, probe.isWallTemperature() ? 1 : 0) + unit + "."
                    + (wet ? " The wall is judged as if soaked." : "");
        }
    }

    /** These probes have begun to disagree with the model. With none, all have ceased to. */
    public record Turn(Instant time, List<Discord> discords) {}

    private final WallSpec spec;
    private final boolean surfaceIsFree;
    private final Map<Probe, ProbeTrack> tracks = new TreeMap<>(Probe.IN_ORDER);
    private boolean told;

    /** When a probe was last far from the model, in seconds. */
    private long offS;

    public ProbeWatch(WallSpec spec, boolean surfaceIsFree) {
        this.spec = spec;
        this.surfaceIsFree = surfaceIsFree;
    }

    /** Takes the newest value of each probe within an hour, with the wall as it stands at the end of that. */
    public Optional<Turn> observe(List<WeatherStretch> stretches, Instant now, Structure wall) {
        long nowS = now.getEpochSecond();
        Set<Probe> heard = new HashSet<>();
        for (int i = stretches.size() - 1; i >= 0; i--) {
            for (Probe.Value value : ProbeScale.valuesIn(stretches.get(i).reading(), surfaceIsFree)) {
                Probe probe = value.probe();
                if (heard.add(probe)
                        && ProbeScale.liesIn(probe, wall)
                        && (tracks.size() < ProbeScale.MOST_PROBES || tracks.containsKey(probe))) {
                    ProbeScale scale = ProbeScale.of(probe, spec, wall, now);
                    tracks.computeIfAbsent(probe, unused -> new ProbeTrack())
                            .observe(nowS, scale, value.value(), scale.pointIn(wall));
                }
            }
        }
        return tracks.isEmpty() ? Optional.empty() : judge(now, !heard.isEmpty());
    }

    /** Whether a probe says that the wall is wet, and the model that it is not. */
    public boolean saysWet() {
        return tracks.values().stream().anyMatch(ProbeTrack::isWet);
    }

    /** Those probes. */
    public List<Discord> wetProbes() {
        return discords(ProbeTrack::isWet);
    }

    public void copyFrom(ProbeWatch other) {
        tracks.clear();
        other.tracks.forEach((probe, track) -> tracks.put(probe, track.copy()));
        told = other.told;

        offS = other.offS;
    }

    public void save(DataOutput out) throws IOException {
        out.writeBoolean(told);

        out.writeLong(offS);
        out.writeInt(tracks.size());
        for (Map.Entry<Probe, ProbeTrack> each : tracks.entrySet()) {
            out.writeUTF(each.getKey().key());
            each.getValue().save(out);
        }
    }

    public void load(DataInput in) throws IOException {
        told = in.readBoolean();

        offS = in.readLong();
        tracks.clear();
        for (int left = in.readInt(); left > 0; left--) {
            tracks.put(
                    Probe.byKey(in.readUTF()).orElseThrow(() -> new IOException("not a probe")), ProbeTrack.load(in));
        }
    }

    private Optional<Turn> judge(Instant now, boolean heard) {

        boolean disagree = false;
        for (ProbeTrack track : tracks.values()) {
            track.expire(now.getEpochSecond());

            disagree |= track.disagrees();
            offS = track.isOff() ? now.getEpochSecond() : offS;
        }
        boolean agree = heard && now.getEpochSecond() - offS >= AGREE_AFTER.toSeconds();
        if (told ? !agree : !disagree) {
            return Optional.empty();
        }
        told = !told;
        return Optional.of(new Turn(now, discords(track -> track.disagrees() || track.isWet())));
    }

    private List<Discord> discords(Predicate<ProbeTrack> chosen) {
        return tracks.entrySet().stream()
                .filter(each -> chosen.test(each.getValue()))
                .map(each -> each.getValue().discord(each.getKey()))
                .toList();
    }
}
