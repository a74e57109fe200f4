package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    static final FigureName CAPACITY = new FigureName(Text.of("Capacity", "Nennleistung"), Unit.KWP);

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
        return new Section(Text.of("Key data", "Eckdaten"), blocks);
    }

    private void plant() {
        Plant plant = input.plant();
        add(Text.of("Business model", "Geschäftsmodell"), input.model().text(), Unit.NONE);
        add(
                Text.of("Commissioned", "Inbetriebnahme"),
                Text.plain(
                        plant.startDate() != null
                                ? plant.startDate()
                                : plant.startMonth() == null ? plant.startYear() : plant.start()),
                Unit.NONE);
        add(Text.of("Operation", "Nutzungsdauer"), result.yearly().years().size(), Unit.YEARS);
        lines.add(CAPACITY.line(plant.capacityKwp()));
        add(Text.of("Net yield", "Spezifischer Ertrag"), plant.yieldKwhKwp(), Unit.KWH_KWP);
        add(
                Text.of("Production in the first year", "Erzeugung im ersten Jahr"),
                result.yearly().energy().productionKwh().get(0),
                Unit.KWH);
        add(Text.of("Degradation a year", "Degradation pro Jahr"), plant.degradationPct(), Unit.PERCENT);
        add(Text.of("Usable storage", "Nutzbare Speicherkapazität"), plant.storageKwh(), Unit.KWH, 1);
        close(Text.of("Plant", "Anlage"));
    }

    private void remuneration() {
        FeedIn feedIn = input.feedInOrNone();
        if (result.feedInValueCtKwh() != null) {
            lines.add(TotalNames.VALUE.line(result.feedInValueCtKwh()));
            lines.add(TotalNames.SUPPORTED_PRICE.line(
                    result.yearly().prices().feedInCtKwh().get(0)));
            add(Text.of("Support", "Förderdauer"), result.supportYears(), Unit.YEARS);
        }
        if (input.remuneration() == Remuneration.MARKET_PREMIUM) {
            add(Text.of("Market value of solar power", "Marktwert Solar"), feedIn.marketValueCtKwh(), Unit.CT_KWH);
        }
        if (result.supportYears() < result.yearly().years().size()) {
            add(
                    Text.of("Exchange price in the first year", "Börsenpreis im ersten Jahr"),
                    requireNonNullElse(feedIn.exchangeCtKwh(), 0.0),
                    Unit.CT_KWH);
            add(
                    Text.of("Growth of the exchange price", "Steigerung des Börsenpreises"),
                    feedIn.exchangeGrowthPct(),
                    Unit.PERCENT);
        }
        close(Text.of("Remuneration", "Vergütung"));
    }

    private void costs() {
        Investment investment = input.investment();
        OperatorFlows operator = result.yearly().operator();
        lines.add(TotalNames.INVESTMENT.line(result.investmentEur()));
        add(Text.of("System cost", "Systemkosten"), investment.systemEurKwp(), Unit.EUR_KWP, 0);
        add(Text.of("Cost of storage", "Speicherkosten"), investment.storageEur(), Unit.EUR);
        add(Text.of("Grant for storage", "Förderung des Speichers"), investment.storageGrantEur(), Unit.EUR);
        add(
                Text.of("The operator's costs in the first year", "Betriebskosten im ersten Jahr"),
                operator.costEur().get(0),
                Unit.EUR);
        if (input.model().isLeased()) {
            add(
                    Text.of("Rent for the plant in the first year", "Anlagenpacht im ersten Jahr"),
                    operator.plantRentEur().get(0),
                    Unit.EUR);
            add(Text.of("Residual value", "Restwert"), input.leaseOrNone().residualEurKwp(), Unit.EUR_KWP, 0);
        }
        close(Text.of("Costs", "Kosten"));
    }

    private void financing() {
        lines.add(TotalNames.EQUITY.line(result.equityEur()));
        lines.add(TotalNames.DEBT.line(result.debtEur()));
        Credit loan = input.loan();
        if (loan != null && loan.isDrawn()) {
            add(Text.of("Term", "Kreditlaufzeit"), loan.years(), Unit.YEARS);
            add(Text.of("Interest rate", "Zinssatz"), loan.interestPct(), Unit.PERCENT);
            add(Text.of("Disagio", "Disagio"), loan.disagioPct(), Unit.PERCENT);
            add(Text.of("Grace", "Tilgungsfreie Zeit"), loan.graceYears(), Unit.YEARS);
            add(
                    Text.of("Repayment", "Tilgungsart"),
                    requireNonNullElse(loan.repayment(), Credit.Repayment.ANNUITY),
                    Unit.NONE);
        }
        Tax tax = input.taxOrNone();
        add(Text.of("Discount rate", "Kalkulationszinssatz"), input.discountPct(), Unit.PERCENT);
        add(Text.of("Tax rate", "Steuersatz"), tax.ratePct(), Unit.PERCENT);
        add(Text.of("Depreciation", "Abschreibungsdauer"), tax.depreciationYears(), Unit.YEARS);
        add(Text.of("Losses", "Verluste"), tax.losses(), Unit.NONE);
        close(Text.of("Financing and tax", "Finanzierung und Steuer"));
    }

    private void consumption() {
        Prices prices = result.yearly().prices();
        lines.add(YearlyNames.DEMAND.line(result.yearly().energy().demandKwh().get(0)));
        add(
                Text.of("Direct-use share aimed at", "Angestrebte Direktverbrauchsquote"),
                input.consumptionOrNone().directUsePct(),
                Unit.PERCENT);
        lines.add(YearlyNames.GRID_TARIFF.line(prices.gridCtKwh().get(0)));
        lines.add(YearlyNames.DIRECT_TARIFF.line(prices.directCtKwh().get(0)));
        lines.add(YearlyNames.REFERENCE_TARIFF.line(prices.referenceCtKwh().get(0)));
        lines.add(YearlyNames.LEVY_RATE.line(prices.levyCtKwh().get(0)));
        add(Text.of("Law on the levy", "Rechtsstand der Umlage"), input.lawOrDefault(), Unit.NONE);
        close(Text.of("Consumption in the first year", "Verbrauch im ersten Jahr"));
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
        Grid.Builder grid = Grid.titled(Text.EMPTY).column(label).column(Text.of("Value", "Wert"));
        lines.forEach(line -> grid.row(line.label(), line.value()));
        blocks.add(grid.build());
        lines.clear();
    }
}
