package org.regelwerk.pv;

/**
 * What running the plant earns and costs, whoever owns it.
 *
 * @param resaleEur the margin on grid power that a direct supplier buys and resells
 * @param revenueEur the three revenues less the levy
 * @param costEur without the rent for the plant
 */
public record OperatorFlows(
        Yearly feedInEur,
        Yearly directUseEur,
        Yearly resaleEur,
        Yearly levyEur,
        Yearly revenueEur,
        Yearly costEur,
        Yearly plantRentEur) {}
