package org.regelwerk.hydro.files;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/**
 * A future: a constant power in every hour, or every peak hour, of some Swiss local days. Products are ordered by their
 * days, fewest first, then peak before base, then by their start.
 */
public record Product(Span span, LocalDate first, boolean peak) implements Comparable<Product> {
    private static final Comparator<Product> ORDER = Comparator.comparingLong(Product::days)
            .thenComparing(product -> !product.peak)
            .thenComparing(Product::first);

    private static final String GAP = "[\\s\\p{Pd}_/.']*";
    private static final Pattern DAY = Pattern.compile("d" + GAP + "(20\\d\\d)\\p{Pd}(\\d\\d)\\p{Pd}(\\d\\d)");
    private static final Pattern NUMBERED =
            Pattern.compile("(m|we|w|kw)" + GAP + "(\\d\\d?)[\\s\\p{Pd}_/.']+((?:20)?\\d\\d)");
    private static final Pattern PERIOD_FIRST = Pattern.compile("(?:q([1-4])|cal|y|year|jahr)?((?:20)?\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(20\\d\\d)q([1-4])");
    private static final int CENTURY = 2000;
    private static final int QUARTER_MONTHS = 3;

    /** How long a product delivers. */
    public enum Span {
        DAY,
        WEEKEND,
        WEEK,
        MONTH,
        QUARTER,
        YEAR;

        Period length() {
            return switch (this) {
                case DAY -> Period.ofDays(1);
                case WEEKEND -> Period.ofDays(2);
                case WEEK -> Period.ofWeeks(1);
                case MONTH -> Period.ofMonths(1);
                case QUARTER -> Period.ofMonths(QUARTER_MONTHS);
                case YEAR -> Period.ofYears(1);
            };
        }
    }

    /** The base load of a calendar year's quarter from 1 to 4, or with 0 of the whole year. */
    public static Product quarter(int year, int quarter) {
        return new Product(
                quarter == 0 ? Span.YEAR : Span.QUARTER,
                LocalDate.of(year, Math.max(0, quarter - 1) * QUARTER_MONTHS + 1, 1),
                false);
    }

    /** The product that a name such as {@code Q4-2025} stands for. Any other text is {@link Unreadable}. */
    public static Product named(String typed, boolean peak) {
        try {
            Product base = base(Typed.strip(typed).toLowerCase(Locale.ROOT));
            if (base != null) {
                return new Product(base.span, base.first, peak);
            }
        } catch (DateTimeException e) {
            throw new Unreadable(Text.key("hydro.calendarNo", Typed.quote(typed)));
        }
        throw new Unreadable(Text.key("hydro.noProductWrite", Typed.quote(typed)));
    }

    private static @Nullable Product base(String name) {
        Matcher day = DAY.matcher(name);
        Matcher numbered = NUMBERED.matcher(name);
        Matcher yearFirst = YEAR_FIRST.matcher(Choices.fold(name));
        Matcher periodFirst = PERIOD_FIRST.matcher(Choices.fold(name));
        if (day.matches()) {
            return new Product(Span.DAY, LocalDate.of(number(day, 1), number(day, 2), number(day, 3)), false);
        } else if (numbered.matches()) {
            int year = CENTURY + number(numbered, 3) % 100;
            return switch (numbered.group(1)) {
                case "m" -> new Product(Span.MONTH, LocalDate.of(year, number(numbered, 2), 1), false);
                case "we" ->
                    new Product(Span.WEEKEND, week(year, number(numbered, 2)).with(DayOfWeek.SATURDAY), false);
                default ->
                    new Product(Span.WEEK, week(year, number(numbered, 2)).with(DayOfWeek.MONDAY), false);
            };
        } else if (yearFirst.matches()) {
            return quarter(number(yearFirst, 1), number(yearFirst, 2));
        } else if (periodFirst.matches()) {
            return quarter(
                    CENTURY + number(periodFirst, 2) % 100, periodFirst.group(1) == null ? 0 : number(periodFirst, 1));
        }
        return null;
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    /** A day of an ISO week. The first week is the one with 4 January. */
    private static LocalDate week(int year, int week) {
        LocalDate first = LocalDate.of(year, Month.JANUARY, 4);
        first.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return first.plusWeeks(week - 1L);
    }

    /** The day after its last. */
    public LocalDate end() {
        return first.plus(span.length());
    }

    private long days() {
        return ChronoUnit.DAYS.between(first, end());
    }

    /** Whether it is a month, a quarter or a year. */
    public boolean isLong() {
        return span.compareTo(Span.MONTH) >= 0;
    }

    public String name() {
        return switch (span) {
            case DAY -> "D" + first;
            case WEEKEND, WEEK ->
                String.format(
                        Locale.ROOT,
                        "%s%02d-%d",
                        span == Span.WEEK ? "W" : "WE",
                        first.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
                        first.get(IsoFields.WEEK_BASED_YEAR));
            case MONTH -> String.format(Locale.ROOT, "M%02d-%d", first.getMonthValue(), first.getYear());
            case QUARTER -> "Q" + first.get(IsoFields.QUARTER_OF_YEAR) + "-" + first.getYear();
            case YEAR -> "Cal-" + first.getYear();
        };
    }

    @Override
    public int compareTo(Product other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return peak ? name() + " PEAK" : name();
    }
}
