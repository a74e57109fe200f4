package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** The report of what the case assumes. It leaves out what its business model does not need. */
final class KeyData {
    static final FigureName CAPACITY = new FigureName(Text.key("pv.capacity"), Unit.KWP);

    private final PvCase input;
    private final PvResult result;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    KeyData(PvCase input, PvResult result) {
        this.input = input;
        this.result = result;
    }

    Section section() {
        plant();
        remuneration();
        costs();
        financing();
        if (input.model().hasConsumer()) {
            consumption();
        }
        return new Section(Text.key("pv.keyData"), blocks);
    }

    private void plant() {
        Plant plant = input.plant();
        add(Text.key("pv.businessModel"), input.model().text(), Unit.NONE);
        add(
                Text.key("pv.commissioned"),
                Text.plain(
                        plant.startDate() != null
                                ? plant.startDate()
                                : plant.startMonth() == null ? plant.startYear() : plant.start()),
                Unit.NONE);
        add(Text.key("pv.operation"), result.yearly().years().size(), Unit.YEARS);
        lines.add(CAPACITY.line(plant.capacityKwp()));
        add(Text.key("pv.site"), plant.site(), Unit.NONE);
        add(Text.key("pv.netYield"), plant.yieldKwhKwp(), Unit.KWH_KWP);
        add(
                Text.key("pv.productionFirstYear"),
                result.yearly().energy().productionKwh().get(0),
                Unit.KWH);
        add(Text.key("pv.degradationYear"), plant.degradationPct(), Unit.PERCENT);
        add(Text.key("pv.usableStorage"), plant.storageKwh(), Unit.KWH, 1);
        close(Text.key("pv.plant"));
    }

    private void remuneration() {
        FeedIn feedIn = input.feedInOrNone();
        if (result.feedInValueCtKwh() != null) {
            lines.add(TotalNames.VALUE.line(result.feedInValueCtKwh()));
            lines.add(TotalNames.SUPPORTED_PRICE.line(
                    result.yearly().prices().feedInCtKwh().get(0)));
            lines.add(TotalNames.SUPPORT_MONTHS.line(result.supportMonths()));
            if (result.negativePrices() != null) {
                lines.add(TotalNames.EXTENSION.line(result.negativePrices().extensionMonths()));
            }
        }
        if (input.remuneration() == Remuneration.MARKET_PREMIUM) {
            add(Text.key("pv.marketValueSolar"), feedIn.marketValueCtKwh(), Unit.CT_KWH);
        }
        if (result.supportYears() < result.yearly().years().size()) {
            add(Text.key("pv.exchangePriceFirst"), requireNonNullElse(feedIn.exchangeCtKwh(), 0.0), Unit.CT_KWH);
            add(Text.key("pv.growthExchangePrice"), feedIn.exchangeGrowthPct(), Unit.PERCENT);
        }
        close(Text.key("pv.remuneration"));
    }

    private void costs() {
        Investment investment = input.investment();
        OperatorFlows operator = result.yearly().operator();
        lines.add(TotalNames.INVESTMENT.line(result.investmentEur()));
        add(Text.key("pv.systemCost"), investment.systemEurKwp(), Unit.EUR_KWP, 0);
        add(Text.key("pv.costStorage"), investment.storageEur(), Unit.EUR);
        add(Text.key("pv.grantStorage"), investment.storageGrantEur(), Unit.EUR);
        add(Text.key("pv.storageLessGrant"), storageEurKwh(), Unit.EUR);
        add(Text.key("pv.operatorCostsFirst"), operator.costEur().get(0), Unit.EUR);
        if (input.model().isLeased()) {
            add(Text.key("pv.rentPlantFirst"), operator.plantRentEur().get(0), Unit.EUR);
            add(Text.key("pv.residualValue"), input.leaseOrNone().residualEurKwp(), Unit.EUR_KWP, 0);
        }
        close(Text.key("pv.costs"));
    }

    private @Nullable Figure storageEurKwh() {
        Investment investment = input.investment();
        Double kwh = input.plant().storageKwh();
        return kwh == null || kwh == 0 || investment.storageEur() == null
                ? null
                : Figure.input("investment.storageEur", investment.storageEur())
                        .minus(Figure.input(
                                "investment.storageGrantEur", requireNonNullElse(investment.storageGrantEur(), 0.0)))
                        .dividedBy(Figure.input("plant.storageKwh", kwh));
    }

    private void financing() {
        lines.add(TotalNames.EQUITY.line(result.equityEur()));
        lines.add(TotalNames.DEBT.line(result.debtEur()));
        Credit loan = input.loan();
        if (loan != null && loan.isDrawn()) {
            add(Text.key("pv.term"), loan.years(), Unit.YEARS);
            add(Text.key("pv.interestRate"), loan.interestPct(), Unit.PERCENT);
            add(Text.key("pv.disagio"), loan.disagioPct(), Unit.PERCENT);
            add(Text.key("pv.grace"), loan.graceYears(), Unit.YEARS);
            add(Text.key("pv.repayment"), requireNonNullElse(loan.repayment(), Credit.Repayment.ANNUITY), Unit.NONE);
        }
        Tax tax = input.taxOrNone();
        add(Text.key("pv.discountRate"), input.discountPct(), Unit.PERCENT);
        add(Text.key("pv.taxRate"), tax.ratePct(), Unit.PERCENT);
        add(Text.key("pv.depreciation"), tax.depreciationYears(), Unit.YEARS);
        add(Text.key("pv.losses"), tax.losses(), Unit.NONE);
        close(Text.key("pv.financingTax"));
    }

    private void consumption() {
        Prices prices = result.yearly().prices();
        lines.add(YearlyNames.DEMAND.line(result.yearly().energy().demandKwh().get(0)));
        add(Text.key("pv.directUseShare"), input.consumptionOrNone().directUsePct(), Unit.PERCENT);
        lines.add(YearlyNames.GRID_TARIFF.line(prices.gridCtKwh().get(0)));
        lines.add(YearlyNames.DIRECT_TARIFF.line(prices.directCtKwh().get(0)));
        lines.add(YearlyNames.REFERENCE_TARIFF.line(prices.referenceCtKwh().get(0)));
        lines.add(YearlyNames.LEVY_RATE.line(prices.levyCtKwh().get(0)));
        add(Text.key("pv.lawLevy"), input.lawOrDefault(), Unit.NONE);
        close(Text.key("pv.consumptionFirstYear"));
    }

    private void add(Text label, @Nullable Object value, Unit unit) {
        add(label, value, unit, unit.digits());
    }

    private void add(Text label, @Nullable Object value, Unit unit, int digits) {
        if (value != null) {
            lines.add(Line.of(label, value, unit, digits));
        }
    }

    private void close(Text label) {
        Grid.Builder grid = Grid.titled(Text.EMPTY).column(label).column(Text.key("pv.value"));
        lines.forEach(line -> grid.row(line.label(), line.value()));
        blocks.add(grid.build());
        lines.clear();
    }
}
