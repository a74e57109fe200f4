package org.regelwerk.pv;

import static org.regelwerk.core.report.Chart.Shape.BAR;
import static org.regelwerk.core.report.Chart.Shape.DASHED;
import static org.regelwerk.core.report.Chart.Shape.LINE;
import static org.regelwerk.core.report.Chart.Shape.STACKED_BAR;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Section;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** The investor's six charts and the lessee's three. */
final class PvCharts {
    private static final Text AMOUNT = Text.key("pv.amount");
    private static final Text ENERGY = Text.key("pv.energy");
    private static final Text OVER_LIFE = Text.key("pv.spendingProfitOver");
    private static final Text BY_YEAR = Text.key("pv.revenueSpendingYear");

    private final BusinessModel model;
    private final PvResult result;
    private final PvResult.Tables yearly;

    private record Part(FigureName item, Figure amount) {}

    PvCharts(BusinessModel model, PvResult result) {
        this.model = model;
        this.result = result;
        this.yearly = result.yearly();
    }

    Section investor() {
        InvestorFlows flows = yearly.investor();
        PvResult.Totals totals = result.totals();
        List<Block> charts = new ArrayList<>();
        charts.add(overLife(
                new Part(YearlyNames.REVENUE, totals.revenueEur()),
                new Part(TotalNames.EQUITY, result.equityEur()),
                new Part(YearlyNames.REPAYMENT, result.debtEur()),
                new Part(YearlyNames.INTEREST, totals.interestEur()),
                new Part(model.investorCost(), totals.costEur()),
                new Part(YearlyNames.TAX, totals.taxEur()),
                new Part(TotalNames.PROFIT, totals.profitEur())));
        charts.add(byYear(BY_YEAR)
                .series(model.investorCost().label(), STACKED_BAR, flows.costEur())
                .series(YearlyNames.INTEREST.label(), STACKED_BAR, flows.interestEur())
                .series(YearlyNames.REPAYMENT.label(), STACKED_BAR, flows.repaymentEur())
                .series(YearlyNames.TAX.label(), STACKED_BAR, flows.taxEur())
                .series(YearlyNames.REVENUE.label(), LINE, flows.revenueEur())
                .build());
        charts.add(payouts(flows.payoutEur(), result.equityEur(), Text.key("pv.cumulativeLessEquity")));
        if (!flows.dscr().isEmpty()) {
            charts.add(byYear(Text.key("pv.debtService"))
                    .series(YearlyNames.REPAYMENT.label(), STACKED_BAR, flows.repaymentEur())
                    .series(YearlyNames.INTEREST.label(), STACKED_BAR, flows.interestEur())
                    .axis(YearlyNames.DSCR.label(), Unit.NONE)
                    .series(
                            YearlyNames.DSCR.label(),
                            LINE,
                            yearly.years().stream().map(flows.dscr()::get).toList())
                    .build());
        }
        charts.add(revenue());
        if (yearly.consumer() != null) {
            charts.add(consumer(yearly.consumer()));
        }
        return new Section(Text.key("pv.investorCharts"), charts);
    }

    Section lessee(LesseeFlows flows) {
        OperatorFlows operator = yearly.operator();
        Chart overLife = overLife(
                new Part(YearlyNames.REVENUE, operator.revenueEur().sum()),
                new Part(YearlyNames.RENT, operator.plantRentEur().sum()),
                new Part(YearlyNames.COST, operator.costEur().sum()),
                new Part(YearlyNames.TAX, flows.taxEur().sum()),
                new Part(TotalNames.LESSEE_PROFIT, flows.payoutEur().sum()));
        Chart byYear = byYear(BY_YEAR)
                .series(YearlyNames.RENT.label(), STACKED_BAR, operator.plantRentEur())
                .series(YearlyNames.COST.label(), STACKED_BAR, operator.costEur())
                .series(YearlyNames.TAX.label(), STACKED_BAR, flows.taxEur())
                .series(YearlyNames.REVENUE.label(), LINE, operator.revenueEur())
                .build();
        Chart payouts = payouts(flows.payoutEur(), Figure.ZERO, Text.key("pv.cumulative"));
        return Section.of(Text.key("pv.lesseeCharts"), overLife, byYear, payouts);
    }

    private static Chart overLife(Part... parts) {
        return Chart.overCategories(
                        OVER_LIFE,
                        Text.EMPTY,
                        Stream.of(parts).map(part -> part.item().label()).toList())
                .axis(AMOUNT, Unit.EUR)
                .series(AMOUNT, BAR, Stream.of(parts).map(Part::amount).toList())
                .horizontal()
                .build();
    }

    private Chart payouts(Yearly payouts, Figure outlay, Text cumulative) {
        List<Double> running = new ArrayList<>();
        double sum = -outlay.doubleValue();
        for (Figure payout : payouts) {
            sum += payout.doubleValue();
            running.add(sum);
        }
        return byYear(Text.key("pv.payouts"))
                .series(YearlyNames.PAYOUT.label(), BAR, payouts)
                .series(cumulative, LINE, running)
                .build();
    }

    private Chart revenue() {
        OperatorFlows operator = yearly.operator();
        Chart.Builder chart = byYear(Text.key("pv.plantRevenueProduction"))
                .series(YearlyNames.FEED_IN_REVENUE.label(), STACKED_BAR, operator.feedInEur());
        if (model.hasConsumer()) {
            chart.series(YearlyNames.DIRECT_REVENUE.label(), STACKED_BAR, operator.directUseEur())
                    .series(
                            YearlyNames.LEVY.label(),
                            STACKED_BAR,
                            operator.levyEur().stream().map(Figure::negate).toList());
        }
        if (model.use() == Use.DIRECT_SUPPLY) {
            chart.series(YearlyNames.RESALE.label(), STACKED_BAR, operator.resaleEur());
        }
        return chart.axis(ENERGY, Unit.KWH)
                .series(YearlyNames.PRODUCTION.label(), LINE, yearly.energy().productionKwh())
                .build();
    }

    private Chart consumer(ConsumerFlows flows) {
        Chart.Builder chart = byYear(Text.key("pv.consumerCostDemand"))
                .series(YearlyNames.PAID_FOR_PV.label(), STACKED_BAR, flows.pvPowerEur())
                .series(YearlyNames.PAID_FOR_REST.label(), STACKED_BAR, flows.otherPowerEur())
                .series(YearlyNames.BASE_FEE.label(), STACKED_BAR, flows.baseFeeEur());
        if (model.sellsOnSite()) {
            chart.series(YearlyNames.REFERENCE_COST.label(), DASHED, flows.referenceEur());
        }
        return chart.axis(ENERGY, Unit.KWH)
                .series(YearlyNames.DEMAND.label(), LINE, yearly.energy().demandKwh())
                .build();
    }

    private Chart.Builder byYear(Text title) {
        return Chart.overCategories(title, YearlyGrids.YEAR, yearly.years()).axis(AMOUNT, Unit.EUR);
    }
}
