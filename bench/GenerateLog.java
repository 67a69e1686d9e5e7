import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.text.Numbers;
import org.frostwatch.agent.input.synthetic.GeneratedWeather;

/** Prints generated weather as a log. Its arguments are the days, and the minutes between samples. */
public final class GenerateLog {
    public static void main(String[] args) {
        Instant start = Instant.parse("2015-07-01T00:00:00Z");
        Instant end = start.plus(Duration.ofDays(Long.parseLong(args[0])));
        Duration step = Duration.ofMinutes(Long.parseLong(args[1]));
        var weather = new GeneratedWeather(1);
        try (var out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16))) {
            out.print("time");
            GeneratedWeather.CHANNELS.forEach(channel -> out.print("," + channel.key()));
            out.print(",flags,origins,intervals_s,event,note\n");
            for (Instant time = start; time.isBefore(end); time = time.plus(step)) {
                Reading reading = weather.at(time, step);
                out.print(time);
                for (Channel channel : GeneratedWeather.CHANNELS) {
                    out.print("," + Numbers.plain(reading.value(channel)));
                }
                out.print(",,generated,,,\n");
            }
        }
    }
}
