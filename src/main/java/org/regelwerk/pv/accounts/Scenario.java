package org.regelwerk.pv.accounts;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;

/**
 * All that the accounts are worked out from: a plant under one business model, with what the rules decided for it.
 * Amounts are in euros for the whole plant, and prices in ct/kWh.
 *
 * @param site null where all power is fed in
 * @param lease null where the operator owns the plant
 * @param tax gives the tax on each year's profit, and may leave out the years after the last that pays any
 */
public record Scenario(
        Horizon horizon,
        Output output,
        Outlay outlay,
        Running running,
        Support support,
        Growing exchange,
        Levy levy,
        @Nullable Site site,
        @Nullable Leasing lease,
        UnaryOperator<List<Figure>> tax,
        Figure discountPct) {

    /** An amount or a price of the first year, and its yearly growth. */
    public record Growing(Figure first, Figure growthPct) {}

    /** What the plant produces. */
    public record Output(Figure capacityKwp, Figure yieldKwhKwp, Figure degradationPct, Figure emissionKgKwh) {}

    /** What the plant costs to build, and how that is paid for and written off. */
    public record Outlay(
            Figure system,
            Figure storage,
            Figure grant,
            @Nullable Borrowing loan,
            Figure depreciationYears) {}

    /** A loan, which is repaid in equal parts if it is linear, and else in annuities. */
    public record Borrowing(
            Figure equityPct, Figure disagioPct, Figure interestPct, int years, int graceYears, boolean linear) {}

    /** What the operator pays to run the plant. */
    public record Running(Growing maintenance, Growing siteRent, Figure steady, Figure dismantling) {}

    /** The levy of each year, of which a share is due on the direct use above what is free. */
    public record Levy(Series rateCtKwh, Series sharePct, Series freeKwh) {}

    /**
     * The consumer on the site.
     *
     * @param direct null where the operator is the consumer
     * @param reference null unless the operator meets all demand, and resells grid power for that
     */
    public record Site(
            Growing demand,
            Figure directUsePct,
            Growing grid,
            @Nullable Growing direct,
            @Nullable Growing reference,
            Growing baseFee) {}

    /** What the lessor earns and pays. */
    public record Leasing(Growing rent, Growing lessorCost, Figure residual) {}

    public boolean isLeased() {
        return lease != null;
    }

    Series taxOn(Series profits) {
        return horizon.of(tax.apply(profits));
    }
}
