package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.IncomeTax;

/**
 * All that the kernels work from: a case under one business model, with what the rules decided for it.
 *
 * @param capacity the capacity in kWp, as a {@code double}
 */
record Scenario(
        PvCase input, Model model, Horizon horizon, Figure capacity, Support support, Levy levy, Variation variation) {

    /**
     * The support for power that is fed in.
     *
     * @param years zero without support
     * @param paidCtKwh the value, or the fallback's share of it
     */
    record Support(int years, @Nullable Figure valueCtKwh, Figure paidCtKwh) {
        static final Support NONE = new Support(0, null, Figure.ZERO);
    }

    /** The levy of each year. */
    record Levy(Yearly rateCtKwh, Yearly sharePct, Yearly freeKwh) {}

    /** A field of the case, or the constant zero where it is missing. */
    static Figure given(String path, @Nullable Double value) {
        return value == null ? Figure.ZERO : Figure.input(path, value);
    }

    /** A field in euros per kWp, for the whole plant. */
    Figure perKwp(String path, @Nullable Double value) {
        return value == null ? Figure.ZERO : capacity.times(Figure.input(path, value));
    }

    Scenario varied(Variation by) {
        return new Scenario(input, model, horizon, capacity, support, levy, by);
    }

    /** The tax on each year's profit. */
    Yearly taxOn(Yearly profits) {
        Tax terms = input.taxOrNone();
        if (terms.ratePct() == null) {
            return horizon.nothing();
        }
        IncomeTax tax = new IncomeTax(given("tax.ratePct", terms.ratePct()));
        return horizon.of(
                switch (requireNonNullElse(terms.losses(), Tax.Losses.LAPSE)) {
                    case LAPSE -> tax.lossesLapsing(profits);
                    case CARRY_FORWARD -> tax.lossesCarriedForward(profits, horizon.startYear(), Unit.EUR);
                    case OFFSET -> tax.lossesOffset(profits);
                });
    }
}
