package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;

/**
 * What a case needs of a column.
 *
 * @param name in the plural, for messages
 * @param units one for each way in which it can be measured. Values are converted into the one of their own kind. None
 *     stands for an amount in any currency
 * @param unsaid the unit of a column that states none, if one is taken for granted
 * @param words whether a header names it
 * @param lookalikes other subjects that have the same units
 * @param outlierFactor how many times as large as a column's other high values one may be without a warning
 */
public record Quantity(
        Text name,
        List<Measure> units,
        @Nullable Measure unsaid,
        Predicate<String> words,
        Set<Subject> lookalikes,
        double outlierFactor) {
    private static final double USUAL_OUTLIER_FACTOR = 20;
    private static final Measure KWH = Measure.of("kWh");

    /** Prices of electricity. */
    public static final Quantity PRICES = of(Text.key("input.prices"), Subject.PRICE::isIn, "EUR/MWh", "CHF/MWh");

    /** A quantity that is in the first of its units where a file states none. */
    public static Quantity of(Text name, Predicate<String> words, String... units) {
        List<Measure> measures = Stream.of(units).map(Measure::of).toList();
        return new Quantity(
                name, measures, measures.isEmpty() ? null : measures.get(0), words, Set.of(), USUAL_OUTLIER_FACTOR);
    }

    public Quantity unsaidIn(@Nullable Measure unit) {
        return new Quantity(name, units, unit, words, lookalikes, outlierFactor);
    }

    public Quantity notToBeTakenFor(Subject... subjects) {
        return new Quantity(name, units, unsaid, words, Set.of(subjects), outlierFactor);
    }

    public Quantity called(Predicate<String> otherWords) {
        return new Quantity(name, units, unsaid, otherWords, lookalikes, outlierFactor);
    }

    public Quantity withOutliersUpTo(double factor) {
        return new Quantity(name, units, unsaid, words, lookalikes, factor);
    }

    /** The same, where values of any size may stand side by side. */
    public Quantity withOutliers() {
        return withOutliersUpTo(Double.POSITIVE_INFINITY);
    }

    /** The unit that values in the given one are converted into. */
    Optional<Measure> target(Measure stated) {
        return units.isEmpty()
                ? Optional.of(stated).filter(Measure::isMoney)
                : units.stream().filter(stated::measuresLike).findFirst();
    }

    /** Whether the unit is one of this quantity, in whatever currency, or is a part of a price's: CHF, per kWh. */
    boolean admits(Measure stated) {
        if (isPrice()) {
            return stated.isMoney()
                    || (stated.denominator().filter(KWH::measuresLike).isPresent()
                            && stated.numerator().map(Measure::isMoney).orElse(true));
        }
        return target(stated).isPresent() || (stated.isMoney() && units.stream().anyMatch(Measure::isMoney));
    }

    /** Beside a price, "kWh" alone says what the price is for. */
    Measure besideOwnName(Measure stated) {
        return isPrice() && stated.measuresLike(KWH) ? Measure.of("/" + stated) : stated;
    }

    /** Whether two statements cannot both be true. */
    boolean clash(Measure one, Measure other) {
        if (!isPrice() || (isWhole(one) && isWhole(other))) {
            return !one.isSameAs(other);
        }
        return differ(one.currency(), other.currency(), String::equals)
                || differ(one.denominator(), other.denominator(), Measure::isSameAs);
    }

    /** The unit that statements give together, of which the first weighs most. */
    @Nullable
    Measure combined(List<Measure> statements) {
        if (statements.isEmpty()) {
            return unsaid;
        } else if (!isPrice() || isWhole(statements.get(0))) {
            return statements.get(0);
        }
        List<Measure> agreeing = statements.stream()
                .filter(each -> !clash(each, statements.get(0)))
                .toList();
        Measure money = agreeing.stream()
                .flatMap(each -> each.numerator().stream())
                .min(Comparator.comparing(Measure::size))
                .orElseGet(() -> units.get(0).numerator().orElseThrow());
        Measure usual = money.size().compareTo(BigDecimal.ONE) < 0
                ? KWH
                : units.get(0).denominator().orElseThrow();
        return money.per(agreeing.stream()
                .flatMap(each -> each.denominator().stream())
                .findFirst()
                .orElse(usual));
    }

    /** Whether the statement leaves nothing to be said. */
    boolean isWhole(Measure stated) {
        return !isPrice()
                || (stated.currency().isPresent() && stated.denominator().isPresent());
    }

    private boolean isPrice() {
        return !units.isEmpty()
                && units.get(0).currency().isPresent()
                && units.get(0).denominator().filter(KWH::measuresLike).isPresent();
    }

    private static <T> boolean differ(Optional<T> one, Optional<T> other, BiPredicate<T, T> same) {
        return one.isPresent() && other.isPresent() && !same.test(one.get(), other.get());
    }
}
