package org.regelwerk.hydro;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** The lines of the revenue matrix, and the production that they rest on. */
public record RevenueLines(
        Figure dayAheadEur,
        Figure haircutEur,
        Figure intradayEur,
        Figure hedgeEur,
        Figure ancillaryEur,
        Figure reserveEur,
        Figure guaranteesEur,
        Figure grossEur,
        Figure marketingCostChf,
        @Nullable Figure netChf,
        Figure productionGwh,
        Figure netProductionGwh) {

    RevenueLines minus(RevenueLines other) {
        return new RevenueLines(
                less(dayAheadEur, other.dayAheadEur),
                less(haircutEur, other.haircutEur),
                less(intradayEur, other.intradayEur),
                less(hedgeEur, other.hedgeEur),
                less(ancillaryEur, other.ancillaryEur),
                less(reserveEur, other.reserveEur),
                less(guaranteesEur, other.guaranteesEur),
                less(grossEur, other.grossEur),
                less(marketingCostChf, other.marketingCostChf),
                netChf == null || other.netChf == null ? null : less(netChf, other.netChf),
                less(productionGwh, other.productionGwh),
                less(netProductionGwh, other.netProductionGwh));
    }

    /** Each market over the gross revenue without the hedge; null where that is zero. */
    HydroResult.@Nullable Shares shares() {
        Figure base = grossEur.minus(hedgeEur);
        if (base.round(2).signum() == 0) {
            return null;
        }
        BiFunction<Figure, Figure, Figure> share = (amount, line) -> amount.dividedBy(base)
                .times(Figure.HUNDRED)
                .named(Text.key("hydro.shareGrossRevenue", line.label().orElseThrow()), Unit.PERCENT);
        return new HydroResult.Shares(
                share.apply(dayAheadEur.minus(haircutEur), dayAheadEur),
                share.apply(intradayEur, intradayEur),
                share.apply(hedgeEur, hedgeEur),
                share.apply(ancillaryEur, ancillaryEur),
                share.apply(reserveEur, reserveEur),
                share.apply(guaranteesEur, guaranteesEur));
    }

    /** The lines that exist, in order. */
    List<Figure> all() {
        return Stream.of(
                        dayAheadEur,
                        haircutEur,
                        intradayEur,
                        hedgeEur,
                        ancillaryEur,
                        reserveEur,
                        guaranteesEur,
                        grossEur,
                        marketingCostChf,
                        netChf,
                        productionGwh,
                        netProductionGwh)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Figure less(Figure with, Figure without) {
        Text label = Text.key("hydro.addedExtension", with.label().orElseThrow());
        return with.minus(without).named(label, with.unit());
    }
}
