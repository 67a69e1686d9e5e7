package org.frostwatch.agent.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.text.Json;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.assess.Hour;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.agent.monitor.pipeline.Observer;
import org.frostwatch.agent.monitor.pipeline.WallCondition;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.output.format.VtkWriter;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.Structure;
import org.jspecify.annotations.Nullable;

/** What {@code --vtk} writes: the last fields, and with an interval a numbered series that ParaView plays. */
final class VtkFiles implements Observer, AutoCloseable {
    private static final int MAX_FRAMES = 10_000;

    private final Path target;
    private final Optional<Duration> every;
    private final List<Path> inputs;
    private final OutputFile last;
    private final JsonArray frames = new JsonArray();
    private @Nullable Instant start;
    private Instant due = Instant.MIN;

    VtkFiles(Path target, Optional<Duration> every, Site site, List<Path> inputs) {
        if (site.wall().isFlat()) {
            throw new BadInputException("--vtk is for a 2-D section, and this wall is flat."
                    + " Set section = \"corner\" or name a mesh under [wall], or use `replay --out` for depths.");
        }
        this.target = target;
        this.every = every;
        this.inputs = inputs;
        last = OutputFile.open(target, inputs);
    }

    /** Checks the interval of a series over a record of this length. */
    static Duration interval(double hours, Duration record) {
        if (!(hours >= 0.01 && hours <= 1e6) || (double) record.toSeconds() / 3600 / hours > MAX_FRAMES) {
            throw new BadInputException(
                    "--vtk-every takes hours, from 0.01, and may give at most " + MAX_FRAMES + " files.");
        }
        return Duration.ofSeconds(Math.round(3600 * hours));
    }

    @Override
    public boolean wantsEachSample(Hour hour) {
        return every.isPresent()
                && due.isBefore(hour.legs().get(hour.legs().size() - 1).to());
    }

    @Override
    public void assessed(WeatherStretch stretch, Assessment now, Structure wall) {
        if (every.isEmpty() || now.time().isBefore(due) || frames.size() > MAX_FRAMES) {
            return;
        }
        start = start == null ? now.time() : start;
        due = now.time().plus(every.get());
        String name = String.format(Locale.ROOT, "%s-%05d.vtk", stem(), frames.size());
        write(target.resolveSibling(name), out -> VtkWriter.write(((Section) wall).fields(), now.time(), out));
        var frame = new JsonObject();
        frame.addProperty("name", name);
        frame.addProperty("time", (double) Duration.between(start, now.time()).toSeconds() / 3600);
        frames.add(frame);
    }

    void finish(WallCondition end) throws IOException {
        Instant time = end.latest()
                .orElseThrow(() -> new BadInputException("there are no samples yet, and so no fields."))
                .time();
        VtkWriter.write(((Section) end.assessor().wall()).fields(), time, last.writer());
        last.commit();
        if (!frames.isEmpty()) {
            var series = new JsonObject();
            series.addProperty("file-series-version", "1.0");
            series.add("files", frames);
            write(target.resolveSibling(stem() + ".vtk.series"), out -> out.print(Json.indented(series)));
        }
    }

    @Override
    public void close() throws IOException {
        last.close();
    }

    private String stem() {
        return String.valueOf(target.getFileName()).replaceFirst("\\.vtk$", "");
    }

    private void write(Path path, Consumer<PrintWriter> content) {
        try (OutputFile file = OutputFile.open(path, inputs)) {
            content.accept(file.writer());
            file.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
