package org.regelwerk.pv.accounts;

import java.util.function.BiFunction;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.YearlyNames;

/** The prices of each year, in ct/kWh. */
public record Tariffs(Series feedIn, Series grid, Series direct, Series reference, Series surcharge) {

    public static Tariffs of(Scenario scenario, Variation variation, EnergyBalance energy) {
        Horizon horizon = scenario.horizon();
        BiFunction<Scenario.Growing, FigureName, Series> indexed =
                (price, name) -> horizon.growing(variation.price(price)).named(name);
        Support support = scenario.support();
        Series exchange = !support.covers(horizon.years() - 1)
                ? indexed.apply(scenario.exchange(), YearlyNames.FEED_IN_PRICE)
                : horizon.nothing();
        Series feedIn = horizon.each(t -> {
            Figure mean = support.blend(t, support.feedIn(t, energy), exchange.get(t));
            return mean == Figure.ZERO || mean.label().isPresent()
                    ? mean
                    : mean.named(YearlyNames.FEED_IN_PRICE.in(horizon.startYear() + t), Unit.CT_KWH);
        });
        Scenario.Site site = scenario.site();
        if (site == null) {
            return new Tariffs(feedIn, horizon.nothing(), horizon.nothing(), horizon.nothing(), horizon.nothing());
        }
        Series grid = indexed.apply(site.grid(), YearlyNames.GRID_TARIFF);
        return new Tariffs(
                feedIn,
                grid,
                site.direct() == null ? grid : indexed.apply(site.direct(), YearlyNames.DIRECT_TARIFF),
                site.reference() == null ? grid : indexed.apply(site.reference(), YearlyNames.REFERENCE_TARIFF),
                support.surchargeCtKwh().get(0) == Figure.ZERO
                        ? horizon.nothing()
                        : horizon.each(
                                t -> support.blend(t, support.surchargeCtKwh().get(t), Figure.ZERO)));
    }
}
