package org.frostwatch.agent.monitor.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.RecordSummary;
import org.frostwatch.agent.monitor.site.Site;

/**
 * A wall before and after its probes and findings have corrected it.
 *
 * @param before the whole record by the guess, as the next is by the new site file, with its ensemble
 * @param bounds by the fitted wall, against the strengths that it had until they were applied
 * @param notes what was left out or set aside, each in a sentence
 */
public record Calibration(
        RecordSummary before, RecordSummary after, WallFit fit, List<StrengthBound> bounds, List<String> notes) {
    /** Follows the work. */
    public interface Audience {
        /** Hears the record by the guess, as the next does by the new site file. */
        Observer before();

        Observer after();

        void progress(double share);
    }

    /**
     * Calibrates, or refuses a record that has nothing to calibrate by.
     *
     * @param path where the new site file is going to be
     */
    public static Calibration of(Site original, Archive archive, Set<Channel> channels, Path path, Audience audience) {
        if (!original.wall().isFlat()) {
            throw new BadInputException(original.source().path()
                    + " describes a 2-D section, which is too slow to solve some hundred times."
                    + " Calibrate a flat wall of the same materials, and copy its values.");
        }
        original.withEnsemble().requireHeap(Runtime.getRuntime().availableProcessors(), 1);
        var file = new FittedFile(original, path);
        Site guess = file.guess();
        List<Event> events = archive.events();
        boolean inspected = events.stream().anyMatch(event -> event.kind().isFinding());
        var record = new ProbeRecord(guess, archive, channels);
        if (!record.hasProbes() && !inspected) {
            throw new BadInputException(
                    "the record has no probes with usable values and no findings, so there is nothing to calibrate by."
                            + " A probe's column is named as in probe_humidity_pct_50mm,"
                            + " or with --column. `frostwatch inspect` shows what a log holds.");
        }
        var steps = new AtomicInteger();
        Runnable step = () -> audience.progress(steps.incrementAndGet() / (Fitter.STEPS + 2.0));
        audience.progress(0);
        RecordSummary before = RecordSummary.of(guess, archive, Observer.all(List.of(record, audience.before())));
        record.finish();
        if (record.series().isEmpty() && !inspected) {
            throw new BadInputException("no probe can be fitted. "
                    + (record.leftOut().isEmpty()
                            ? "None has a value at a time whose weather is known."
                            : String.join(" ", record.leftOut())));
        }
        step.run();
        WallFit fit = record.series().isEmpty() ? WallFit.NONE : new Fitter(guess, record, channels, events).fit(step);
        file.put(fit);
        List<StrengthBound> bounds = inspected ? bounds(file.site(), archive) : List.of();
        bounds.forEach(file::put);
        steps.set(Fitter.STEPS);
        step.run();
        RecordSummary after = RecordSummary.of(file.site().withEnsemble(), archive, audience.after());
        List<String> notes = new ArrayList<>(record.leftOut());
        if (inspected && bounds.isEmpty()) {
            notes.add("The findings say nothing of the strength,"
                    + " as the model had no ice load in a wall of known wetness before them.");
        }
        if (file.wasFitted()) {
            notes.add("The site file was calibrated before. That fit is set aside,"
                    + " and this one starts from the first guesses.");
        }
        return new Calibration(before, after, fit, bounds, List.copyOf(notes));
    }

    /** The new site file. */
    public String text() {
        return after.site().source().text();
    }

    private static List<StrengthBound> bounds(Site site, Archive archive) {
        var bounds = new StrengthBounds(site.wall(), archive::events);
        RecordSummary.of(site, archive, bounds);
        return bounds.finish();
    }
}
