package org.regelwerk.pv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.NotTested;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.LevelisedCost;
import org.regelwerk.pv.PvResult.Customer;
import org.regelwerk.pv.PvResult.Dscr;
import org.regelwerk.pv.PvResult.Energy;
import org.regelwerk.pv.PvResult.FirstYear;
import org.regelwerk.pv.PvResult.Lessee;
import org.regelwerk.pv.PvResult.Tables;
import org.regelwerk.pv.PvResult.Totals;
import org.regelwerk.pv.accounts.Capital;
import org.regelwerk.pv.accounts.ConsumerAccount;
import org.regelwerk.pv.accounts.EnergyBalance;
import org.regelwerk.pv.accounts.InvestorAccount;
import org.regelwerk.pv.accounts.LesseeAccount;
import org.regelwerk.pv.accounts.OperatorAccount;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Series;
import org.regelwerk.pv.accounts.Support;
import org.regelwerk.pv.accounts.Tariffs;
import org.regelwerk.pv.accounts.Variation;
import org.regelwerk.pv.names.TotalNames;

/** Works a scenario through, year by year, and sums it up for each party. */
final class Appraisal {
    private final Scenario scenario;
    private final Figure discountPct;
    private final Capital capital;
    private final EnergyBalance energy;
    private final Tariffs prices;
    private final OperatorAccount operator;
    private final InvestorAccount investor;

    Appraisal(Scenario scenario, Variation variation) {
        this.scenario = scenario;
        discountPct = scenario.discountPct();
        capital = Capital.of(scenario, variation);
        energy = EnergyBalance.of(scenario, variation);
        prices = Tariffs.of(scenario, variation, energy);
        operator = OperatorAccount.of(scenario, energy, prices);
        investor = InvestorAccount.of(scenario, capital, operator);
    }

    /** The results of one of several runs. Nothing else depends on the consumer's side. */
    static PvResult of(Scenario scenario, Variation variation, boolean withConsumer) {
        return new Appraisal(scenario, variation).results(withConsumer, null, null, List.of());
    }

    PvResult results(
            boolean withConsumer,
            @Nullable Sensitivities varied,
            @Nullable List<Alternative> compared,
            List<NotTested> notTested) {
        LesseeAccount lessee = scenario.isLeased() ? LesseeAccount.of(scenario, operator) : null;
        Support.Negative negative = scenario.support().negative();
        Scenario.Site site = scenario.site();
        ConsumerAccount consumer =
                withConsumer && site != null ? ConsumerAccount.of(site, scenario.horizon(), energy, prices) : null;
        return new PvResult(
                scenario.support().valueCtKwh(),
                scenario.support().years(),
                capital.investment(),
                capital.equity(),
                capital.debt(),
                Returns.of(
                        Returns.View.PROJECT,
                        capital.investment(),
                        investor.ebitda(),
                        investor.projectFlow(),
                        discountPct),
                Returns.of(
                        Returns.View.EQUITY, capital.equity(), investor.payoutPreTax(), investor.payout(), discountPct),
                dscr(),
                lcoe(),
                runningCost(),
                totals(),
                firstYear(
                        investor.revenue(),
                        investor.ebitda(),
                        investor.tax(),
                        investor.depreciation().get(0)),
                energy(),
                lessee == null ? null : lessee(lessee),
                consumer == null ? null : customer(consumer),
                tables(lessee, consumer),
                varied,
                compared,
                scenario.support().months(),
                negative == null ? null : new PvResult.Extended(negative.extensionMonths()),
                notTested);
    }

    private Tables tables(@Nullable LesseeAccount lessee, @Nullable ConsumerAccount consumer) {
        Scenario.Levy levy = scenario.levy();
        Support.Negative negative = scenario.support().negative();
        return new Tables(
                scenario.horizon().calendarYears(),
                new EnergyFlows(
                        shown(energy.production()),
                        shown(energy.directUse()),
                        shown(energy.feedIn()),
                        shown(energy.demand()),
                        shown(energy.fromGrid())),
                new Prices(
                        shown(prices.feedIn()),
                        shown(prices.grid()),
                        shown(prices.direct()),
                        shown(prices.reference()),
                        shown(levy.rateCtKwh()),
                        shown(levy.sharePct()),
                        shown(levy.freeKwh())),
                new OperatorFlows(
                        shown(operator.feedIn()),
                        shown(operator.directUse()),
                        shown(operator.resale()),
                        shown(operator.levy()),
                        shown(operator.revenue()),
                        shown(operator.cost()),
                        shown(operator.plantRent())),
                new InvestorFlows(
                        shown(investor.revenue()),
                        shown(investor.cost()),
                        shown(investor.ebitda()),
                        shown(investor.depreciation()),
                        shown(capital.interest()),
                        shown(capital.repayment()),
                        shown(capital.service()),
                        shown(capital.balance()),
                        shown(investor.tax()),
                        shown(investor.payoutPreTax()),
                        shown(investor.payout()),
                        shown(investor.projectFlow()),
                        investor.dscr()),
                lessee == null
                        ? null
                        : new LesseeFlows(shown(lessee.ebitda()), shown(lessee.tax()), shown(lessee.payout())),
                consumer == null
                        ? null
                        : new ConsumerFlows(
                                shown(consumer.pvPower()),
                                shown(consumer.otherPower()),
                                shown(consumer.baseFee()),
                                shown(consumer.cost()),
                                shown(consumer.reference()),
                                shown(consumer.saving())),
                negative == null
                        ? null
                        : new PvResult.NegativeFlows(shown(negative.hours()), shown(negative.sharePct())));
    }

