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

/** The reports with a row for each year: cash flows and production. */
final class YearlyGrids {
    static final Text YEAR = Text.of("Year", "Jahr");

    private static final Item PAYOUT_PER_KWH = new Item("Payout per kWh", "Spezifische Ausschüttung", Unit.CT_KWH);
    private static final Item DIRECT_USE_SHARE = new Item("Direct-use share", "Direktverbrauchsquote", Unit.PERCENT);
    private static final Item AUTARKY = new Item("Autarky", "Autarkiequote", Unit.PERCENT);
    private static final Item SET_BY = new Item("Share set by", "Anteil gemäß", Unit.NONE);

    private final Model model;
    private final PvResult.Tables yearly;

    YearlyGrids(Model model, PvResult result) {
        this.model = model;
        this.yearly = result.yearly();
    }

    Section cashFlows() {
        InvestorFlows investor = yearly.investor();
        OperatorFlows operator = yearly.operator();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Sheet()
                .summed(Items.REVENUE, investor.revenueEur())
                .summed(model.investorCost(), investor.costEur())
                .summed(Items.EBITDA, investor.ebitdaEur())
                .summed(Items.DEPRECIATION, investor.depreciationEur())
                .summed(Items.DEBT_SERVICE, investor.debtServiceEur())
                .summed(Items.TAX, investor.taxEur())
                .summed(Items.PAYOUT, investor.payoutEur())
                .summed(Items.PROJECT_FLOW, investor.projectFlowEur())
                .titled("The investor", "Investor"));
        if (!investor.dscr().isEmpty()) {
            blocks.add(new Sheet()
                    .summed(Items.INTEREST, investor.interestEur())
                    .summed(Items.REPAYMENT, investor.repaymentEur())
                    .summed(Items.DEBT_SERVICE, investor.debtServiceEur())
                    .each(Items.BALANCE, investor.balanceEur()::get)
                    .each(Items.DSCR, t -> investor.dscr().get(yearly.years().get(t)))
                    .until(Collections.max(investor.dscr().keySet()))
                    .titled("The loan", "Kredit"));
        }
        LesseeFlows lessee = yearly.lessee();
        if (lessee != null) {
            blocks.add(new Sheet()
                    .summed(Items.REVENUE, operator.revenueEur())
                    .summed(Items.COST, operator.costEur())
                    .summed(Items.RENT, operator.plantRentEur())
                    .summed(Items.EBITDA, lessee.ebitdaEur())
                    .summed(Items.TAX, lessee.taxEur())
                    .summed(Items.PAYOUT, lessee.payoutEur())
                    .hundredths(
                            PAYOUT_PER_KWH, lessee.payoutEur(), yearly.energy().productionKwh())
                    .titled("The lessee", "Pächter"));
        }
        return new Section(Text.of("Cash flows", "Cashflows"), blocks);
    }

    Section production() {
        EnergyFlows energy = yearly.energy();
        Prices prices = yearly.prices();
        OperatorFlows operator = yearly.operator();
        ConsumerFlows consumer = yearly.consumer();
        Text title = Text.of("Production", "Produktion");
        Sheet produced = new Sheet().summed(Items.PRODUCTION, energy.productionKwh());
        if (consumer == null) {
            return Section.of(
                    title,
                    produced.each(Items.FEED_IN_PRICE, prices.feedInCtKwh()::get)
                            .summed(Items.FEED_IN_REVENUE, operator.feedInEur())
                            .titled("Production and revenue", "Erzeugung und Erlös"));
        }
        produced.summed(Items.DIRECT_USE, energy.directUseKwh())
                .summed(Items.FEED_IN, energy.feedInKwh())
                .summed(Items.DEMAND, energy.demandKwh())
                .summed(Items.FROM_GRID, energy.fromGridKwh())
                .hundredths(DIRECT_USE_SHARE, energy.directUseKwh(), energy.productionKwh())
                .hundredths(AUTARKY, energy.directUseKwh(), energy.demandKwh());
        Sheet revenue = new Sheet()
                .summed(Items.FEED_IN_REVENUE, operator.feedInEur())
                .summed(Items.DIRECT_REVENUE, operator.directUseEur());
        if (model.use() == Use.DIRECT_SUPPLY) {
            revenue.summed(Items.RESALE, operator.resaleEur());
        }
        revenue.summed(Items.LEVY, operator.levyEur()).summed(Items.NET_REVENUE, operator.revenueEur());
        return Section.of(
                title,
                produced.titled("Production and consumption", "Erzeugung und Verbrauch"),
                tariffs(prices).titled("Tariffs and levy", "Tarife und Umlage"),
                revenue.titled("The operator's revenue", "Stromeinnahmen des Betreibers"),
                new Sheet()
                        .summed(Items.PAID_FOR_PV, consumer.pvPowerEur())
                        .summed(Items.PAID_FOR_REST, consumer.otherPowerEur())
                        .summed(Items.BASE_FEE, consumer.baseFeeEur())
                        .summed(Items.CONSUMER_COST, consumer.costEur())
                        .summed(Items.REFERENCE_COST, consumer.referenceEur())
                        .summed(Items.SAVING, consumer.savingEur())
                        .titled("The consumer's cost and saving", "Kosten und Ersparnis des Stromkunden"));
    }

    private Sheet tariffs(Prices prices) {
        Sheet sheet = new Sheet()
                .each(Items.FEED_IN_PRICE, prices.feedInCtKwh()::get)
                .each(Items.GRID_TARIFF, prices.gridCtKwh()::get);
        if (model.sellsOnSite()) {
            sheet.each(Items.DIRECT_TARIFF, prices.directCtKwh()::get)
                    .each(Items.REFERENCE_TARIFF, prices.referenceCtKwh()::get);
        }
        sheet.each(Items.LEVY_RATE, prices.levyCtKwh()::get).each(Items.LEVY_SHARE, prices.levySharePct()::get);
        if (prices.levyFreeKwh().sum().signum() > 0) {
            sheet.each(Items.LEVY_FREE, prices.levyFreeKwh()::get);
        }
        return sheet.each(SET_BY, t -> rowOf(prices.levySharePct().get(t)));
    }

    private static @Nullable Text rowOf(Figure cell) {
        return cell.origin().orElse(null) instanceof Origin.Cell origin
                ? Text.of(
                        "{0}, row {1}",
                        "{0}, Zeile {1}", origin.row().sheet(), origin.row().row())
                : null;
    }

    /** A column's value in a year, counted from 0. */
    private interface Cells {
        @Nullable
        Object at(int t);
    }

    private record Series(Item item, Cells cells, @Nullable Figure total) {}

    /** Collects columns, and lays them out by year with a row of totals. */
    private final class Sheet {
        private final List<Series> columns = new ArrayList<>();
        private int lastYear = Integer.MAX_VALUE;

        Sheet each(Item item, Cells cells) {
            columns.add(new Series(item, cells, null));
            return this;
        }

        Sheet summed(Item item, Yearly figures) {
            Text name = Text.of("{0}, all years", "{0}, alle Jahre", item.label());
            columns.add(new Series(item, figures::get, figures.sum().named(name, item.unit())));
            return this;
        }

        Sheet hundredths(Item item, Yearly dividend, Yearly divisor) {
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

        Grid titled(String en, String de) {
            Grid.Builder grid = Grid.titled(Text.of(en, de)).column(YEAR);
            columns.forEach(
                    column -> grid.column(column.item().label(), column.item().unit()));
            List<Integer> years = yearly.years();
            for (int t = 0; t < years.size() && years.get(t) <= lastYear; t++) {
                int index = t;
                grid.row(row(years.get(t), column -> column.cells().at(index)));
            }
            if (columns.stream().anyMatch(column -> column.total() != null)) {
                grid.total(row(Text.of("Total", "Summe"), Series::total));
            }
            return grid.build();
        }

        private Object[] row(Object first, Function<Series, @Nullable Object> cell) {
            return Stream.concat(Stream.of(first), columns.stream().map(cell)).toArray();
        }
    }
}
