package org.regelwerk.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.core.Style;
import org.regelwerk.core.Unit;

/**
 * A unit as files state it, such as {@code Rp./kWh} or {@code l/s}. Each currency is a dimension of its own, so none
 * converts into another. "A year" is no part of a unit: every amount of a case is a year's.
 *
 * @param symbol its usual spelling
 * @param size in the base units of its dimensions
 * @param dimensions the exponent of each
 */
public record Measure(String symbol, BigDecimal size, Map<String, Integer> dimensions) {
    /** Starts the name of a dimension that is a currency. */
    static final String MONEY = "¤";

    static final Measure ONE = new Measure("1", BigDecimal.ONE, Map.of());

    private static final MathContext DIGITS = new MathContext(30);
    private static final Pattern AMOUNT = Pattern.compile(
            "([-−+]?) ?([^\\d+−-]{0,8}?) ?([-−+]?[.,]?\\d(?:[\\d.,'’\\h]*\\d)?)(?:\\.[-–])?(\\D.{0,24})?");
    private static final Pattern FORMAT_PART =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|([€$£%])|[_*].|\\[[^]]*]");
    private static final Pattern SHOWN_IN_THOUSANDS = Pattern.compile("[0#](,+)(?![0#,])");

    /** A number as it was typed, and the unit that stood before or after it. */
    public record Amount(String number, Measure unit) {}

    public Measure {
        dimensions = Map.copyOf(dimensions);
    }

    /** The unit of a field, unless that has none. */
    public static Optional<Measure> of(Unit unit) {
        return parse(unit.symbol().in(Style.ENGLISH));
    }

    /** The unit of a symbol that the product itself writes. */
    public static Measure of(String symbol) {
        return parse(symbol).orElseThrow(() -> new IllegalArgumentException(symbol + " is no unit"));
    }

    /** The unit, if the text is one and nothing else, perhaps in brackets. */
    public static Optional<Measure> parse(String text) {
        return new MeasureScanner(text).whole();
    }

    /** The unit that a header states most clearly. */
    public static Optional<Measure> find(String header) {
        return inHeader(header).stream().findFirst();
    }

    /** The units that a header states most clearly: those in brackets, if it has any. */
    public static List<Measure> inHeader(String header) {
        return new MeasureScanner(header).clearest(true);
    }

    /** The units that running text states. One after a number, as in "a plant of 12 MW", says nothing of a table. */
    public static List<Measure> inTitle(String title) {
        return new MeasureScanner(title).clearest(false);
    }

    /** The unit that a cell's number format shows. A cell shown as 5% has 5 of the unit %, though it stores 0.05. */
    public static Optional<Measure> ofFormat(String format) {
        StringBuilder shown = new StringBuilder();
        String first = format.split(";(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)[0];
        Matcher part = FORMAT_PART.matcher(first);
        for (int end = 0; part.find(); end = part.end()) {
            shown.append(part.start() > end ? " " : "");
            for (int group = 1; group <= part.groupCount(); group++) {
                shown.append(part.group(group) == null ? "" : part.group(group));
            }
        }
        Matcher thousands = SHOWN_IN_THOUSANDS.matcher(part.replaceAll(" "));
        int hidden = thousands.find() ? 3 * thousands.group(1).length() : 0;
        return parse(shown.toString())
                .or(() -> find(shown.toString()))
                .map(unit -> hidden == 0
                        ? unit
                        : new Measure(
                                BigDecimal.ONE.movePointLeft(hidden).toPlainString() + " " + unit.symbol,
                                unit.size.movePointLeft(hidden),
                                unit.dimensions));
    }

    /** The parts of a text such as {@code 8 kWp} or {@code -€76.35}. A bare number has none. */
    public static Optional<Amount> split(String text) {
        Matcher found = AMOUNT.matcher(Typed.strip(text));
        if (!found.matches() || !Numbers.isNumber(found.group(1) + found.group(3))) {
            return Optional.empty();
        }
        Optional<Measure> before = parse(found.group(2));
        if (!found.group(2).isEmpty() && before.flatMap(Measure::currency).isEmpty()) {
            return Optional.empty();
        }
        return parse(found.group(2) + " " + (found.group(4) == null ? "" : found.group(4)))
                .map(unit -> new Amount(found.group(1) + found.group(3), unit));
    }

    /** What a number in this unit is multiplied by to be in the other, unless that measures something else. */
    public Optional<BigDecimal> factorTo(Measure other) {
        if (!measuresLike(other)) {
            return Optional.empty();
        }
        BigDecimal factor = size.divide(other.size, DIGITS).stripTrailingZeros();
        return Optional.of(factor.scale() < 0 ? new BigDecimal(factor.toBigIntegerExact()) : factor);
    }

    public boolean measuresLike(Measure other) {
        return dimensions.equals(other.dimensions);
    }

    /** Whether both are the same unit, however they are spelt. */
    public boolean isSameAs(Measure other) {
        return factorTo(other).filter(BigDecimal.ONE::equals).isPresent();
    }

    /** The code of the currency that this is an amount or a price in. */
    public Optional<String> currency() {
        return dimensions.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(MONEY) && entry.getValue() > 0)
                .map(entry -> entry.getKey().substring(MONEY.length()))
                .findFirst();
    }

    /** Whether this is an amount of money and nothing else. */
    public boolean isMoney() {
        return dimensions.size() == 1 && currency().isPresent();
    }

    public Measure per(Measure other) {
        Map<String, Integer> exponents = new HashMap<>(dimensions);
        other.dimensions.forEach((name, exponent) -> exponents.merge(name, -exponent, Integer::sum));
        exponents.values().removeIf(exponent -> exponent == 0);
        return new Measure(symbol + "/" + other.symbol, size.divide(other.size, MathContext.DECIMAL128), exponents);
    }

    /** What a price is for: MWh of EUR/MWh, and of "per MWh". */
    public Optional<Measure> denominator() {
        int slash = symbol.indexOf('/');
        return slash < 0 ? Optional.empty() : parse(symbol.substring(slash + 1));
    }

    /** What is counted: EUR of EUR/MWh, and nothing of "per MWh". */
    public Optional<Measure> numerator() {
        return parse(symbol.split("/", -1)[0]);
    }

    @Override
    public String toString() {
        return symbol;
    }
}
