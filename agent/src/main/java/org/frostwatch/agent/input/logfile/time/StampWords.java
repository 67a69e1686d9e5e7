package org.frostwatch.agent.input.logfile.time;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words that stand in time stamps, in the languages that are read. All are in lower case, without accents. */
final class StampWords {
    static final Set<String> MORNING = Set.of("am", "a", "vorm", "vm", "fm", "dop", "ap", "上午", "午前", "오전");
    static final Set<String> AFTERNOON = Set.of("pm", "p", "nachm", "nm", "em", "odp", "ip", "下午", "午後", "오후");

    private static final Set<String> FILLERS = Set.of(
            "t", "m", "h", "uhr", "um", "at", "de", "del", "om", "uur", "ore", "alle", "v", "hod", "klo", "st", "nd",
            "rd", "th", "er", "hrs", "年", "月", "日");

    private static final String WEEKDAYS = " monday tuesday wednesday thursday friday saturday sunday montag dienstag"
            + " mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunedi"
            + " martedi mercoledi giovedi venerdi sabato domenica lunes martes miercoles jueves viernes sabado domingo"
            + " maandag dinsdag woensdag donderdag vrijdag zaterdag zondag pondeli utery streda ctvrtek patek sobota"
            + " nedele";

    /** Any start of three letters or more will do. In a tie, as for the Czech "cerven", the earlier month wins. */
    private static final List<String> MONTHS = List.of(
            " january januar janner janvier gennaio enero januari leden ledna",
            " february februar fevrier febbraio febrero februari unor unora",
            " march marz maerz mrz mars marzo maart mrt brezen brezna",
            " april avril aprile abril duben dubna",
            " may mai maggio mayo mei kveten kvetna",
            " june juni juin giugno junio cerven cervna cvn",
            " july juli juillet luglio julio cervenec cervence cvc",
            " august aout agosto augustus srpen srpna",
            " september septembre settembre septiembre zari",
            " october oktober octobre ottobre octubre rijen rijna",
            " november novembre noviembre listopad listopadu",
            " december dezember decembre dicembre diciembre prosinec prosince");

    private StampWords() {}

    static String plain(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > 0x7F && lower.charAt(i) < 0x250) {
                return Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
            }
        }
        return lower;
    }

    /** From 1, or 0 if the word names no month. */
    static int month(String word) {
        String start = " " + word;
        for (int month = 1; word.length() >= 3 && month <= MONTHS.size(); month++) {
            if (MONTHS.get(month - 1).contains(start)) {
                return month;
            }
        }
        return 0;
    }

    static boolean saysNothing(String word) {
        return FILLERS.contains(word) || (word.length() >= 2 && WEEKDAYS.contains(" " + word));
    }
}
