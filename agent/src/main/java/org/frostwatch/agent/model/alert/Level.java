package org.frostwatch.agent.model.alert;

import org.frostwatch.agent.core.text.Keyed;

/** How the wall stands now. */
public enum Level implements Keyed {
    OK(0),
    /** There is ice in the wall or may be, or a frost may lately have done damage unseen. */
    WATCH(1),
    /** The wall is near cracking, or would crack if it were wet and nobody knows that it is not. */
    WARNING(2),
    /** Damage has grown within the quiet period. */
    DAMAGE(3),
    /** There is no weather to judge by. */
    UNKNOWN(4);

    private final int code;

    Level(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
