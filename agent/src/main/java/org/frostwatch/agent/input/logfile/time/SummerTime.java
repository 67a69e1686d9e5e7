package org.frostwatch.agent.input.logfile.time;

import org.frostwatch.agent.core.text.Keyed;

/** What a logger's clock does when summer time begins or ends. */
public enum SummerTime implements Keyed {
    /** The rows around each change tell. */
    AUTO,
    /** It changes as wall clocks do. */
    KEPT,
    /** It keeps the offset of its first row. */
    START,
    /** It stays on standard time all year. */
    STANDARD
}
