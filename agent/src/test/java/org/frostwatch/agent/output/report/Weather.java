package org.frostwatch.agent.output.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Archive;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Event;
import org.frostwatch.agent.core.reading.Origin;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.input.logfile.LogWriter;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;

/** Logs for the report's tests. */
final class Weather {
    static final Instant START = Instant.parse("2025-11-25T00:00:00Z");

    private Weather() {}

    /** Generated weather, with each reading changed. */
    static Path generated(Path file, Duration step, int samples, UnaryOperator<Reading> change) throws IOException {
        var weather = new GeneratedWeather(1);
        try (var out = Files.newBufferedWriter(file)) {
            LogWriter.write(
                    new Archive() {
                        @Override
                        public Iterable<Reading> readings() {
                            return () -> IntStream.range(0, samples)
                                    .mapToObj(i -> change.apply(weather.at(START.plus(step.multipliedBy(i)), step)))
                                    .iterator();
                        }

                        @Override
                        public List<Event> events() {
                            return List.of();
                        }
                    },
                    out);
        }
        return file;
    }

    /**
     * Twenty days: mild, with 2 mm of rain an hour on the fifth and sixth, and frost on the eighth and ninth.
     *
     * @param rain the channel that holds it, if any
     */
    static Path rainThenFrost(Path file, Optional<Channel> rain, Origin origin, double frostC) throws IOException {
        var text = new StringBuilder("time,air_temperature_c,relative_humidity_pct"
                + rain.map(channel -> "," + channel.key() + ",flags,origins,intervals_s,event,note")
                        .orElse("") + "\n");
        for (int hour = 0; hour <= 480; hour++) {
            int day = Math.floorDiv(hour - 1, 24) + 1;
            String amount = day == 5 || day == 6 ? ",2,," : ",0,,";
            text.append(START.plus(Duration.ofHours(hour)) + "," + (day == 8 || day == 9 ? frostC : 5) + ",90")
                    .append(rain.map(channel -> amount + (origin == Origin.FEED ? channel.key() + "=feed" : "") + ",,,")
                            .orElse(""))
                    .append('\n');
        }
        return Files.writeString(file, text);
    }
}
