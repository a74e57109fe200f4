package org.regelwerk.hydro;

import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.hydro.PremiumFacts.Retention;

/**
 * From a plant's year to the sliding premium that is paid. A session settles one plant: insert its {@link
 * PremiumFacts.PremiumClaim} and its {@link Earnings}, and read the {@link Settlement}.
 */
public final class SettlementFacts {
    private SettlementFacts() {}

    /**
     * What a plant, or its extension, made in the water year.
     *
     * @param askedRpKwh the remuneration rate before any cap
     * @param monthlyGwh the net production of each month, from October
     */
    public record Earnings(Figure askedRpKwh, Figure netProductionGwh, List<Figure> monthlyGwh, Figure netRevenueChf) {
        /** Less than a kWh is what rounding leaves of no production. */
        private static final double NO_PRODUCTION_GWH = 1e-6;

        /** The part of the net production, between none and all, that falls on the months of this row. */
        public Figure shareIn(Retention months) {
            if (netProductionGwh.doubleValue() < NO_PRODUCTION_GWH) {
                return Figure.ZERO;
            }
            return Figures.sum(IntStream.range(0, monthlyGwh.size())
                            .filter(index -> months.covers(Month.OCTOBER.plus(index)))
                            .mapToObj(monthlyGwh::get)
                            .toList())
                    .named(Text.key("hydro.netProductionMonths", months.firstMonth(), months.lastMonth()), Unit.GWH)
                    .dividedBy(netProductionGwh)
                    .max(Figure.ZERO)
                    .min(Figure.ONE);
        }
    }

    /** The rate that the plant gets. */
    public record Remuneration(Figure rateRpKwh) {
        public Remuneration {
            rateRpKwh = Cells.decided(rateRpKwh, Text.key("hydro.remunerationRate"), Unit.RP_KWH);
        }
    }

    /** What the plant is to earn. */
    public record Entitlement(Figure amountChf) {
        public Entitlement {
            amountChf = Cells.decided(amountChf, Text.key("hydro.netProductionRate"), Unit.CHF);
        }
    }

    /** The part of a surplus that is not paid back. */
    public record Kept(Figure amountChf) {
        public Kept {
            amountChf = Cells.decided(amountChf, Text.key("hydro.surplusOperatorKeeps"), Unit.CHF);
        }
    }

    /** What the fund pays. The operator pays a negative amount back. */
    public record Settlement(Figure paymentChf) {
        public Settlement {
            paymentChf = Cells.decided(paymentChf, Text.key("hydro.slidingPremium"), Unit.CHF);
        }
    }
}
