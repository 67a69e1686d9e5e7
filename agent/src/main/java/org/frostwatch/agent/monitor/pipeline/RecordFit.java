package org.frostwatch.agent.monitor.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.adapter.store.Store;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.model.wall.Layer;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;

/** Where a site file does not fit the record that it is about to be used on. */
public final class RecordFit {
    private RecordFit() {}

    /** For a layer whose material differs from the one that the record was last solved with. */
    public static List<String> changedMaterials(Site site, Store store) {
        Optional<Instant> end = store.readingTable().end();
        List<Layer> before = end.flatMap(unused -> formerFile(site, store))
                .flatMap(RecordFit::readable)
                .map(old -> old.wall().layers())
                .orElse(List.of());
        List<Layer> now = site.wall().layers();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < Math.min(before.size(), now.size()); i++) {
            Layer old = before.get(i);
            Layer layer = now.get(i);
            int number = i + 1;
            // A new entry under "replaced" is the right way to change it.
            Stream.of(Instant.MIN, Instant.MAX)
                    .filter(time -> layer.replaced().size() <= old.replaced().size()
                            && !old.materialAt(time)
                                    .physics()
                                    .equals(layer.materialAt(time).physics()))
                    .findFirst()
                    .ifPresent(time -> warnings.add(changed(
                            number,
                            old.materialAt(time).name(),
                            layer.materialAt(time).name())));
        }
        return warnings;
    }

    /** For an agent that is about to add generated weather to measured weather, or the other way round. */
    public static Optional<String> mixedWeather(Site site, Store store) {
        boolean generates = site.sensors().generates();
        return store.readingTable()
                .end()
                .flatMap(end -> store.readingTable().before(end.plusMillis(1), Channel.AIR_TEMPERATURE))
                .map(last -> last.mark(Channel.AIR_TEMPERATURE).origin())
                .filter(origin ->
                        !site.sensors().isEmpty() && origin != Origin.FEED && generates != (origin == Origin.GENERATED))
                .map(unused -> store.file()
                        + (generates
                                ? " holds measured weather, and the simulated sensor adds generated"
                                        + " weather to it for good. Remove that sensor, or name another"
                                        + " database."
                                : " holds generated weather, whose water and damage would pass for"
                                        + " this wall's own. Name a new database."));
    }

    /** Whether the stored alerts were found with other thresholds, or with a site file that cannot tell. */
    static boolean hasNewThresholds(Site site, Store store) {
        return formerFile(site, store)
                .filter(file -> readable(file)
                        .map(Site::thresholds)
                        .filter(site.thresholds()::equals)
                        .isEmpty())
                .isPresent();
    }

    private static String changed(int layer, String was, String is) {
        boolean renamed = !was.equals(is);
        return "Layer " + layer
                + (renamed ? " was " + was + " and is now " + is : ", " + is + ", has other values than before")
                + ", so its whole past is solved as if it had always been so. That is right for a corrected"
                + " guess. If the layer was renewed, keep the old material and add replaced = [{ at ="
                + " YYYY-MM-DD, material = \""
                + (renamed ? is : "NEW") + "\" }] to it.";
    }

    /** The site file that the database was last solved with, if it differs from this one. */
    private static Optional<TomlDocument> formerFile(Site site, Store store) {
        return store.settings()
                .siteFile()
                .filter(stored -> !stored.text().equals(site.source().text()));
    }

    private static Optional<Site> readable(TomlDocument file) {
        try {
            return Optional.of(SiteFile.parse(file));
        } catch (BadInputException unreadable) {
            return Optional.empty(); // It is about to be replaced, and must not keep a sound site file out.
        }
    }
}
