package org.regelwerk.support;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Growth;
import org.regelwerk.hydro.CurveYears;
import org.regelwerk.hydro.DispatchMethod;
import org.regelwerk.hydro.HydroCalculator;
import org.regelwerk.hydro.HydroResult;

/** Spells a project's yearly amounts out, one figure for each year. */
record YearlyAmounts(
        List<Figure> revenue,
        List<Figure> guarantees,
        List<Figure> operatingCost,
        List<Figure> waterLevy,
        @Nullable Integer dispatchedYears) {
    private static final String REVENUE = "annual.revenueChf";

    private record Revenue(List<Figure> amounts, @Nullable Integer dispatchedYears) {}

    /** Notes what is wrong among the problems, and then gives lists that must not be used. */
    static YearlyAmounts of(ContributionInput input, Context context, Problems problems) {
        ContributionInput.Annual annual = requireNonNull(input.annual());
        BiFunction<String, ContributionInput.@Nullable Yearly, List<Figure>> read = (path, yearly) ->
                problems.attempt(() -> series(path, yearly, input.years())).orElse(List.of());
        Revenue revenue = problems.attempt(() -> revenue(annual.revenueChf(), input.years(), context))
                .orElse(new Revenue(List.of(), null));
        return new YearlyAmounts(
                revenue.amounts(),
                read.apply("annual.guaranteesChf", annual.guaranteesChf()),
                read.apply("annual.operatingCostChf", annual.operatingCostChf()),
                read.apply("annual.waterLevyChf", annual.waterLevyChf()),
                revenue.dispatchedYears());
    }

    YearlyAmounts withOperatingCost(UnaryOperator<Figure> counted) {
        return new YearlyAmounts(
                revenue, guarantees, operatingCost.stream().map(counted).toList(), waterLevy, dispatchedYears);
    }

    private static Revenue revenue(ContributionInput.Revenue revenue, int years, Context context) {
        if ((revenue.prices() == null) != (revenue.firstWaterYear() == null)
                || (revenue.prices() != null && revenue.hydroCase() == null)) {
            throw Refusal.of(REVENUE, Text.key("support.priceCurveNeeds"));
        } else if (revenue.hydroCase() == null) {
            return new Revenue(
                    series(
                            REVENUE,
                            new ContributionInput.Yearly(revenue.first(), revenue.growthPct(), revenue.amounts()),
                            years),
                    null);
        } else if (revenue.first() != null || revenue.amounts() != null) {
            throw Refusal.of(REVENUE, Text.key("support.hydroCaseAmount"));
        }
        String field = REVENUE + ".hydroCase";
        List<HydroResult> dispatched = revenue.prices() == null
                ? List.of(context.determine(
                        field,
                        revenue.hydroCase(),
                        new HydroCalculator(),
                        Map.of("method", DispatchMethod.OPTIMAL.name())))
                : CurveYears.of(
                        context,
                        REVENUE,
                        revenue.hydroCase(),
                        revenue.prices(),
                        requireNonNull(revenue.firstWaterYear()),
                        years);
        List<Figure> amounts = new ArrayList<>();
        for (HydroResult hydro : dispatched) {
            if (hydro.chfPerEur() == null) {
                throw Refusal.of(
                        field,
                        Text.key("support.noChfPerEurSo", revenue.hydroCase().path()));
            }
            Figure euros = hydro.extension() == null
                    ? hydro.dayAheadEur()
                    : hydro.extension().difference().dayAheadEur();
            amounts.add(euros.times(hydro.chfPerEur())
                    .named(
                            Text.join(", ", List.of(Text.key("support.revenueOptimalDispatch"), hydro.waterYear())),
                            Unit.CHF));
        }
        Figure last = amounts.remove(amounts.size() - 1);
        amounts.addAll(growing(REVENUE, last, revenue.growthPct(), years - amounts.size()));
        return new Revenue(amounts, dispatched.size());
    }

    private static List<Figure> series(String path, ContributionInput.@Nullable Yearly yearly, int years) {
        if (yearly == null) {
            return Collections.nCopies(years, Figure.ZERO);
        }
        List<BigDecimal> amounts = yearly.amounts();
        if (amounts == null && yearly.first() != null) {
            return growing(path, Figure.input(path + ".first", yearly.first()), yearly.growthPct(), years);
        } else if (amounts == null || yearly.first() != null || yearly.growthPct() != null) {
            throw Refusal.of(path, Text.key("support.giveNumberList"));
        } else if (amounts.size() != years) {
            throw Refusal.of(path, Text.key("support.listAmountsBut", amounts.size(), years));
        }
        return IntStream.range(0, years)
                .mapToObj(i -> Figure.input(path + ".amounts." + i, amounts.get(i)))
                .toList();
    }

    private static List<Figure> growing(String path, Figure first, @Nullable BigDecimal growthPct, int years) {
        return Growth.series(first, Figures.inputOrZero(path + ".growthPct", growthPct), years);
    }
}
