package org.regelwerk.pv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.ShownAsNull;

/**
 * The results of the kind {@code pv}. The investor is the operator who buys the plant, or else the lessor.
 *
 * @param feedInValueCtKwh the tariff or applicable value; absent without support
 * @param lessee absent unless the plant is leased
 * @param consumer absent under full feed-in
 * @param negativePrices absent where the case gives no prices
 */
public record PvResult(
        @Nullable Figure feedInValueCtKwh,
        int supportYears,
        Figure investmentEur,
        Figure equityEur,
        Figure debtEur,
        Returns project,
        Returns equity,
        Dscr dscr,
        @ShownAsNull @Nullable Figure lcoeCtKwh,
        @ShownAsNull @Nullable Figure runningCostCtKwh,
        Totals totals,
        FirstYear firstYear,
        Energy energy,
        @Nullable Lessee lessee,
        @Nullable Customer consumer,
        Tables yearly,
        @Nullable Sensitivities sensitivities,
        @Nullable List<Alternative> comparison,
        Figure supportMonths,
        @Nullable Extended negativePrices,
        List<NotTested> notTested) {

    public PvResult(
            @Nullable Figure feedInValueCtKwh,
            int supportYears,
            Figure investmentEur,
            Figure equityEur,
            Figure debtEur,
            Returns project,
            Returns equity,
            Dscr dscr,
            @Nullable Figure lcoeCtKwh,
            @Nullable Figure runningCostCtKwh,
            Totals totals,
            FirstYear firstYear,
            Energy energy,
            @Nullable Lessee lessee,
            @Nullable Customer consumer,
            Tables yearly,
            @Nullable Sensitivities sensitivities,
            @Nullable List<Alternative> comparison) {
        this(
                feedInValueCtKwh,
                supportYears,
                investmentEur,
                equityEur,
                debtEur,
                project,
                equity,
                dscr,
                lcoeCtKwh,
                runningCostCtKwh,
                totals,
                firstYear,
                energy,
                lessee,
                consumer,
                yearly,
                sensitivities,
                comparison,
                PriceFacts.SupportMonths.of(Figure.of(supportYears)).months(),
                null,
                List.of());
    }

    /** The months by which negative prices extend the support. */
    public record Extended(Figure extensionMonths) {}

    /** The hours in which the value is zero, and their share of the production. */
    public record NegativeFlows(Yearly hours, Yearly sharePct) {}

    /** The debt service cover ratio over the years with debt service. Null without a loan. */
    public record Dscr(
            @ShownAsNull @Nullable Figure minimum,
            @ShownAsNull @Nullable Figure mean) {}

    /** The investor's sums over all years, and the levy that the operator pays. */
    public record Totals(
            Figure revenueEur, Figure costEur, Figure interestEur, Figure taxEur, Figure profitEur, Figure levyEur) {}

    /** The first year's accounts. EBIDA is EBITDA less tax. */
    public record FirstYear(
            Figure ebitdaEur,
            Figure ebidaEur,
            Figure ebitEur,
            @ShownAsNull @Nullable Figure ebitMarginPct) {}

    /** Means over all years. */
    public record Energy(
            Figure meanProductionKwh,
            Figure meanDirectUseKwh,
            Figure meanFeedInKwh,
            @ShownAsNull @Nullable Figure directUsePct,
            @ShownAsNull @Nullable Figure autarkyPct,
            Figure meanAvoidedCo2Kg) {}

    /** The lessee's figures, after tax. */
    public record Lessee(Figure profitEur, Figure npvEur, FirstYear firstYear) {}

    /** The consumer's figures over all years. */
    public record Customer(
            Figure totalCostEur,
            @ShownAsNull @Nullable Figure meanCostCtKwh,
            Figure referenceCostEur,
            @ShownAsNull @Nullable Figure meanReferenceCtKwh,
            Figure savingEur,
            @ShownAsNull @Nullable Figure savingCtKwh,
            @ShownAsNull @Nullable Figure savingPct) {}

    /** The yearly tables. Each column has one figure for each of the {@code years}. */
    public record Tables(
            List<Integer> years,
            EnergyFlows energy,
            Prices prices,
            OperatorFlows operator,
            InvestorFlows investor,
            @Nullable LesseeFlows lessee,
            @Nullable ConsumerFlows consumer,
            @Nullable NegativeFlows negativePrices) {

        public Tables(
                List<Integer> years,
                EnergyFlows energy,
                Prices prices,
                OperatorFlows operator,
                InvestorFlows investor,
                @Nullable LesseeFlows lessee,
                @Nullable ConsumerFlows consumer) {
            this(years, energy, prices, operator, investor, lessee, consumer, null);
        }
    }
}
