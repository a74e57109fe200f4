package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.regelwerk.core.Code;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** The formulas of the rate, for one year's terms. Nothing is rounded. */
record CostOfCapital(
        Figure equitySharePct, Figure taxPct, Figure debtBeta, WaccRows.OffsetStage stage, Map<Code, Figure> offsets) {
    private static final Text LEVERED_BETA = Text.key("wacc.leveredBeta");
    private static final Text COST_OF_EQUITY = Text.key("wacc.costEquity");
    private static final Text COST_OF_DEBT = Text.key("wacc.costDebt");
    private static final Text EQUITY_PART = Text.key("wacc.equityPart");
    private static final Text DEBT_PART = Text.key("wacc.debtPart");
    private static final Text WACC = Text.key("wacc.wacc");
    private static final Text CHANGE = Text.key("wacc.changeWacc");

    /** Hamada: the beta that a firm with this equity beta and this capital structure would have without debt. */
    static Figure unlever(Figure levered, Figure equitySharePct, Figure taxPct) {
        return levered.dividedBy(Figure.ONE.plus(leverage(equitySharePct, taxPct)));
    }

    /** The rates at these applied values, each with its change against the earlier rate if there is one. */
    Map<Technology, WaccResults.Rate> rates(Map<Parameter, Figure> applied, Map<Technology, WaccResults.Rate> earlier) {
        Function<Parameter, Figure> value = parameter -> requireNonNull(applied.get(parameter));
        Figure costOfDebt = value.apply(Parameter.RISK_FREE_DEBT)
                .plus(value.apply(Parameter.CREDIT_SPREAD).dividedBy(100))
                .named(COST_OF_DEBT, Unit.PERCENT);
        Figure debtPart =
                Figure.HUNDRED.minus(equitySharePct).percent().times(costOfDebt).named(DEBT_PART, Unit.PERCENT);
        Figure leverage = leverage(equitySharePct, taxPct);
        Map<Code, WaccResults.Rate> rates = new LinkedHashMap<>();
        offsets.forEach((technology, offset) -> {
            Figure beta = leveredBeta(value.apply(Parameter.UNLEVERED_BETA), offset, leverage)
                    .named(LEVERED_BETA.with(technology), Unit.NONE);
            Figure costOfEquity = value.apply(Parameter.RISK_FREE_EQUITY)
                    .plus(beta.times(value.apply(Parameter.MARKET_RISK_PREMIUM)))
                    .named(COST_OF_EQUITY.with(technology), Unit.PERCENT);
            Figure equityPart =
                    equitySharePct.percent().times(costOfEquity).named(EQUITY_PART.with(technology), Unit.PERCENT);
            Figure wacc = equityPart.plus(debtPart).named(WACC.with(technology), Unit.PERCENT);
            WaccResults.Rate before = CodeMap.byCode(earlier).get(technology);
            Figure change =
                    before == null ? null : wacc.minus(before.waccPct()).named(CHANGE.with(technology), Unit.PERCENT);
            rates.put(
                    technology,
                    new WaccResults.Rate(beta, costOfEquity, costOfDebt, equityPart, debtPart, wacc, change));
        });
        return new CodeMap<>(Technology.class, rates);
    }

    /** The values with the premium filled in, where they have the total market return in its place. */
    static Map<Parameter, Figure> withPremium(Map<Parameter, Figure> applied) {
        Map<Parameter, Figure> whole = new EnumMap<>(Parameter.class);
        whole.putAll(applied);
        Figure total = applied.get(Parameter.TOTAL_MARKET_RETURN);
        Figure riskFree = applied.get(Parameter.RISK_FREE_EQUITY);
        if (total != null && riskFree != null) {
            whole.put(
                    Parameter.MARKET_RISK_PREMIUM,
                    total.minus(riskFree).named(Text.plain(Parameter.MARKET_RISK_PREMIUM), Unit.PERCENT));
        }
        return whole;
    }

    private Figure leveredBeta(Figure unlevered, Figure offset, Figure leverage) {
        return stage == WaccRows.OffsetStage.BEFORE_RELEVERING
                ? relever(unlevered.plus(offset), leverage)
                : relever(unlevered, leverage).plus(offset);
    }

    /** With a debt beta of zero, this is Hamada's formula. */
    private Figure relever(Figure beta, Figure leverage) {
        return beta.plus(beta.minus(debtBeta).times(leverage));
    }

    private static Figure leverage(Figure equitySharePct, Figure taxPct) {
        return Figure.ONE
                .minus(taxPct.percent())
                .times(Figure.HUNDRED.minus(equitySharePct))
                .dividedBy(equitySharePct)
                .named(Text.key("wacc.debtEquityAfter"), Unit.NONE);
    }
}
