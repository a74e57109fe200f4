package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** What a site is paid for control power, less what holding that power costs it. */
final class AncillaryMarket {
    private static final Text COST = Text.key("hydro.opportunityCost");
    private static final Text NET = Text.key("hydro.netRevenue");

    private final Setting setting;
    private final Site site;
    private final DayAhead dayAhead;
    private final Map<AncillaryProduct, HydroResult.Ancillary> products = new EnumMap<>(AncillaryProduct.class);

    AncillaryMarket(Setting setting, Site site, DayAhead dayAhead) {
        this.setting = setting;
        this.site = site;
        this.dayAhead = dayAhead;
        new AncillaryOffers(setting, site.whole())
                .all()
                .forEach((product, offer) -> products.put(product, value(product, offer)));
    }

    @Nullable
    Map<AncillaryProduct, HydroResult.Ancillary> products() {
        return products.isEmpty() ? null : Collections.unmodifiableMap(products);
    }

    Figure total() {
        return products.isEmpty()
                ? Setting.notGiven(AncillaryOffers.TOTAL)
                : counted(HydroResult.Ancillary::netEur).named(AncillaryOffers.TOTAL, Unit.EUR);
    }

    /** The opportunity costs of the products that count, each held alone. */
    @Nullable
    Figure costsAlone() {
        return products.isEmpty()
                ? null
                : counted(HydroResult.Ancillary::opportunityCostEur)
                        .named(Text.key("hydro.opportunityCostsEach"), Unit.EUR);
    }

    /** The loss with all products that count held at once. With a least output it is always tried, since that can fail. */
    @Nullable
    Figure costTogether(boolean wanted) {
        Map<AncillaryProduct, Figure> powers = new EnumMap<>(AncillaryProduct.class);
        products.forEach((product, each) -> {
            if (each.counted()) {
                powers.put(product, each.capacityMw());
            }
        });
        HeldPower held = HeldPower.of(site.whole().type(), powers);
        return products.isEmpty()
                        || !setting.isSimulated()
                        || (!wanted && held.leastMw().signum() == 0)
                ? null
                : loss(held, Text.key("hydro.opportunityCostAll"), Text.key("hydro.eachThemCounts"));
    }

    private Figure counted(Function<HydroResult.Ancillary, @Nullable Figure> figure) {
        return Figures.sum(products.values().stream()
                .filter(HydroResult.Ancillary::counted)
                .map(each -> requireNonNull(figure.apply(each)))
                .toList());
    }

    private HydroResult.Ancillary value(AncillaryProduct product, AncillaryOffers.Offer offer) {
        HeldPower held = setting.isSimulated()
                ? HeldPower.of(site.whole().type(), Map.of(product, offer.powerMw()))
                : HeldPower.NONE;
        Figure cost = loss(held, COST.with(product), Text.key("hydro.productDoesNot"));
        Figure net = cost == null
                ? null
                : offer.holdingEur().plus(offer.callsEur()).minus(cost).named(NET.with(product), Unit.EUR);
        return new HydroResult.Ancillary(
                offer.offered(),
                net != null && (net.signum() > 0 || !setting.isSimulated()),
                offer.powerMw(),
                offer.holdingEur(),
                offer.callsEur(),
                cost,
                net);
    }

    private @Nullable Figure loss(HeldPower held, Text label, Text otherwise) {
        Figure loss = dayAhead.loss(held, label);
        if (loss == null) {
            setting.context().warn("CANNOT_BE_HELD", Text.join(" ", List.of(held.whyNot(site.path()), otherwise)));
        }
        return loss;
    }
}
