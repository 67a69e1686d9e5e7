package org.frostwatch.agent.cli.check;

import org.frostwatch.agent.input.sensor.Checkup.Verdict;

/** How one part stands. Unless all is well, the text says how to mend it. */
public record Finding(Verdict verdict, String subject, String text) {
    static Finding ok(String subject, String text) {
        return new Finding(Verdict.OK, subject, text);
    }

    static Finding doubtful(String subject, String text) {
        return new Finding(Verdict.DOUBTFUL, subject, text);
    }

    static Finding failed(String subject, String text) {
        return new Finding(Verdict.FAILED, subject, text);
    }
}
