package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.LevelisedCost;
import org.regelwerk.pv.PvResult.Customer;
import org.regelwerk.pv.PvResult.Dscr;
import org.regelwerk.pv.PvResult.Energy;
import org.regelwerk.pv.PvResult.FirstYear;
import org.regelwerk.pv.PvResult.Lessee;
import org.regelwerk.pv.PvResult.Tables;
import org.regelwerk.pv.PvResult.Totals;

/** Works a scenario through, year by year, and sums it up for each party. */
final class Appraisal {
    private final Scenario scenario;
    private final Figure discountPct;
    private final Capital capital;
    private final EnergyFlows energy;
    private final Prices prices;
    private final OperatorFlows operator;
    private final InvestorFlows investor;

    private Appraisal(Scenario scenario) {
        this.scenario = scenario;
        discountPct = given("discountPct", scenario.input().discountPct()).inexact();
        capital = Capital.of(scenario);
        energy = EnergyFlows.of(scenario);
        prices = Prices.of(scenario);
        operator = OperatorFlows.of(scenario, energy, prices);
        investor = InvestorFlows.of(scenario, capital, operator);
    }

    /** The results without sensitivities and comparison. Nothing else depends on the consumer's side. */
    static PvResult of(Scenario scenario, boolean withConsumer) {
        return new Appraisal(scenario).results(withConsumer && scenario.model().hasConsumer());
    }

    private PvResult results(boolean withConsumer) {
        LesseeFlows lessee = scenario.model().isLeased() ? LesseeFlows.of(scenario, operator) : null;
        ConsumerFlows consumer = withConsumer ? ConsumerFlows.of(scenario, energy, prices) : null;
        return new PvResult(
                scenario.support().valueCtKwh(),
                scenario.support().years(),
                capital.investment(),
                capital.equity(),
                capital.debt(),
                Returns.of(
                        Returns.View.PROJECT,
                        capital.investment(),
                        investor.ebitdaEur(),
                        investor.projectFlowEur(),
                        discountPct),
                Returns.of(
                        Returns.View.EQUITY,
                        capital.equity(),
                        investor.payoutPreTaxEur(),
                        investor.payoutEur(),
                        discountPct),
                dscr(),
                lcoe(),
                runningCost(),
                totals(),
                firstYear(
                        investor.revenueEur(),
                        investor.ebitdaEur(),
                        investor.taxEur(),
                        investor.depreciationEur().get(0)),
                energy(),
                lessee == null ? null : lessee(lessee),
                consumer == null ? null : customer(consumer),
                new Tables(scenario.horizon().calendarYears(), energy, prices, operator, investor, lessee, consumer),
                null,
                null);
    }

    private Dscr dscr() {
        List<Figure> ratios = List.copyOf(investor.dscr().values());
        return ratios.isEmpty()
                ? new Dscr(null, null)
                : new Dscr(Measures.MINIMUM_DSCR.of(Figures.min(ratios)), Measures.MEAN_DSCR.of(Figures.mean(ratios)));
    }

    private @Nullable Figure lcoe() {
        Figure outlay = scenario.model().isLeased() ? Figure.ZERO : capital.investment();
        return LevelisedCost.of(
                        discountPct, outlay, operator.costEur().plus(operator.plantRentEur()), energy.productionKwh())
                .map(eurKwh -> Measures.LCOE.of(eurKwh.times(Figure.HUNDRED)))
                .orElse(null);
    }

    private @Nullable Figure runningCost() {
        Yearly financing = scenario.model().isLeased() ? operator.plantRentEur() : investor.debtServiceEur();
        return Measures.RUNNING_COST.hundredths(
                operator.costEur().sum().plus(financing.sum()),
                energy.productionKwh().sum());
    }

    private Totals totals() {
        return new Totals(
                Measures.TOTAL_REVENUE.of(investor.revenueEur().sum()),
                Measures.TOTAL_COST.of(investor.costEur().sum()),
                Measures.TOTAL_INTEREST.of(investor.interestEur().sum()),
                Measures.TOTAL_TAX.of(investor.taxEur().sum()),
                Measures.PROFIT.of(investor.payoutEur().sum().minus(capital.equity())),
                Measures.TOTAL_LEVY.of(operator.levyEur().sum()));
    }

    private static FirstYear firstYear(Yearly revenue, Yearly ebitda, Yearly tax, Figure depreciation) {
        Figure ebit = Measures.EBIT.of(ebitda.get(0).minus(depreciation));
        return new FirstYear(
                ebitda.get(0),
                Measures.EBIDA.of(ebitda.get(0).minus(tax.get(0))),
                ebit,
                Measures.EBIT_MARGIN.hundredths(ebit, revenue.get(0)));
    }

    private Energy energy() {
        Figure production = Measures.MEAN_PRODUCTION.of(energy.productionKwh().mean());
        Figure directUse = Measures.MEAN_DIRECT_USE.of(energy.directUseKwh().mean());
        Figure kgPerKwh =
                given("plant.emissionFactorTMwh", scenario.input().plant().emissionFactorTMwh());
        return new Energy(
                production,
                directUse,
                Measures.MEAN_FEED_IN.of(energy.feedInKwh().mean()),
                Measures.DIRECT_USE_SHARE.hundredths(directUse, production),
                Measures.AUTARKY.hundredths(directUse, energy.demandKwh().mean()),
                Measures.AVOIDED_CO2.of(production.times(kgPerKwh)));
    }

    private Lessee lessee(LesseeFlows flows) {
        return new Lessee(
                Measures.LESSEE_PROFIT.of(flows.payoutEur().sum()),
                Measures.LESSEE_NPV.of(
                        Discounting.npv(discountPct, Discounting.startingWith(Figure.ZERO, flows.payoutEur()))),
                firstYear(operator.revenueEur(), flows.ebitdaEur(), flows.taxEur(), Figure.ZERO));
    }

    private Customer customer(ConsumerFlows flows) {
        Figure demand = energy.demandKwh().sum();
        Figure cost = Measures.CONSUMER_TOTAL.of(flows.costEur().sum());
        Figure reference = Measures.REFERENCE_TOTAL.of(flows.referenceEur().sum());
        Figure saving = Measures.TOTAL_SAVING.of(reference.minus(cost));
        return new Customer(
                cost,
                Measures.CONSUMER_MEAN.hundredths(cost, demand),
                reference,
                Measures.REFERENCE_MEAN.hundredths(reference, demand),
                saving,
                Measures.SAVING_PER_KWH.hundredths(saving, demand),
                Measures.SAVING_SHARE.hundredths(saving, reference));
    }
}
