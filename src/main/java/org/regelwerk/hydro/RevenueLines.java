package org.regelwerk.hydro;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;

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
