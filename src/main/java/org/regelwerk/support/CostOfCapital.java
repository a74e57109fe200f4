package org.regelwerk.support;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.rates.PublishedRates;

/** The costs of capital: those that the case gives, or else the published ones of the year that the rules pick. */
public final class CostOfCapital {
    private CostOfCapital() {}

    /** Tells the rules what the case leaves to the published rates. */
    public record Wanted(boolean wacc, boolean costOfDebt) {}

    static Figure wacc(@Nullable BigDecimal given, Decisions decisions) {
        return pick(given, "waccPct", PublishedRates.RATES, decisions).named(Text.key("support.wacc"), Unit.PERCENT);
    }

    static Figure costOfDebt(@Nullable BigDecimal given, Decisions decisions) {
        return pick(given, "costOfDebtPct", PublishedRates.COST_OF_DEBT, decisions)
                .named(Text.key("support.costDebt"), Unit.PERCENT);
    }

    private static <Q extends Record> Figure pick(
            @Nullable BigDecimal given, String name, Table<Q, ?> table, Decisions decisions) {
        return given != null
                ? Figure.input(name, given)
                : decisions.cell(decisions.one(table, decisions.fact(table.question(), any -> true)), name);
    }
}
