package org.regelwerk.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.IncomeTax;
import org.regelwerk.finance.Irr;
import org.regelwerk.support.ContributionResult.CashFlow;

/** A project's present value as its investor sees it, and as the ordinance counts it. */
record ProjectValue(Figure wacc, Figure costOfDebt, List<CashFlow> cashFlows, Figure npv, Figure statutoryNpv) {

    /**
     * @param terms what the rules say of the proposal before it is valued
     * @param debtPct the part of the book value on which interest is imputed
     */
    static ProjectValue of(
            ContributionInput input,
            YearlyAmounts amounts,
            Proposal proposal,
            Decisions terms,
            Figure taxPct,
            Figure debtPct) {
        Figure wacc = CostOfCapital.wacc(input.waccPct(), terms);
        Figure costOfDebt = CostOfCapital.costOfDebt(input.costOfDebtPct(), terms);
        Figure interest = debtPct.percent().times(costOfDebt.percent());
        Figure investment = Figure.input("investmentChf", input.investmentChf());
        Figure residual = Figures.inputOrZero("residualValueChf", input.residualValueChf());
        List<CashFlow> flows = new ProjectFlows(input, investment, amounts, label -> label)
                .yearly(new IncomeTax(taxPct), interest, residual);
        Figure npv = npv(wacc, investment, flows).named(Text.key("support.netPresentValue"), Unit.CHF);
        if (!terms.has(ProjectTables.OPERATING)) {
            return new ProjectValue(wacc, costOfDebt, flows, npv, npv);
        }
        Figure cost = terms.fact(AwardFacts.EligibleCost.class).amountChf();
        ProjectFacts.CountedOperating operating = terms.one(ProjectTables.OPERATING, proposal);
        Figure most = terms.cell(operating, "sharePct").percent().times(cost);
        ProjectFlows counted = new ProjectFlows(
                input,
                cost,
                amounts.withOperatingCost(own -> operating.exact() ? most : own.min(most)),
                label -> Text.key("support.asCounted", label));
        boolean byBookValue = input.residualValueChf() == null
                && counted.bookValueLeft().signum() > 0
                && terms.one(ProjectTables.RESIDUAL, proposal).received();
        List<CashFlow> statutory = counted.yearly(
                new IncomeTax(terms.one(ProjectTables.TAX, proposal).counts() ? taxPct : Figure.ZERO),
                interest,
                byBookValue ? counted.bookValueLeft() : residual);
        return new ProjectValue(
                wacc,
                costOfDebt,
                flows,
                npv,
                npv(wacc, cost, statutory).named(Text.key("support.statutoryNpv"), Unit.CHF));
    }

    private static Figure npv(Figure wacc, Figure invested, List<CashFlow> years) {
        return Discounting.npv(
                wacc,
                Discounting.startingWith(
                        invested.negate(), years.stream().map(CashFlow::flowChf).toList()));
    }

    /** The rate of return with this flow at time 0, if there is one. */
    @Nullable
    Figure irr(Text name, Figure atStart, Context context) {
        Irr irr = Irr.of(
                        Discounting.startingWith(
                                atStart,
                                cashFlows.stream().map(CashFlow::flowChf).toList()),
                        wacc)
                .named(name);
        irr.caveat(name).ifPresent(caveat -> context.warn("IRR", caveat));
        return irr.ratePct();
    }
}
