package org.frostwatch.agent.daemon.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.frostwatch.agent.cli.Shell;
import org.junit.jupiter.api.Test;

class HindcastTest {
    @Test
    void bothSpellsOfJanuary2012AreAnnouncedADayAhead() {
        var hindcast = new Hindcast(
                Shell.shared("reference/espoo-mortar.toml"), Shell.shared("logs/real/fmi_espoo_2010-2012_hourly.csv"));
        Hindcast.Score score =
                hindcast.run(Instant.parse("2011-12-28T00:00:00Z"), Instant.parse("2012-01-20T00:00:00Z"), 3, 0);
        assertEquals(
                List.of(8, 16),
                score.spells().stream()
                        .map(spell -> spell.start()
                                .atZone(ZoneId.of("Europe/Helsinki"))
                                .getDayOfMonth())
                        .toList());
        assertTrue(score.spells().stream().allMatch(Hindcast.Spell::isHit), score.toString());
    }
}
