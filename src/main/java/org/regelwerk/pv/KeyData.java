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

/** The report of what the case assumes. It leaves out what its business model does not need. */
final class KeyData {
    static final Item CAPACITY = new Item("Capacity", "Nennleistung", Unit.KWP);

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
        add("Business model", "Geschäftsmodell", input.model().text(), Unit.NONE);
        add(
                "Commissioned",
                "Inbetriebnahme",
                Text.plain(plant.startMonth() == null ? plant.startYear() : plant.start()),
                Unit.NONE);
        add("Operation", "Nutzungsdauer", result.yearly().years().size(), Unit.YEARS);
        lines.add(CAPACITY.line(plant.capacityKwp()));
        add("Net yield", "Spezifischer Ertrag", plant.yieldKwhKwp(), Unit.KWH_KWP);
        add(
                "Production in the first year",
                "Erzeugung im ersten Jahr",
                result.yearly().energy().productionKwh().get(0),
                Unit.KWH);
        add("Degradation a year", "Degradation pro Jahr", plant.degradationPct(), Unit.PERCENT);
        add("Usable storage", "Nutzbare Speicherkapazität", plant.storageKwh(), Unit.KWH, 1);
        close("Plant", "Anlage");
    }

    private void remuneration() {
        FeedIn feedIn = input.feedInOrNone();
        if (result.feedInValueCtKwh() != null) {
            lines.add(Measures.VALUE.line(result.feedInValueCtKwh()));
            lines.add(Measures.SUPPORTED_PRICE.line(
                    result.yearly().prices().feedInCtKwh().get(0)));
            add("Support", "Förderdauer", result.supportYears(), Unit.YEARS);
        }
        if (input.remuneration() == Remuneration.MARKET_PREMIUM) {
            add("Market value of solar power", "Marktwert Solar", feedIn.marketValueCtKwh(), Unit.CT_KWH);
        }
        if (result.supportYears() < result.yearly().years().size()) {
            add(
                    "Exchange price in the first year",
                    "Börsenpreis im ersten Jahr",
                    requireNonNullElse(feedIn.exchangeCtKwh(), 0.0),
                    Unit.CT_KWH);
            add(
                    "Growth of the exchange price",
                    "Steigerung des Börsenpreises",
                    feedIn.exchangeGrowthPct(),
                    Unit.PERCENT);
        }
        close("Remuneration", "Vergütung");
    }

    private void costs() {
        Investment investment = input.investment();
        OperatorFlows operator = result.yearly().operator();
        lines.add(Measures.INVESTMENT.line(result.investmentEur()));
        add("System cost", "Systemkosten", investment.systemEurKwp(), Unit.EUR_KWP, 0);
        add("Cost of storage", "Speicherkosten", investment.storageEur(), Unit.EUR);
        add("Grant for storage", "Förderung des Speichers", investment.storageGrantEur(), Unit.EUR);
        add(
                "The operator's costs in the first year",
                "Betriebskosten im ersten Jahr",
                operator.costEur().get(0),
                Unit.EUR);
        if (input.model().isLeased()) {
            add(
                    "Rent for the plant in the first year",
                    "Anlagenpacht im ersten Jahr",
                    operator.plantRentEur().get(0),
                    Unit.EUR);
            add("Residual value", "Restwert", input.leaseOrNone().residualEurKwp(), Unit.EUR_KWP, 0);
        }
        close("Costs", "Kosten");
    }

    private void financing() {
        lines.add(Measures.EQUITY.line(result.equityEur()));
        lines.add(Measures.DEBT.line(result.debtEur()));
        Credit loan = input.loan();
        if (loan != null && loan.isDrawn()) {
            add("Term", "Kreditlaufzeit", loan.years(), Unit.YEARS);
            add("Interest rate", "Zinssatz", loan.interestPct(), Unit.PERCENT);
            add("Disagio", "Disagio", loan.disagioPct(), Unit.PERCENT);
            add("Grace", "Tilgungsfreie Zeit", loan.graceYears(), Unit.YEARS);
            add("Repayment", "Tilgungsart", requireNonNullElse(loan.repayment(), Credit.Repayment.ANNUITY), Unit.NONE);
        }
        Tax tax = input.taxOrNone();
        add("Discount rate", "Kalkulationszinssatz", input.discountPct(), Unit.PERCENT);
        add("Tax rate", "Steuersatz", tax.ratePct(), Unit.PERCENT);
        add("Depreciation", "Abschreibungsdauer", tax.depreciationYears(), Unit.YEARS);
        add("Losses", "Verluste", tax.losses(), Unit.NONE);
        close("Financing and tax", "Finanzierung und Steuer");
    }

    private void consumption() {
        Prices prices = result.yearly().prices();
        lines.add(Items.DEMAND.line(result.yearly().energy().demandKwh().get(0)));
        add(
                "Direct-use share aimed at",
                "Angestrebte Direktverbrauchsquote",
                input.consumptionOrNone().directUsePct(),
                Unit.PERCENT);
        lines.add(Items.GRID_TARIFF.line(prices.gridCtKwh().get(0)));
        lines.add(Items.DIRECT_TARIFF.line(prices.directCtKwh().get(0)));
        lines.add(Items.REFERENCE_TARIFF.line(prices.referenceCtKwh().get(0)));
        lines.add(Items.LEVY_RATE.line(prices.levyCtKwh().get(0)));
        add("Law on the levy", "Rechtsstand der Umlage", input.lawOrDefault(), Unit.NONE);
        close("Consumption in the first year", "Verbrauch im ersten Jahr");
    }

    private void add(String en, String de, @Nullable Object value, Unit unit) {
        add(en, de, value, unit, unit.digits());
    }

    private void add(String en, String de, @Nullable Object value, Unit unit, int digits) {
        if (value != null) {
            lines.add(Line.of(Text.of(en, de), value, unit, digits));
        }
    }

    private void close(String en, String de) {
        Grid.Builder grid = Grid.titled(Text.EMPTY).column(Text.of(en, de)).column(Text.of("Value", "Wert"));
        lines.forEach(line -> grid.row(line.label(), line.value()));
        blocks.add(grid.build());
        lines.clear();
    }
}
