package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Section;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.YearlyNames;

/** The reports with a row for each year: cash flows and production. */
final class YearlyGrids {
    static final Text YEAR = Text.key("pv.year");

    private static final FigureName PAYOUT_PER_KWH = new FigureName(Text.key("pv.payoutPerKWh"), Unit.CT_KWH);
    private static final FigureName DIRECT_USE_SHARE = new FigureName(Text.key("pv.directUseShareLabel"), Unit.PERCENT);
    private static final FigureName AUTARKY = new FigureName(Text.key("pv.autarkyLabel"), Unit.PERCENT);
    private static final FigureName SET_BY = new FigureName(Text.key("pv.shareSet"), Unit.NONE);

    private final BusinessModel model;
    private final PvResult.Tables yearly;

    YearlyGrids(BusinessModel model, PvResult result) {
        this.model = model;
        this.yearly = result.yearly();
    }

    Section cashFlows() {
        InvestorFlows investor = yearly.investor();
        OperatorFlows operator = yearly.operator();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Sheet(Text.key("pv.theInvestor"))
                .summed(YearlyNames.REVENUE, investor.revenueEur())
                .summed(model.investorCost(), investor.costEur())
                .summed(YearlyNames.EBITDA, investor.ebitdaEur())
                .summed(YearlyNames.DEPRECIATION, investor.depreciationEur())
                .summed(YearlyNames.DEBT_SERVICE, investor.debtServiceEur())
                .summed(YearlyNames.TAX, investor.taxEur())
                .summed(YearlyNames.PAYOUT, investor.payoutEur())
                .summed(YearlyNames.PROJECT_FLOW, investor.projectFlowEur())
                .build());
        if (!investor.dscr().isEmpty()) {
            int loanYears =
                    yearly.years().indexOf(Collections.max(investor.dscr().keySet())) + 1;
            blocks.add(new Sheet(Text.key("pv.loan"), loanYears)
                    .summed(YearlyNames.INTEREST, investor.interestEur())
                    .summed(YearlyNames.REPAYMENT, investor.repaymentEur())
                    .summed(YearlyNames.DEBT_SERVICE, investor.debtServiceEur())
                    .each(YearlyNames.BALANCE, investor.balanceEur()::get)
                    .each(
                            YearlyNames.DSCR,
                            t -> investor.dscr().get(yearly.years().get(t)))
                    .build());
        }
        LesseeFlows lessee = yearly.lessee();
        if (lessee != null) {
            blocks.add(new Sheet(Text.key("pv.theLessee"))
                    .summed(YearlyNames.REVENUE, operator.revenueEur())
                    .summed(YearlyNames.COST, operator.costEur())
                    .summed(YearlyNames.RENT, operator.plantRentEur())
                    .summed(YearlyNames.EBITDA, lessee.ebitdaEur())
                    .summed(YearlyNames.TAX, lessee.taxEur())
                    .summed(YearlyNames.PAYOUT, lessee.payoutEur())
                    .hundredths(
                            PAYOUT_PER_KWH, lessee.payoutEur(), yearly.energy().productionKwh())
                    .build());
        }
        return new Section(Text.key("pv.cashFlows"), blocks);
    }

    Section production() {
        EnergyFlows energy = yearly.energy();
        Prices prices = yearly.prices();
        OperatorFlows operator = yearly.operator();
        ConsumerFlows consumer = yearly.consumer();
        Text title = Text.key("pv.production");
        Sheet produced = new Sheet(
                        consumer == null ? Text.key("pv.productionRevenue") : Text.key("pv.productionConsumption"))
                .summed(YearlyNames.PRODUCTION, energy.productionKwh());
        if (consumer == null) {
            return Section.of(
                    title,
                    negative(produced)
                            .each(YearlyNames.FEED_IN_PRICE, prices.feedInCtKwh()::get)
                            .summed(YearlyNames.FEED_IN_REVENUE, operator.feedInEur())
                            .build());
        }
        produced.summed(YearlyNames.DIRECT_USE, energy.directUseKwh())
                .summed(YearlyNames.FEED_IN, energy.feedInKwh())
                .summed(YearlyNames.DEMAND, energy.demandKwh())
                .summed(YearlyNames.FROM_GRID, energy.fromGridKwh())
                .hundredths(DIRECT_USE_SHARE, energy.directUseKwh(), energy.productionKwh())
                .hundredths(AUTARKY, energy.directUseKwh(), energy.demandKwh());
        Sheet revenue = negative(new Sheet(Text.key("pv.operatorRevenue")))
                .summed(YearlyNames.FEED_IN_REVENUE, operator.feedInEur())
                .summed(YearlyNames.DIRECT_REVENUE, operator.directUseEur());
        if (model.use() == Use.DIRECT_SUPPLY) {
            revenue.summed(YearlyNames.RESALE, operator.resaleEur());
        }
        revenue.summed(YearlyNames.LEVY, operator.levyEur()).summed(YearlyNames.NET_REVENUE, operator.revenueEur());
        return Section.of(
                title,
                produced.build(),
                tariffs(prices).build(),
                revenue.build(),
                new Sheet(Text.key("pv.consumerCostSaving"))
                        .summed(YearlyNames.PAID_FOR_PV, consumer.pvPowerEur())
                        .summed(YearlyNames.PAID_FOR_REST, consumer.otherPowerEur())
                        .summed(YearlyNames.BASE_FEE, consumer.baseFeeEur())
                        .summed(YearlyNames.CONSUMER_COST, consumer.costEur())
                        .summed(YearlyNames.REFERENCE_COST, consumer.referenceEur())
                        .summed(YearlyNames.SAVING, consumer.savingEur())
                        .build());
    }

    private Sheet negative(Sheet sheet) {
        PvResult.NegativeFlows lost = yearly.negativePrices();
        return lost == null
                ? sheet
                : sheet.each(YearlyNames.NEGATIVE_HOURS, lost.hours()::get)
                        .each(YearlyNames.NEGATIVE_SHARE, lost.sharePct()::get);
    }

    private Sheet tariffs(Prices prices) {
        Sheet sheet = new Sheet(Text.key("pv.tariffsLevy"))
                .each(YearlyNames.FEED_IN_PRICE, prices.feedInCtKwh()::get)
                .each(YearlyNames.GRID_TARIFF, prices.gridCtKwh()::get);
        if (model.sellsOnSite()) {
            sheet.each(YearlyNames.DIRECT_TARIFF, prices.directCtKwh()::get)
                    .each(YearlyNames.REFERENCE_TARIFF, prices.referenceCtKwh()::get);
        }
        sheet.each(YearlyNames.LEVY_RATE, prices.levyCtKwh()::get)
                .each(YearlyNames.LEVY_SHARE, prices.levySharePct()::get);
        if (prices.levyFreeKwh().sum().signum() > 0) {
            sheet.each(YearlyNames.LEVY_FREE, prices.levyFreeKwh()::get);
        }
        return sheet.each(SET_BY, t -> rowOf(prices.levySharePct().get(t)));
    }

    private static @Nullable Text rowOf(Figure cell) {
        return cell.origin().orElse(null) instanceof Origin.Cell origin
                ? Text.key("pv.row", origin.row().sheet(), origin.row().row())
                : null;
    }

    /** Collects columns, and lays them out by year with a row of totals. Its items are the years, counted from 0. */
    private final class Sheet {
        private final Listing<Integer> grid;
        private final List<@Nullable Object> totals = new ArrayList<>(List.of(Text.key("pv.total")));

        Sheet(Text title) {
            this(title, yearly.years().size());
        }

        Sheet(Text title, int years) {
            grid = Listing.ofPositions(title, years).column(YEAR, yearly.years()::get);
        }

        Sheet each(FigureName item, Listing.Value<Integer> cells) {
            return column(item, cells, null);
        }

        Sheet summed(FigureName item, Yearly figures) {
            return column(item, figures::get, figures.sum().named(Text.key("pv.allYears", item.label()), item.unit()));
        }

        Sheet hundredths(FigureName item, Yearly dividend, Yearly divisor) {
            Figure total = item.hundredths(dividend.sum(), divisor.sum());
            return column(item, t -> item.hundredths(dividend.get(t), divisor.get(t)), total);
        }

        private Sheet column(FigureName item, Listing.Value<Integer> cells, @Nullable Figure total) {
            item.column(grid, cells);
            totals.add(total);
            return this;
        }

        Grid build() {
            boolean summed = totals.stream().anyMatch(Figure.class::isInstance);
            return summed ? grid.rows().total(totals.toArray()).build() : grid.build();
        }
    }
}