    private static Yearly shown(Series series) {
        return new Yearly(series);
    }

    private Dscr dscr() {
        List<Figure> ratios = List.copyOf(investor.dscr().values());
        return ratios.isEmpty()
                ? new Dscr(null, null)
                : new Dscr(
                        TotalNames.MINIMUM_DSCR.of(Figures.min(ratios)), TotalNames.MEAN_DSCR.of(Figures.mean(ratios)));
    }

    private @Nullable Figure lcoe() {
        Figure outlay = scenario.isLeased() ? Figure.ZERO : capital.investment();
        return LevelisedCost.of(discountPct, outlay, operator.cost().plus(operator.plantRent()), energy.production())
                .map(eurKwh -> TotalNames.LCOE.of(eurKwh.times(Figure.HUNDRED)))
                .orElse(null);
    }

    private @Nullable Figure runningCost() {
        Series financing = scenario.isLeased() ? operator.plantRent() : capital.service();
        return TotalNames.RUNNING_COST.hundredths(
                operator.cost().sum().plus(financing.sum()), energy.production().sum());
    }

    private Totals totals() {
        return new Totals(
                TotalNames.TOTAL_REVENUE.of(investor.revenue().sum()),
                TotalNames.TOTAL_COST.of(investor.cost().sum()),
                TotalNames.TOTAL_INTEREST.of(capital.interest().sum()),
                TotalNames.TOTAL_TAX.of(investor.tax().sum()),
                TotalNames.PROFIT.of(investor.payout().sum().minus(capital.equity())),
                TotalNames.TOTAL_LEVY.of(operator.levy().sum()));
    }

    private static FirstYear firstYear(Series revenue, Series ebitda, Series tax, Figure depreciation) {
        Figure ebit = TotalNames.EBIT.of(ebitda.get(0).minus(depreciation));
        return new FirstYear(
                ebitda.get(0),
                TotalNames.EBIDA.of(ebitda.get(0).minus(tax.get(0))),
                ebit,
                TotalNames.EBIT_MARGIN.hundredths(ebit, revenue.get(0)));
    }

    private Energy energy() {
        Figure production = TotalNames.MEAN_PRODUCTION.of(energy.production().mean());
        Figure directUse = TotalNames.MEAN_DIRECT_USE.of(energy.directUse().mean());
        Figure kgPerKwh = scenario.output().emissionKgKwh();
        return new Energy(
                production,
                directUse,
                TotalNames.MEAN_FEED_IN.of(energy.feedIn().mean()),
                TotalNames.DIRECT_USE_SHARE.hundredths(directUse, production),
                TotalNames.AUTARKY.hundredths(directUse, energy.demand().mean()),
                TotalNames.AVOIDED_CO2.of(production.times(kgPerKwh)));
    }

    private Lessee lessee(LesseeAccount flows) {
        return new Lessee(
                TotalNames.LESSEE_PROFIT.of(flows.payout().sum()),
                TotalNames.LESSEE_NPV.of(
                        Discounting.npv(discountPct, Discounting.startingWith(Figure.ZERO, flows.payout()))),
                firstYear(operator.revenue(), flows.ebitda(), flows.tax(), Figure.ZERO));
    }

    private Customer customer(ConsumerAccount flows) {
        Figure demand = energy.demand().sum();
        Figure cost = TotalNames.CONSUMER_TOTAL.of(flows.cost().sum());
        Figure reference = TotalNames.REFERENCE_TOTAL.of(flows.reference().sum());
        Figure saving = TotalNames.TOTAL_SAVING.of(reference.minus(cost));
        return new Customer(
                cost,
                TotalNames.CONSUMER_MEAN.hundredths(cost, demand),
                reference,
                TotalNames.REFERENCE_MEAN.hundredths(reference, demand),
                saving,
                TotalNames.SAVING_PER_KWH.hundredths(saving, demand),
                TotalNames.SAVING_SHARE.hundredths(saving, reference));
    }
}
