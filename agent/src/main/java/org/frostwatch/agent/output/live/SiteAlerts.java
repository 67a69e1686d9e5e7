package org.frostwatch.agent.output.live;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.frostwatch.agent.output.report.page.Html;
import org.frostwatch.agent.output.report.page.Wording;

/**
 * A site's latest alerts on the fleet's page. They are most of that page and seldom change, so their markup is kept.
 *
 * @param notices newest first
 */
public record SiteAlerts(List<Notice> notices, Html html) {
    public static final SiteAlerts NONE = new SiteAlerts(List.of(), Html.NOTHING);

    private static final int MOST = 5;

    /** Of two at one time, the one that comes later stands first. */
    public SiteAlerts with(List<Notice> heard, String siteId, ZoneId zone) {
        List<Notice> all = new ArrayList<>(notices);
        for (Notice notice : heard) {
            all.removeIf(other ->
                    notice.id().isEmpty() ? other.equals(notice) : other.id().equals(notice.id()));
            all.add(0, notice);
            all.sort(Comparator.comparing(Notice::time).reversed());
            all.subList(Math.min(MOST, all.size()), all.size()).clear();
        }
        var words = new Wording(zone);
        return all.isEmpty()
                ? NONE
                : new SiteAlerts(
                        List.copyOf(all),
                        Html.of(
                                "details#alerts-" + siteId,
                                Html.of(
                                        "summary",
                                        Html.text("Last alert: "),
                                        all.get(0).heading(words)),
                                Notice.list(all, words)));
    }
}
