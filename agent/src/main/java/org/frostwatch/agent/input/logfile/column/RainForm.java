package org.frostwatch.agent.input.logfile.column;

/**
 * How a heading says that rain was counted.
 *
 * @param running whether it is a total that grows until it is reset
 * @param windowS the time that each value is the sum of, whatever the rows' interval: 3600 for mm/h. Or else 0
 * @param rank higher for forms that lose less rain
 */
public record RainForm(boolean running, long windowS, int rank) {
    private static final long HOUR_S = 3600;

    public static RainForm of(HeadingWords words) {
        if (words.has(" rate |rainrate|intensi|intenzit| mm h | mm hr | mmh | in h | in hr | m 2 h | per hour ")) {
            return new RainForm(false, words.has(" mm min ") ? 60 : HOUR_S, 2);
        }
        long windowS = HOUR_S * words.numberBefore("h|hr|hrs|hour|hours|stunden|std")
                + 60L * words.numberBefore("min|minute|minutes");
        if (windowS > 0 || words.has("hourly| hour | stunde |stundlich|tunnin")) {
            return new RainForm(false, windowS > 0 ? windowS : HOUR_S, windowS > HOUR_S ? 1 : 3);
        }
        if (words.has("year|annual|jahr| cum|accum|kumul|running|counter|lifetime|season|totalrain")) {
            return new RainForm(true, 0, 8);
        }
        if (words.has("month|monat|week|woche")) {
            return new RainForm(true, 0, words.has("month|monat") ? 7 : 6);
        }
        if (words.has("daily| day |today| tag| event|storm|midnight")) {
            return new RainForm(true, 0, words.has(" event|storm") ? 4 : 5);
        }
        return new RainForm(false, 0, words.has(" total ") ? 9 : 10);
    }
}
