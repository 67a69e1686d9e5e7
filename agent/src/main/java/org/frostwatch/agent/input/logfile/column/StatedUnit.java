package org.frostwatch.agent.input.logfile.column;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frostwatch.agent.core.units.Quantity;
import org.frostwatch.agent.core.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a heading or an option states.
 *
 * @param unit null if it states none that is known
 * @param doubt a unit or a factor in it that is not understood, or empty
 */
public record StatedUnit(@Nullable Unit unit, String doubt) {
    private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]:]{1,24})[)\\]]");
    /** A number and the word after it, such as 0.01 in or (10 mm); or a factor by itself, such as x10. */
    private static final Pattern FACTOR = Pattern.compile(
            "(?i)(?:(?<![\\d.,])0[.,]\\d+|1/10+|\\(10+s?|10\\^?-\\d|tenths|hundredths)[ _]?(?:of )?([°%a-z][^ )\\]]*)?"
                    + "|(?<![a-z])[x×] ?1?0[.\\d]*|[×*] ?1?0[.\\d]*|/ ?10+(?=[)\\]]|$)");

    public static StatedUnit in(String written, Quantity quantity) {
        HeadingWords words = HeadingWords.of(written);
        String heading = Normalizer.normalize(written, Normalizer.Form.NFKC);
        List<String> brackets = BRACKET.matcher(heading)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        boolean ofAir = quantity == Quantity.TEMPERATURE || quantity == Quantity.HUMIDITY;
        // "(m)" and "(10s deg)" are too short to look for among words, and "(K)" may be a thermocouple.
        Stream<String> symbols = ofAir && !heading.matches("\\(.*\\)") ? Stream.empty() : brackets.stream();
        Unit unit = symbols.flatMap(each -> Unit.bySymbol(quantity, amount(each, quantity)).stream())
                .findFirst()
                .or(() -> words.unit(quantity))
                .or(() -> Unit.bySuffix(quantity, heading.strip()).filter(Unit.METRE::equals))
                .orElse(null);
        Stream<String> factors = FACTOR.matcher(heading)
                .results()
                .filter(found -> found.group(1) == null
                        ? !found.group().matches("[(0].*")
                        : startsWithUnit(found.group(1), quantity))
                .map(MatchResult::group)
                .filter(unused -> unit == null || !unit.hasFactor());
        // A direction has degrees in many spellings, and any other unit shows in its values.
        boolean unknown = unit == null && !ofAir && quantity != Quantity.WIND_DIRECTION;
        Stream<String> others = brackets.stream().filter(each -> unknown && !isRemark(each));
        // A per cent of the volume would pass for one of the mass.
        Stream<String> byVolume =
                words.unit(Quantity.WATER).filter(unused -> quantity == Quantity.MOISTURE).map(Unit::symbol).stream();
        String doubt = Stream.of(byVolume, factors, others)
                .flatMap(each -> each)
                .findFirst()
                .orElse(ofAir ? "" : words.find("@foreign_units"));
        return new StatedUnit(unit, doubt.replace("(", "").strip());
    }

    /**
     * The unit that a user or a profile gives. For rain it may end in a time, which {@link RainForm} reads.
     *
     * @throws IllegalArgumentException saying what is allowed
     */
    public static Unit given(String text, Quantity quantity) {
        String amount = amount(text.strip(), quantity);
        StatedUnit stated = in("(" + amount + ")", quantity);
        Optional<Unit> letter =
                HeadingWords.of(amount).unitByLetter().filter(unused -> quantity == Quantity.TEMPERATURE);
        Unit unit = stated.unit != null ? stated.unit : letter.orElse(null);
        boolean whole = unit != null
                && (unit.hasFactor() || unit.symbol().equals("fraction") || !amount.matches("\\d.*"))
                && (unit.symbol().contains("/") || amount.matches("[^/]*(/m\\^?[2²][hsd]?)?"));
        if (unit == null || !whole || !stated.doubt.isEmpty()) {
            throw new IllegalArgumentException("must be one of " + choices(quantity) + ", not \"" + text + "\"");
        }
        return unit;
    }

    public static String choices(Quantity quantity) {
        return String.join(", ", Unit.symbols(Unit.of(quantity)))
                + (quantity == Quantity.RAIN ? ", or a rate such as mm/h" : "");
    }

    private static String amount(String unit, Quantity quantity) {
        return quantity == Quantity.RAIN ? unit.replaceFirst("/\\d{0,3} ?(min|h)$|/(s|hr|hour|d|day)$", "") : unit;
    }

    private static boolean startsWithUnit(String word, Quantity quantity) {
        return HeadingWords.of(word).unit(quantity).isPresent()
                || (quantity == Quantity.TEMPERATURE && word.matches("[CFK]"));
    }

    /** Such as "(10 m)" or "(avg)". */
    private static boolean isRemark(String bracket) {
        return !bracket.contains("/")
                && HeadingWords.of(bracket).without("@not_units").toString().matches("[\\d ]*");
    }
}
