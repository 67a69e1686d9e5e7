package org.frostwatch.agent.model.assess;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Reading;
import org.frostwatch.agent.core.toml.TomlDocument;
import org.frostwatch.agent.monitor.site.Site;
import org.frostwatch.agent.monitor.site.SiteFile;

/** A weak wall and a few days of made-up weather: rain that soaks it, and then a frost that cracks it. */
public final class SoakedWall {
    public static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    public static final int HOURS = 120;
    public static final String SITE_FILE = """
            [wall]
            layer = [{ material = "weak", thickness_mm = 300 }]
            [material.weak]
            base = "lime-mortar"
            absorption_kg_m2_s05 = 0.1
            youngs_modulus_pa = 4e9
            tensile_strength_pa = 5e5
            [ensemble]
            members = 4
            """;
    public static final Site SITE = site("");

    private SoakedWall() {}

    public static Site site(String more) {
        return SiteFile.parse(TomlDocument.of("site.toml", SITE_FILE + more));
    }

    public static Instant hour(int hour) {
        return START.plus(Duration.ofHours(hour));
    }

    /** Two days at 4 °C with 1 mm an hour on the face, then a fall of 1 K an hour to −14 °C. */
    public static Reading reading(int hour) {
        return Reading.at(hour(hour))
                .put(Channel.AIR_TEMPERATURE, Math.max(-14, Math.min(4, 52 - hour)))
                .put(Channel.RELATIVE_HUMIDITY, 95)
                .put(Channel.DRIVING_RAIN, hour > 0 && hour <= 48 ? 1 : 0)
                .build();
    }

    public static List<Reading> readings() {
        return IntStream.rangeClosed(0, HOURS).mapToObj(SoakedWall::reading).toList();
    }
}
