package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.ForwardQuotes;
import org.regelwerk.hydro.market.ForwardPrices;

/** What selling the average inflow forward gained or cost beside selling it day-ahead. */
record HedgeMarket(@Nullable Map<Integer, Figure> byYears, Figure chosen) {
    private static final Text HEDGE = Text.key("hydro.hedge");
    private static final Text OVER_YEARS = Text.key("hydro.hedgeYrAhead");
    private static final String PRICES = "hedge.tradingYearPricesEurMwh";

    static HedgeMarket of(Setting setting, Station plant) {
        MarketInputs.Hedge hedge = setting.input().hedge();
        if (hedge == null) {
            return new HedgeMarket(null, Setting.notGiven(HEDGE));
        }
        HydroRules rules = setting.rules();
        List<Figure> prices = prices(setting, hedge);
        if (!setting.isSimulated()
                && hedge.years() > 0
                && plant.averageInflowGwh().operation() == Operation.CONSTANT
                && plant.type() != PlantType.RECIRCULATING) {
            throw Refusal.of("plant.averageInflowGwh", InputChecks.neither("inflowGwh"));
        }
        Figure volume = rules.markets(plant.type()).hedge()
                ? rules.cell(HydroTables.HEDGE, "hedgedPct")
                        .percent()
                        .times(plant.averageInflowGwh())
                        .times(Station.MWH_PER_GWH)
                : rules.noPart(plant.type(), HEDGE, Unit.MWH);
        Map<Integer, Figure> byYears = new LinkedHashMap<>();
        for (int years = 1; years <= prices.size(); years++) {
            Figure gain = Figures.mean(prices.subList(0, years)).minus(setting.meanPrice());
            byYears.put(years, volume.times(gain).named(OVER_YEARS.with(years), Unit.EUR));
        }
        return new HedgeMarket(
                byYears, byYears.getOrDefault(hedge.years(), Figure.ZERO).named(HEDGE, Unit.EUR));
    }

    private static List<Figure> prices(Setting setting, MarketInputs.Hedge hedge) {
        int longest = setting.rules().answer(HydroTables.HEDGE).longestYears();
        List<BigDecimal> given = requireNonNullElse(hedge.tradingYearPricesEurMwh(), List.of());
        if (hedge.years() > longest || given.size() > longest) {
            throw Refusal.of(
                    hedge.years() > longest ? "hedge.years" : PRICES,
                    Text.key("hydro.hedgeReachesMost", longest, Math.max(hedge.years(), given.size())));
        } else if (hedge.quotes() != null) {
            ForwardPrices quoted = new ForwardPrices(
                    ForwardQuotes.read(setting.context(), "hedge.quotes", hedge.quotes()),
                    setting.prices().year(),
                    setting.chfPerEur());
            return IntStream.rangeClosed(1, longest)
                    .takeWhile(back -> back <= hedge.years() || quoted.isTraded(back))
                    .mapToObj(back -> quoted.mean(back, setting.rules().cell(HydroTables.HEDGE, "autumnPct")))
                    .toList();
        } else if (given.size() < hedge.years()) {
            throw Refusal.of(PRICES, Text.key("hydro.hedgeOverYears", hedge.years(), given.size()));
        }
        return IntStream.range(0, given.size())
                .mapToObj(i -> Figure.input(PRICES + "." + i, given.get(i)))
                .toList();
    }
}
