package org.regelwerk.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.finance.Discounting;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.hydro.NamedLines;
import org.regelwerk.support.ContributionResult.Bound;
import org.regelwerk.support.ContributionResult.CashFlow;

/** The report of a contribution: the limit that binds or the reasons for refusing, then the valuation. */
record ContributionReport(ContributionResult result) {
    private static final Text YEAR = Text.key("support.year");
    private static final Text AMOUNT = Text.key("support.amount");
    private static final Text LIMIT = Text.key("support.limitLabel");
    private static final Text FLOW = Text.key("support.freeCashFlow");
    private static final Text OPERATING = Text.key("support.operatingCost");
    private static final Text LEVY = Text.key("support.waterLevy");
    private static final Text TAX = Text.key("support.tax");
    private static final Text REPLACEMENTS = Text.key("support.replacements");

    Report report() {
        Bound binding = result.bindingLimit();
        Text answer = binding == null
                ? Text.key("support.projectNotEligible", Exclusion.inWords(result.reasons()))
                : Text.key("support.investmentContributionChf", result.contributionChf(), binding);
        ContributionResult.BothAmounts both = result.uncoveredCostTest();
        Section decision = binding == null ? reasons() : limits(binding);
        Figure wacc = result.waccPct();
        return new Report(
                answer,
                NamedLines.of(
                        result.contributionChf(),
                        both == null ? null : both.withChf(),
                        both == null ? null : both.withoutChf(),
                        result.maximumChf(),
                        result.npvChf(),
                        wacc),
                wacc == null ? List.of(decision) : List.of(decision, valuation(), cashFlows(wacc)));
    }

    private Section reasons() {
        Grid.Builder grid =
                Grid.titled(Text.EMPTY).column(Text.key("support.reason")).column(Text.key("support.source"));
        result.reasons().forEach(reason -> grid.row(reason.message(), Text.cited(reason.source())));
        return Section.of(Text.key("support.whyRefused"), grid.build());
    }

    private Section limits(Bound binding) {
        Text title = Text.key("support.limitsContribution");
        Listing<Bound> grid = Listing.of(Text.EMPTY, result.limitsChf().keySet())
                .column(LIMIT, bound -> bound)
                .column(AMOUNT, Unit.CHF, result.limitsChf()::get)
                .column(Text.key("support.binds"), bound -> bound == binding)
                .emphasising(bound -> bound == binding);
        Chart chart = Chart.overCategories(
                        title, LIMIT, List.copyOf(result.limitsChf().keySet()))
                .axis(AMOUNT, Unit.CHF)
                .series(LIMIT, Chart.Shape.BAR, List.copyOf(result.limitsChf().values()))
                .markY(
                        Text.key("support.contribution"),
                        result.contributionChf().doubleValue())
                .horizontal()
                .build();
        return Section.of(
                title,
                chart,
                grid.build(),
                new Block.Lines(NamedLines.of(result.eligibleCostChf(), result.capPct(), result.ratePct())));
    }

    private Section valuation() {
        List<Line> lines = new ArrayList<>(List.of(Line.of(Text.key("support.investment"), result.investmentChf())));
        lines.addAll(NamedLines.of(
                result.waccPct(),
                result.costOfDebtPct(),
                result.npvChf(),
                result.statutoryNpvChf(),
                result.nonAmortisableChf(),
                result.irrPct(),
                result.irrWithContributionPct()));
        if (result.dispatchedYears() != null) {
            lines.add(Line.of(Text.key("support.yearsDispatchTheir"), result.dispatchedYears(), Unit.YEARS));
        }
        return Section.of(Text.key("support.valuation"), new Block.Lines(lines));
    }

    private Section cashFlows(Figure wacc) {
        List<CashFlow> years = result.cashFlows();
        Chart.Builder chart = Chart.overCategories(
                        Text.key("support.yearlyCashFlows"),
                        YEAR,
                        years.stream().map(CashFlow::year).toList())
                .axis(AMOUNT, Unit.CHF);
        BiConsumer<Text, Function<CashFlow, Figure>> bar =
                (label, amount) -> chart.series(label, Chart.Shape.STACKED_BAR, each(amount));
        bar.accept(
                Text.key("support.receipts"),
                year -> year.revenueChf().plus(year.guaranteesChf()).plus(year.residualValueChf()));
        bar.accept(OPERATING, year -> year.operatingCostChf().negate());
        bar.accept(LEVY, year -> year.waterLevyChf().negate());
        bar.accept(TAX, year -> year.taxChf().negate());
        bar.accept(REPLACEMENTS, year -> year.replacementsChf().negate());
        Chart flows =
                chart.series(FLOW, Chart.Shape.LINE, each(CashFlow::flowChf)).build();
        Listing<CashFlow> grid = Listing.of(Text.key("support.yearLastFlow"), years)
                .column(YEAR, CashFlow::year)
                .column(Text.key("support.revenue"), Unit.CHF, CashFlow::revenueChf)
                .column(Text.key("support.guarantees"), Unit.CHF, CashFlow::guaranteesChf)
                .column(OPERATING, Unit.CHF, CashFlow::operatingCostChf)
                .column(LEVY, Unit.CHF, CashFlow::waterLevyChf)
                .column(Text.key("support.depreciation"), Unit.CHF, CashFlow::depreciationChf)
                .column(Text.key("support.interest"), Unit.CHF, CashFlow::interestChf)
                .column(TAX, Unit.CHF, CashFlow::taxChf)
                .column(REPLACEMENTS, Unit.CHF, CashFlow::replacementsChf)
                .column(FLOW, Unit.CHF, CashFlow::flowChf);
        return Section.of(Text.key("support.cashFlows"), flows, presentValue(wacc), grid.build());
    }

    private Chart presentValue(Figure wacc) {
        double factor = Discounting.factor(wacc).doubleValue();
        List<Double> sums = new ArrayList<>(List.of(-result.investmentChf().doubleValue()));
        for (CashFlow year : result.cashFlows()) {
            sums.add(sums.get(year.year() - 1) + year.flowChf().doubleValue() / Math.pow(factor, year.year()));
        }
        double contribution = result.contributionChf().doubleValue();
        return Chart.overCategories(
                        Text.key("support.cumulativePresentValue"),
                        YEAR,
                        IntStream.range(0, sums.size()).boxed().toList())
                .axis(AMOUNT, Unit.CHF)
                .series(Text.key("support.withoutContribution"), Chart.Shape.DASHED, sums)
                .series(
                        Text.key("support.withTheContribution"),
                        Chart.Shape.LINE,
                        sums.stream().map(sum -> sum + contribution).toList())
                .build();
    }

    private List<Figure> each(Function<CashFlow, Figure> figure) {
        return result.cashFlows().stream().map(figure).toList();
    }
}
