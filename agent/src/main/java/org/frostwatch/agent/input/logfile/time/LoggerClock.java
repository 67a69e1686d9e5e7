package org.frostwatch.agent.input.logfile.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frostwatch.agent.input.logfile.series.StepHistogram;
import org.frostwatch.agent.input.logfile.text.FileNotes;

/** Turns the local times of one table into instants, for a clock that follows its zone's summer time or does not. */
final class LoggerClock {
    private static final long NONE = Long.MIN_VALUE;

    private final ZoneId zone;
    private final ClockChanges changes;
    private final StepHistogram steps = new StepHistogram();
    private final long[] lastLocal;
    private final long[] lastOffset;
    private final int[] lastValues;
    private final boolean[] wentBack;

    /** For each change of offset that the rows cross: the step over it, and the change, in milliseconds. */
    private final List<long[]> crossings = new ArrayList<>();

    private long earliest = Long.MAX_VALUE;
    private int skippedTimes;
    private int repeats;
    private int repeatsIfNotCopies;
    private int copies;
    private long fixedOffset = NONE;

    LoggerClock(ZoneId zone, int seriesCount) {
        this.zone = zone;
        changes = new ClockChanges(zone);
        lastLocal = new long[seriesCount];
        lastOffset = new long[seriesCount];
        lastValues = new int[seriesCount];
        wentBack = new boolean[seriesCount];
        Arrays.fill(lastLocal, NONE);
    }

    /** The first pass, oldest row first. {@code values} is a hash of the row's values. */
    void observe(int series, long local, int values) {
        changes.moveTo(local);
        earliest = Math.min(earliest, local);
        long last = lastLocal[series];
        skippedTimes += changes.isSkipped() ? 1 : 0;
        if (last != NONE) {
            boolean copy = local == last && values == lastValues[series];
            if (changes.isRepeated()
                    && local <= last
                    && last - local < changes.offsetBefore() - changes.offsetAfter()) {
                repeats += copy ? 0 : 1;
                repeatsIfNotCopies += copy ? 1 : 0;
            } else if (local > last) {
                steps.add(local - last);
            } else {
                copies += copy ? 1 : 0;
            }
            if (changes.offsetBefore() != lastOffset[series] && crossings.size() < 10_000) {
                crossings.add(new long[] {local - last, changes.offsetBefore() - lastOffset[series]});
            }
        }
        remember(series, local, values);
    }

    /** Ends the first pass. */
    void decide(SummerTime given, FileNotes findings) {
        Arrays.fill(lastLocal, NONE);
        if (earliest == Long.MAX_VALUE || given == SummerTime.KEPT || (given == SummerTime.AUTO && isKept(findings))) {
            return;
        }
        changes.moveTo(earliest);
        fixedOffset = given == SummerTime.STANDARD ? changes.standardOffset(earliest) : changes.offsetBefore();
        if (given == SummerTime.AUTO) {
            findings.warn("the clock does not follow the summer time of " + zone + ", so it is assumed to have kept "
                    + Zones.name(ZoneOffset.ofTotalSeconds((int) (fixedOffset / 1000)))
                    + " from its first row on. Otherwise give --summer-time standard or kept");
        }
    }

    /** The second pass, in the same order. */
    long instant(int series, long local, int values) {
        if (fixedOffset != NONE) {
            return local - fixedOffset;
        }
        changes.moveTo(local);
        long last = lastLocal[series];
        boolean second = false;
        if (changes.isRepeated()
                && last != NONE
                && Math.abs(last - local) < changes.offsetBefore() - changes.offsetAfter()) {
            boolean again = local == last && (copies == 0 || values != lastValues[series]);
            wentBack[series] |= local < last;
            second = wentBack[series] || again || (local == last && lastOffset[series] == changes.offsetAfter());
        } else {
            wentBack[series] = false;
        }
        remember(series, local, values);
        lastOffset[series] = second ? changes.offsetAfter() : changes.offsetBefore();
        return local - lastOffset[series];
    }

    private void remember(int series, long local, int values) {
        lastLocal[series] = local;
        lastOffset[series] = changes.offsetBefore();
        lastValues[series] = values;
    }

    /** Spring outweighs autumn: some programs follow summer time, but write the repeated hour over its first pass. */
    private boolean isKept(FileNotes findings) {
        long usual = steps.usual();
        int springsKept = 0;
        int springsIgnored = skippedTimes;
        int autumnsKept = repeats + (copies == 0 ? repeatsIfNotCopies : 0);
        int autumnsIgnored = 0;
        for (long[] crossing : crossings) {
            long tolerance = Math.min(usual, Math.abs(crossing[1])) / 2;
            int kept = Math.abs(crossing[0] - crossing[1] - usual) < tolerance ? 1 : 0;
            int ignored = Math.abs(crossing[0] - usual) < tolerance ? 1 : 0;
            if (crossing[1] > 0) {
                springsKept += kept;
                springsIgnored += ignored;
            } else {
                autumnsKept += kept;
                autumnsIgnored += ignored;
            }
        }
        if (springsIgnored > 0 && springsKept + autumnsKept > 0) {
            findings.warn("the clock follows some changes of summer time and not others, so some rows are an hour"
                    + " off. Give --summer-time, or replay each download as a file of its own");
        }
        return springsIgnored == 0 && (springsKept > 0 || autumnsKept > 0 || autumnsIgnored == 0);
    }
}
