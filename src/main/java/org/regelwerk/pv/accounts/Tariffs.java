package org.regelwerk.pv.accounts;

import java.util.function.BiFunction;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.YearlyNames;

/** The prices of each year, in ct/kWh. */
public record Tariffs(Series feedIn, Series grid, Series direct, Series reference) {

    public static Tariffs of(Scenario scenario, Variation variation) {
        Horizon horizon = scenario.horizon();
        BiFunction<Scenario.Growing, FigureName, Series> indexed =
                (price, name) -> horizon.growing(variation.price(price)).named(name);
        Scenario.Support support = scenario.support();
        Series exchange = support.years() < horizon.years()
                ? indexed.apply(scenario.exchange(), YearlyNames.FEED_IN_PRICE)
                : horizon.nothing();
        Series feedIn = horizon.each(t -> t < support.years() ? support.paidCtKwh() : exchange.get(t));
        Scenario.Site site = scenario.site();
        if (site == null) {
            return new Tariffs(feedIn, horizon.nothing(), horizon.nothing(), horizon.nothing());
        }
        Series grid = indexed.apply(site.grid(), YearlyNames.GRID_TARIFF);
        return new Tariffs(
                feedIn,
                grid,
                site.direct() == null ? grid : indexed.apply(site.direct(), YearlyNames.DIRECT_TARIFF),
                site.reference() == null ? grid : indexed.apply(site.reference(), YearlyNames.REFERENCE_TARIFF));
    }
}
