package org.frostwatch.agent.output.live;

import org.frostwatch.agent.core.text.Keyed;

/** What a page makes of a site, the most urgent first. */
public enum Urgency implements Keyed {
    DAMAGE("New frost damage in the model", "with new damage", Tone.HARM),
    WARNING("At risk now", "at risk now", Tone.RISK),
    FORECAST("At risk within three days", "at risk within three days", Tone.RISK),
    UNKNOWN("Cannot tell", "unknown", Tone.BLIND),
    INSPECT("Needs inspection", "to inspect", Tone.MIND),
    WATCH("Keep watch", "to watch", Tone.MIND),
    DOUBT("No risk seen, but in doubt", "in doubt", Tone.MIND),
    UNREPAIRED("Found damaged, and not repaired", "to repair", Tone.MIND),
    OK("No frost risk now", "with no risk now", Tone.CALM);

    /** A colour of the page. Words always say the same. */
    enum Tone implements Keyed {
        HARM,
        RISK,
        BLIND,
        MIND,
        CALM
    }

    final String title;

    /** Follows a number of sites. */
    private final String counted;

    final Tone tone;

    Urgency(String title, String counted, Tone tone) {
        this.title = title;
        this.counted = counted;
        this.tone = tone;
    }

    String counted(long sites) {
        return sites + " " + counted;
    }
}
