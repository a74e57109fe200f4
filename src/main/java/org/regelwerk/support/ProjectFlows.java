package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Depreciation;
import org.regelwerk.finance.IncomeTax;

/** The free cash flows of a project after a tax on its imputed profit. */
final class ProjectFlows {
    private static final Text REVENUE = Text.key("support.marketRevenueYear");
    private static final Text GUARANTEES = Text.key("support.guaranteesOriginYear");
    private static final Text OPERATING = Text.key("support.operatingCostYear");
    private static final Text LEVY = Text.key("support.waterLevyYear");
    private static final Text EBITDA = Text.key("support.ebitdaYear");
    private static final Text DEPRECIATION = Text.key("support.depreciationYear");
    private static final Text INTEREST = Text.key("support.imputedInterestYear");
    private static final Text TAX = Text.key("support.taxYear");
    private static final Text REPLACEMENTS = Text.key("support.replacementsYear");
    private static final Text RESIDUAL = Text.key("support.residualValueYear");
    private static final Text FLOW = Text.key("support.freeCashFlowYear");

    private final YearlyAmounts amounts;
    private final int years;
    private final UnaryOperator<Text> labels;
    private final List<Depreciation> assets = new ArrayList<>();
    private final Map<Integer, List<Figure>> replacements = new HashMap<>();

    /** @param labels tells the figures of this view from those of another */
    ProjectFlows(ContributionInput input, Figure investment, YearlyAmounts amounts, UnaryOperator<Text> labels) {
        this.amounts = amounts;
        this.years = input.years();
        this.labels = labels;
        Figure life = input.depreciationYears() == null
                ? Figure.input("years", years)
                : Figure.input("depreciationYears", input.depreciationYears());
        assets.add(Depreciation.linear(investment, life, 0));
        for (var each : requireNonNullElse(input.replacements(), List.<ContributionInput.Replacement>of())) {
            String path = "replacements." + (assets.size() - 1) + ".";
            Figure amount = Figure.input(path + "amountChf", each.amountChf());
            assets.add(Depreciation.linear(amount, Figure.input(path + "lifeYears", each.lifeYears()), each.year()));
            replacements.computeIfAbsent(each.year(), year -> new ArrayList<>()).add(amount);
        }
    }

    /**
     * Every year's flow.
     *
     * @param interestRate the fraction of the opening book value that is imputed as interest
     */
    List<ContributionResult.CashFlow> yearly(IncomeTax tax, Figure interestRate, Figure residual) {
        return IntStream.rangeClosed(1, years)
                .mapToObj(year -> flow(year, tax, interestRate, residual))
                .toList();
    }

    /** What is not written off after the last year. */
    Figure bookValueLeft() {
        return Figures.sum(assets.stream()
                        .map(asset -> asset.openingValueIn(years + 1))
                        .toList())
                .named(Text.key("support.bookValueLeft"), Unit.CHF);
    }

    private ContributionResult.CashFlow flow(int year, IncomeTax incomeTax, Figure interestRate, Figure residual) {
        BiFunction<Figure, Text, Figure> named =
                (figure, label) -> figure.named(labels.apply(label.with(year)), Unit.CHF);
        Figure revenue = named.apply(amounts.revenue().get(year - 1), REVENUE);
        Figure guarantees = named.apply(amounts.guarantees().get(year - 1), GUARANTEES);
        Figure operating = named.apply(amounts.operatingCost().get(year - 1), OPERATING);
        Figure levy = named.apply(amounts.waterLevy().get(year - 1), LEVY);
        Figure ebitda = named.apply(revenue.plus(guarantees).minus(operating).minus(levy), EBITDA);
        List<Depreciation> running =
                assets.stream().filter(asset -> asset.runsIn(year)).toList();
        Figure depreciation = named.apply(
                Figures.sum(running.stream().map(asset -> asset.chargeIn(year)).toList()), DEPRECIATION);
        Figure interest = named.apply(
                interestRate.times(Figures.sum(running.stream()
                        .map(asset -> asset.openingValueIn(year))
                        .toList())),
                INTEREST);
        Figure tax = named.apply(
                incomeTax
                        .lossesLapsing(List.of(ebitda.minus(depreciation).minus(interest)))
                        .get(0),
                TAX);
        Figure replaced = named.apply(Figures.sum(replacements.getOrDefault(year, List.of())), REPLACEMENTS);
        Figure left = named.apply(year == years ? residual : Figure.ZERO, RESIDUAL);
        Figure flow = named.apply(ebitda.minus(tax).minus(replaced).plus(left), FLOW);
        return new ContributionResult.CashFlow(
                year, revenue, guarantees, operating, levy, ebitda, depreciation, interest, tax, replaced, left, flow);
    }
}
