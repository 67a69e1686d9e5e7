package org.frostwatch.agent.cli.check;

import org.frostwatch.agent.input.sensor.SensorCheck.Verdict;

/** How one part stands. Unless all is well, the text says how to mend it. */
public record CheckResult(Verdict verdict, String subject, String text) {
    static CheckResult ok(String subject, String text) {
        return new CheckResult(Verdict.OK, subject, text);
    }

    static CheckResult doubtful(String subject, String text) {
        return new CheckResult(Verdict.DOUBTFUL, subject, text);
    }

    static CheckResult failed(String subject, String text) {
        return new CheckResult(Verdict.FAILED, subject, text);
    }
}
