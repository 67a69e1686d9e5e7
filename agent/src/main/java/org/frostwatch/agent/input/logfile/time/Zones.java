package org.frostwatch.agent.input.logfile.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as files and people name them. */
public final class Zones {
    private static final int MOST_HOURS = 14;

    /** Minutes east of UTC. CST, PST and the like are taken as North American; IST has no usual meaning. */
    private static final String ABBREVIATIONS = " z=0 utc=0 gmt=0 wet=0 west=60 bst=60 cet=60 mez=60 sec=60 cest=120"
            + " mesz=120 selc=120 eet=120 eest=180 msk=180 jst=540 kst=540 awst=480 acst=570 acdt=630 aest=600 aedt=660"
            + " nzst=720 nzdt=780 nst=-210 ndt=-150 ast=-240 adt=-180 est=-300 edt=-240 cst=-360 cdt=-300 mst=-420"
            + " mdt=-360 pst=-480 pdt=-420 akst=-540 akdt=-480 hst=-600 ";

    /** A zone with the rules of each summer time, for headings such as "CET/CEST". */
    private static final String SUMMER_ZONES = " west=Europe/Lisbon bst=Europe/London cest=Europe/Berlin"
            + " mesz=Europe/Berlin selc=Europe/Prague eest=Europe/Helsinki acdt=Australia/Adelaide"
            + " aedt=Australia/Sydney nzdt=Pacific/Auckland ndt=America/St_Johns adt=America/Halifax"
            + " edt=America/New_York cdt=America/Chicago mdt=America/Denver pdt=America/Los_Angeles"
            + " akdt=America/Anchorage ";

    private Zones() {}

    /** The zone that a time column's heading states, such as "GMT-08:00", "t_UTC+2" or "(CET/CEST)". */
    public static Optional<ZoneId> statedIn(String heading) {
        String text = heading.substring(0, Math.min(heading.length(), 300)).replace('−', '-');
        if (text.indexOf('+') >= 0 || text.indexOf('-') >= 0) {
            Matcher offset = Pattern.compile("(?i)(?:UTC|GMT|\\(|^) ?([+-]) ?(\\d\\d?)(?::?(\\d\\d)|(\\.\\d+))?(?!\\d)")
                    .matcher(text);
            if (offset.find()) {
                double minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
                double hours = Double.parseDouble(offset.group(2) + Objects.requireNonNullElse(offset.group(4), ""));
                return ofHours(("-".equals(offset.group(1)) ? -1 : 1) * (hours + minutes / 60));
            }
        }
        for (String word : text.split("[ ()\\[\\],;:=]", -1)) {
            if (word.indexOf('/') > 3 && Character.isUpperCase(word.charAt(0)) && isRegion(word)) {
                return Optional.of(ZoneId.of(word));
            }
        }
        return byAbbreviation(text);
    }

    public static Optional<ZoneId> ofHours(double hours) {
        return Math.abs(hours) <= MOST_HOURS
                ? Optional.of(ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * hours)))
                : Optional.empty();
    }

    /** Such as "UTC", "UTC+02:00" or "Europe/Prague". */
    public static String name(ZoneId zone) {
        if (zone.normalized() instanceof ZoneOffset offset) {
            return offset.getTotalSeconds() == 0 ? "UTC" : "UTC" + offset.getId();
        }
        return zone.getId();
    }

    /** Seconds east of UTC for an abbreviation in lower case. */
    static OptionalInt offsetSeconds(String word) {
        String minutes = lookUp(ABBREVIATIONS, word);
        return minutes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(60 * Integer.parseInt(minutes));
    }

    private static boolean isRegion(String word) {
        return !word.startsWith("Date/") && ZoneId.getAvailableZoneIds().contains(word);
    }

    private static Optional<ZoneId> byAbbreviation(String text) {
        List<String> found = new ArrayList<>();
        for (String word : text.split("[^\\p{L}]+", -1)) {
            String lower = StampWords.plain(word);
            // In capitals only: "west", "sec" and "est" are also words.
            boolean marked = word.equals(word.toUpperCase(Locale.ROOT)) || "utc".equals(lower) || "gmt".equals(lower);
            if (marked
                    && word.length() > 2
                    && !"SEC".equals(word)
                    && offsetSeconds(lower).isPresent()) {
                found.add(lower);
            }
        }
        for (String word : found) {
            if (found.stream().distinct().count() > 1
                    && !lookUp(SUMMER_ZONES, word).isEmpty()) {
                return Optional.of(ZoneId.of(lookUp(SUMMER_ZONES, word)));
            }
        }
        return found.stream()
                .findFirst()
                .map(word -> ZoneOffset.ofTotalSeconds(offsetSeconds(word).orElse(0)));
    }

    private static String lookUp(String table, String word) {
        int key = table.indexOf(" " + word + "=");
        return key < 0 ? "" : table.substring(key + word.length() + 2, table.indexOf(' ', key + 1));
    }
}
