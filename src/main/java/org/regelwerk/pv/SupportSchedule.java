package org.regelwerk.pv;

import java.time.Month;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.pv.NegativePriceFacts.ExtensionMonths;
import org.regelwerk.pv.NegativePriceFacts.NegativeYear;
import org.regelwerk.pv.NegativePriceFacts.YearPrice;
import org.regelwerk.pv.NegativePriceFacts.YearSurcharge;
import org.regelwerk.pv.PriceFacts.FeedInPrice;
import org.regelwerk.pv.PriceFacts.FeedInValue;
import org.regelwerk.pv.PriceFacts.SupportMonths;
import org.regelwerk.pv.PriceFacts.SupportPeriod;
import org.regelwerk.pv.PriceFacts.Surcharge;
import org.regelwerk.pv.PriceFacts.Unsupported;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Series;
import org.regelwerk.pv.accounts.Support;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.TotalNames;

/** Lays out, year by year, what the rules decided on the support. */
record SupportSchedule(Decisions decided, Horizon horizon, boolean withPrices) {

    /** The support, or empty if the case gives no value and the rules find none. */
    Optional<Support> support() {
        int years = decided.fact(SupportPeriod.class).years();
        if (years == 0) {
            return Optional.of(Support.none(
                    horizon,
                    withPrices ? new Support.Negative(horizon.nothing(), horizon.nothing(), Figure.ZERO) : null));
        }
        return decided.factIfAny(FeedInValue.class).map(value -> {
            SupportMonths term = decided.fact(SupportMonths.class);
            FeedInPrice price = decided.fact(FeedInPrice.class);
            Figure months = decided.decided(term, term.months(), TotalNames.SUPPORT_MONTHS.label(), Unit.COUNT);
            IntPredicate supported = t -> months.doubleValue() > Month.values().length * t;
            return new Support(
                    years,
                    months,
                    value.ctKwh(),
                    yearly(
                            YearPrice.class,
                            YearPrice::year,
                            YearPrice::ctKwh,
                            supported,
                            named(price, price.ctKwh(), TotalNames.SUPPORTED_PRICE)),
                    yearly(
                            YearSurcharge.class,
                            YearSurcharge::year,
                            YearSurcharge::ctKwh,
                            supported,
                            decided.factIfAny(Surcharge.class)
                                    .map(own -> named(own, own.ctKwh(), TotalNames.SURCHARGE))
                                    .orElse(Figure.ZERO)),
                    decided.factIfAny(Unsupported.class)
                            .map(rest -> new Support.Rest(
                                    rest.paidSharePct().inexact(),
                                    named(rest, rest.ctKwh(), TotalNames.UNSUPPORTED_PRICE)))
                            .orElse(null),
                    withPrices ? negative(supported) : null);
        });
    }

    private Support.Negative negative(IntPredicate supported) {
        ExtensionMonths extension = decided.fact(ExtensionMonths.class);
        return new Support.Negative(
                yearly(NegativeYear.class, NegativeYear::year, NegativeYear::hours, supported, Figure.ZERO),
                yearly(NegativeYear.class, NegativeYear::year, NegativeYear::sharePct, supported, Figure.ZERO),
                decided.decided(extension, extension.months(), TotalNames.EXTENSION.label(), Unit.COUNT));
    }

    private Figure named(Record fact, Figure figure, FigureName name) {
        return decided.decided(fact, figure, name.label(), name.unit()).inexact();
    }

    /** The figure of each supported year that has such a fact of its own, and else the usual one. */
    private <T> Series yearly(
            Class<T> type, ToIntFunction<T> year, Function<T, Figure> figure, IntPredicate supported, Figure usual) {
        return horizon.each(t -> {
            Predicate<T> own = fact -> year.applyAsInt(fact) == horizon.startYear() + t;
            return !withPrices || !supported.test(t) || decided.facts(type, own).isEmpty()
                    ? usual
                    : figure.apply(decided.fact(type, own)).inexact();
        });
    }
}
