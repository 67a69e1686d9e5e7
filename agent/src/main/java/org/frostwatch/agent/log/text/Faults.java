package org.frostwatch.agent.log.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lines with one kind of fault. Each is listed for {@code inspect}, and one warning speaks for all. */
public final class Faults {
    /** A few faults are an accident. More than this many, and more than this share, mean a file that is misread. */
    private static final int FEW = 5;

    private static final double FEW_SHARE = 0.05;
    private static final int KEPT = 200;

    private final List<Findings.Dropped> kept = new ArrayList<>();
    private long count;

    public void add(int line, String reason) {
        if (count++ < KEPT) {
            kept.add(new Findings.Dropped(line, line, reason));
        }
    }

    public long count() {
        return count;
    }

    /** Refuses the file if these faults are more than a few among so many rows. */
    public void requireFew(long rows, String noun, Findings findings) {
        if (count > 0 && (count >= rows || (count > FEW && count > FEW_SHARE * rows))) {
            throw findings.refusal(
                    kept.get(0).firstLine(),
                    kept.get(0).reason() + ". " + count + " of " + Findings.count(rows, noun)
                            + " cannot be read. Mend the file, or leave them out with --bad-rows skip");
        }
    }

    /** Lists the lines, and warns as in "3 rows left out; line 7: ...". */
    public void report(String noun, String outcome, Findings findings) {
        if (count == 0) {
            return;
        }
        kept.forEach(each -> findings.drop(each.firstLine(), each.reason()));
        findings.countUnlisted(count - kept.size());
        String examples = kept.stream()
                .limit(3)
                .map(each -> "line " + each.firstLine() + ": " + each.reason())
                .collect(Collectors.joining("; "));
        findings.warn(Findings.count(count, noun) + " " + outcome + " (" + examples + (count > 3 ? "; ...)" : ")"));
    }
}
