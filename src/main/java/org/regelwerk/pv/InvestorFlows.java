package org.regelwerk.pv;

import java.util.Map;
import org.regelwerk.core.Figure;

/**
 * The cash flows of whoever owns the plant: the operator, or the lessor.
 *
 * @param dscr by calendar year, for the years with debt service
 * @param projectFlowEur the cash flow after tax as it would be without a loan
 */
public record InvestorFlows(
        Yearly revenueEur,
        Yearly costEur,
        Yearly ebitdaEur,
        Yearly depreciationEur,
        Yearly interestEur,
        Yearly repaymentEur,
        Yearly debtServiceEur,
        Yearly balanceEur,
        Yearly taxEur,
        Yearly payoutPreTaxEur,
        Yearly payoutEur,
        Yearly projectFlowEur,
        Map<Integer, Figure> dscr) {}
