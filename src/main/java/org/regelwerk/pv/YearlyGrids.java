package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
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
        blocks.add(new Sheet()
                .summed(YearlyNames.REVENUE, investor.revenueEur())
                .summed(model.investorCost(), investor.costEur())
                .summed(YearlyNames.EBITDA, investor.ebitdaEur())
                .summed(YearlyNames.DEPRECIATION, investor.depreciationEur())
                .summed(YearlyNames.DEBT_SERVICE, investor.debtServiceEur())
                .summed(YearlyNames.TAX, investor.taxEur())
                .summed(YearlyNames.PAYOUT, investor.payoutEur())
                .summed(YearlyNames.PROJECT_FLOW, investor.projectFlowEur())
                .titled(Text.key("pv.theInvestor")));
        if (!investor.dscr().isEmpty()) {
            blocks.add(new Sheet()
                    .summed(YearlyNames.INTEREST, investor.interestEur())
                    .summed(YearlyNames.REPAYMENT, investor.repaymentEur())
                    .summed(YearlyNames.DEBT_SERVICE, investor.debtServiceEur())
                    .each(YearlyNames.BALANCE, investor.balanceEur()::get)
                    .each(
                            YearlyNames.DSCR,
                            t -> investor.dscr().get(yearly.years().get(t)))
                    .until(Collections.max(investor.dscr().keySet()))
                    .titled(Text.key("pv.loan")));
        }
        LesseeFlows lessee = yearly.lessee();
        if (lessee != null) {
            blocks.add(new Sheet()
                    .summed(YearlyNames.REVENUE, operator.revenueEur())
                    .summed(YearlyNames.COST, operator.costEur())
                    .summed(YearlyNames.RENT, operator.plantRentEur())
                    .summed(YearlyNames.EBITDA, lessee.ebitdaEur())
                    .summed(YearlyNames.TAX, lessee.taxEur())
                    .summed(YearlyNames.PAYOUT, lessee.payoutEur())
                    .hundredths(
                            PAYOUT_PER_KWH, lessee.payoutEur(), yearly.energy().productionKwh())
                    .titled(Text.key("pv.theLessee")));
        }
        return new Section(Text.key("pv.cashFlows"), blocks);
    }

    Section production() {
        EnergyFlows energy = yearly.energy();
        Prices prices = yearly.prices();
        OperatorFlows operator = yearly.operator();
        ConsumerFlows consumer = yearly.consumer();
        Text title = Text.key("pv.production");
        Sheet produced = new Sheet().summed(YearlyNames.PRODUCTION, energy.productionKwh());
        if (consumer == null) {
            return Section.of(
                    title,
                    negative(produced)
                            .each(YearlyNames.FEED_IN_PRICE, prices.feedInCtKwh()::get)
                            .summed(YearlyNames.FEED_IN_REVENUE, operator.feedInEur())
                            .titled(Text.key("pv.productionRevenue")));
        }
        produced.summed(YearlyNames.DIRECT_USE, energy.directUseKwh())
                .summed(YearlyNames.FEED_IN, energy.feedInKwh())
                .summed(YearlyNames.DEMAND, energy.demandKwh())
                .summed(YearlyNames.FROM_GRID, energy.fromGridKwh())
                .hundredths(DIRECT_USE_SHARE, energy.directUseKwh(), energy.productionKwh())
                .hundredths(AUTARKY, energy.directUseKwh(), energy.demandKwh());
        Sheet revenue = negative(new Sheet())
                .summed(YearlyNames.FEED_IN_REVENUE, operator.feedInEur())
                .summed(YearlyNames.DIRECT_REVENUE, operator.directUseEur());
        if (model.use() == Use.DIRECT_SUPPLY) {
            revenue.summed(YearlyNames.RESALE, operator.resaleEur());
        }
        revenue.summed(YearlyNames.LEVY, operator.levyEur()).summed(YearlyNames.NET_REVENUE, operator.revenueEur());
        return Section.of(
                title,
                produced.titled(Text.key("pv.productionConsumption")),
                tariffs(prices).titled(Text.key("pv.tariffsLevy")),
                revenue.titled(Text.key("pv.operatorRevenue")),
                new Sheet()
                        .summed(YearlyNames.PAID_FOR_PV, consumer.pvPowerEur())
                        .summed(YearlyNames.PAID_FOR_REST, consumer.otherPowerEur())
                        .summed(YearlyNames.BASE_FEE, consumer.baseFeeEur())
                        .summed(YearlyNames.CONSUMER_COST, consumer.costEur())
                        .summed(YearlyNames.REFERENCE_COST, consumer.referenceEur())
                        .summed(YearlyNames.SAVING, consumer.savingEur())
                        .titled(Text.key("pv.consumerCostSaving")));
    }

    private Sheet negative(Sheet sheet) {
        PvResult.NegativeFlows lost = yearly.negativePrices();
        return lost == null
                ? sheet
                : sheet.each(YearlyNames.NEGATIVE_HOURS, lost.hours()::get)
                        .each(YearlyNames.NEGATIVE_SHARE, lost.sharePct()::get);
    }

    private Sheet tariffs(Prices prices) {
        Sheet sheet = new Sheet()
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

    /** A column's value in a year, counted from 0. */
    private interface Cells {
        @Nullable
        Object at(int t);
    }

    private record Series(
            FigureName item, Cells cells, @Nullable Figure total) {}

    /** Collects columns, and lays them out by year with a row of totals. */
    private final class Sheet {
        private final List<Series> columns = new ArrayList<>();
        private int lastYear = Integer.MAX_VALUE;

        Sheet each(FigureName item, Cells cells) {
            columns.add(new Series(item, cells, null));
            return this;
        }

        Sheet summed(FigureName item, Yearly figures) {
            Text name = Text.key("pv.allYears", item.label());
            columns.add(new Series(item, figures::get, figures.sum().named(name, item.unit())));
            return this;
        }

        Sheet hundredths(FigureName item, Yearly dividend, Yearly divisor) {
            columns.add(new Series(
                    item,
                    t -> item.hundredths(dividend.get(t), divisor.get(t)),
                    item.hundredths(dividend.sum(), divisor.sum())));
            return this;
        }

        Sheet until(int year) {
            lastYear = year;
            return this;
        }

        Grid titled(Text label) {
            Grid.Builder grid = Grid.titled(label).column(YEAR);
            columns.forEach(
                    column -> grid.column(column.item().label(), column.item().unit()));
            List<Integer> years = yearly.years();
            for (int t = 0; t < years.size() && years.get(t) <= lastYear; t++) {
                int index = t;
                grid.row(row(years.get(t), column -> column.cells().at(index)));
            }
            if (columns.stream().anyMatch(column -> column.total() != null)) {
                grid.total(row(Text.key("pv.total"), Series::total));
            }
            return grid.build();
        }

        private Object[] row(Object first, Function<Series, @Nullable Object> cell) {
            return Stream.concat(Stream.of(first), columns.stream().map(cell)).toArray();
        }
    }
}
