package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.IncomeTax;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Scenario.Growing;
import org.regelwerk.pv.accounts.Support;
import org.regelwerk.pv.names.TotalNames;

/** Turns the fields of a case that one business model needs into the figures that the accounts start from. */
final class Scenarios {
    private final PvCase input;
    private final Horizon horizon;
    private final Figure capacity;

    private Scenarios(PvCase input, Horizon horizon) {
        this.input = input;
        this.horizon = horizon;
        capacity =
                Figure.input("plant.capacityKwp", input.plant().capacityKwp()).inexact();
    }

    /** @param taxedYears those before the plant becomes free of income tax */
    static Scenario of(
            PvCase input, BusinessModel model, Horizon horizon, Support support, Scenario.Levy levy, int taxedYears) {
        Scenarios fields = new Scenarios(input, horizon);
        FeedIn feedIn = input.feedInOrNone();
        return new Scenario(
                horizon,
                fields.output(),
                fields.outlay(),
                fields.running(),
                support,
                growing(
                        "feedIn.exchangeCtKwh",
                        feedIn.exchangeCtKwh(),
                        "feedIn.exchangeGrowthPct",
                        feedIn.exchangeGrowthPct()),
                levy,
                model.hasConsumer() ? fields.site(model) : null,
                model.isLeased() ? fields.lease() : null,
                profits -> fields.tax(profits.subList(0, Math.min(taxedYears, profits.size()))),
                given("discountPct", input.discountPct()).inexact());
    }

    /** A field of the case, or the constant zero where it is missing. */
    static Figure given(String path, @Nullable Double value) {
        return value == null ? Figure.ZERO : Figure.input(path, value);
    }

    static Growing growing(String path, @Nullable Double first, String growthPath, @Nullable Double growthPct) {
        return new Growing(given(path, first), given(growthPath, growthPct));
    }

    /** A field in euros per kWp, for the whole plant. */
    private Figure perKwp(String path, @Nullable Double value) {
        return value == null ? Figure.ZERO : capacity.times(Figure.input(path, value));
    }

    private Scenario.Output output() {
        Plant plant = input.plant();
        return new Scenario.Output(
                capacity,
                given("plant.yieldKwhKwp", plant.yieldKwhKwp()),
                given("plant.degradationPct", plant.degradationPct()).inexact(),
                given("plant.emissionFactorTMwh", plant.emissionFactorTMwh()));
    }

    private Scenario.Outlay outlay() {
        Investment costs = input.investment();
        Credit loan = input.loan();
        Integer life = input.taxOrNone().depreciationYears();
        return new Scenario.Outlay(
                perKwp("investment.systemEurKwp", costs.systemEurKwp()),
                given("investment.storageEur", costs.storageEur()),
                given("investment.storageGrantEur", costs.storageGrantEur()),
                loan != null && loan.isDrawn() ? borrowing(loan) : null,
                life == null ? Figure.of(horizon.years()) : Figure.input("tax.depreciationYears", life));
    }

    private static Scenario.Borrowing borrowing(Credit loan) {
        return new Scenario.Borrowing(
                given("loan.equityPct", loan.equityPct()),
                given("loan.disagioPct", loan.disagioPct()),
                given("loan.interestPct", loan.interestPct()),
                loan.term(),
                loan.grace(),
                loan.repayment() == Credit.Repayment.LINEAR);
    }

    private Scenario.Running running() {
        Upkeep terms = input.operationOrNone();
        Figure steady = perKwp("operation.insuranceEurKwp", terms.insuranceEurKwp())
                .plus(perKwp("operation.repairReserveEurKwp", terms.repairReserveEurKwp()))
                .plus(given("operation.otherEur", terms.otherEur()));
        return new Scenario.Running(
                new Growing(
                        perKwp("operation.maintenanceEurKwp", terms.maintenanceEurKwp()),
                        given("operation.maintenanceGrowthPct", terms.maintenanceGrowthPct())),
                growing("operation.rentEur", terms.rentEur(), "operation.rentGrowthPct", terms.rentGrowthPct()),
                TotalNames.STEADY_COST.of(steady.inexact()),
                perKwp("operation.dismantlingEurKwp", terms.dismantlingEurKwp()));
    }

    private Scenario.Site site(BusinessModel model) {
        Consumption c = input.consumptionOrNone();
        Growing direct =
                growing("consumption.directCtKwh", c.directCtKwh(), "consumption.directGrowthPct", c.directGrowthPct());
        Growing reference = growing(
                "consumption.referenceCtKwh",
                c.referenceCtKwh(),
                "consumption.referenceGrowthPct",
                c.referenceGrowthPct());
        return new Scenario.Site(
                growing("consumption.demandKwh", c.demandKwh(), "consumption.demandGrowthPct", c.demandGrowthPct()),
                given("consumption.directUsePct", c.directUsePct()),
                growing("consumption.gridCtKwh", c.gridCtKwh(), "consumption.gridGrowthPct", c.gridGrowthPct()),
                model.sellsOnSite() ? direct : null,
                model.use() == Use.DIRECT_SUPPLY ? reference : null,
                growing(
                        "consumption.baseFeeEur",
                        c.baseFeeEur(),
                        "consumption.baseFeeGrowthPct",
                        c.baseFeeGrowthPct()));
    }

    private Scenario.Leasing lease() {
        Lease lease = input.leaseOrNone();
        return new Scenario.Leasing(
                growing("lease.rentEur", lease.rentEur(), "lease.rentGrowthPct", lease.rentGrowthPct()),
                new Growing(
                        perKwp("lease.otherEurKwp", lease.otherEurKwp()),
                        given("lease.otherGrowthPct", lease.otherGrowthPct())),
                perKwp("lease.residualEurKwp", lease.residualEurKwp()));
    }

    private List<Figure> tax(List<Figure> profits) {
        Tax terms = input.taxOrNone();
        if (terms.ratePct() == null || profits.isEmpty()) {
            return List.of();
        }
        IncomeTax tax = new IncomeTax(given("tax.ratePct", terms.ratePct()));
        return switch (requireNonNullElse(terms.losses(), Tax.Losses.LAPSE)) {
            case LAPSE -> tax.lossesLapsing(profits);
            case CARRY_FORWARD -> tax.lossesCarriedForward(profits, horizon.startYear(), Unit.EUR);
            case OFFSET -> tax.lossesOffset(profits);
        };
    }
}
