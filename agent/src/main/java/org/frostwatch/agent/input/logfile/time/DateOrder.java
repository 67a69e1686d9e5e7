package org.frostwatch.agent.input.logfile.time;

import java.util.Locale;
import java.util.Optional;
import org.frostwatch.agent.core.text.Keyed;

/** The order of the numbers in a date. */
public enum DateOrder implements Keyed {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String words;

    DateOrder(String words) {
        this.words = words;
    }

    /** The order that a heading such as "Date (dd/mm/yyyy)" states. */
    public static Optional<DateOrder> statedIn(String heading) {
        String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[-./ ]", "");
        if (letters.contains("ddmmyy") || letters.contains("ttmmjj") || letters.contains("jjmmaa")) {
            return Optional.of(DMY);
        }
        if (letters.contains("mmddyy")) {
            return Optional.of(MDY);
        }
        return letters.contains("yymmdd") ? Optional.of(YMD) : Optional.empty();
    }

    String words() {
        return words;
    }
}
