package org.frostwatch.agent.input.logfile;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.frostwatch.agent.input.logfile.layout.FileConvention;
import org.frostwatch.agent.input.logfile.scan.TableScanner;
import org.frostwatch.agent.input.logfile.text.FileNotes;
import org.frostwatch.agent.input.logfile.time.Zones;
import org.jspecify.annotations.Nullable;

/**
 * The zone in which a table's stamps are read.
 *
 * @param why where it comes from, in words that follow its name
 * @param forced whether it holds even for stamps that have an offset
 */
record ZoneChoice(ZoneId zone, String why, boolean forced) {
    /** @param earlier the zone stated for an earlier table of the file, if any */
    static ZoneChoice of(TableScanner scan, @Nullable ZoneId earlier, LogOptions options, FileNotes findings) {
        Optional<ZoneId> forced = options.find(LogSetting.FORCE_TIMEZONE).map(ZoneId::of);
        if (forced.isPresent() && !scan.marks().arePresent()) {
            return new ZoneChoice(forced.get(), "as forced", true);
        }
        if (scan.allHaveOffsets()) {
            return new ZoneChoice(ZoneOffset.UTC, "", false);
        }
        FileConvention kind = scan.layout().convention();
        Optional<ZoneId> given = options.find(LogSetting.TIMEZONE).map(ZoneId::of);
        Optional<ZoneId> stated =
                kind.designYear() ? Optional.empty() : scan.layout().statedZone();
        ZoneId firm = stated.orElse(kind.zoneIsFirm() ? kind.zone() : earlier);
        if (firm != null) {
            return new ZoneChoice(
                    firm,
                    stated.isEmpty() && !kind.designYear() && kind.zoneIsFirm()
                            ? "as in all " + kind.name() + " files"
                            : "as the file states",
                    false);
        }
        if (given.isPresent()) {
            return new ZoneChoice(given.get(), "as given", false);
        }
        ZoneId usual = kind.zone();
        ZoneChoice assumed = usual != null
                ? new ZoneChoice(usual, "as is usual for " + kind.name(), false)
                : Optional.ofNullable(options.siteZone())
                        .map(site -> new ZoneChoice(site, "the site's zone", false))
                        .orElse(new ZoneChoice(ZoneOffset.UTC, "for want of any other", false));
        findings.warn("the time zone is not stated, so it is assumed to be " + assumed.describe()
                + ". Otherwise give --timezone");
        return assumed;
    }

    String describe() {
        return why.isEmpty() ? "each stamp has its own offset" : Zones.name(zone) + ", " + why;
    }
}
