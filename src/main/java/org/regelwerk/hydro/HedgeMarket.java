package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.ForwardQuotes;
import org.regelwerk.input.series.Francs;
import org.regelwerk.input.series.PriceDoubts;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;

/** What selling the average inflow forward gained or cost beside selling it day-ahead. */
record HedgeMarket(@Nullable Map<Integer, Figure> byYears, Figure chosen) {
    private static final Text HEDGE = Text.of("Hedge", "Absicherung am Terminmarkt");
    private static final Text OVER_YEARS = Text.of("Hedge, {0} yr ahead", "Absicherung, {0} J. im Voraus");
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
                    Text.of(
                            "a hedge reaches at most {0} years ahead, not {1}.",
                            "eine Absicherung reicht höchstens {0} Jahre voraus, nicht {1}.",
                            longest,
                            Math.max(hedge.years(), given.size())));
        } else if (hedge.quotes() != null) {
            SeriesFile<ForwardQuotes> file = ForwardQuotes.read(setting.context(), "hedge.quotes", hedge.quotes());
            ForwardQuotes quotes = file.content();
            return IntStream.rangeClosed(1, longest)
                    .takeWhile(back -> back <= hedge.years()
                            || untraded(quotes, tradingYear(setting, back)).isEmpty())
                    .mapToObj(back -> quoted(setting, file, tradingYear(setting, back)))
                    .toList();
        } else if (given.size() < hedge.years()) {
            throw Refusal.of(
                    PRICES,
                    Text.of(
                            "a hedge over {0} years needs {0} prices, but the list has {1}.",
                            "eine Absicherung über {0} Jahre braucht {0} Preise, die Liste hat aber {1}.",
                            hedge.years(),
                            given.size()));
        }
        return IntStream.range(0, given.size())
                .mapToObj(i -> Figure.input(PRICES + "." + i, given.get(i)))
                .toList();
    }

    private static SwissYear tradingYear(Setting setting, int back) {
        return SwissYear.from(setting.prices().year().month(0).minusYears(back));
    }

    private static List<YearMonth> untraded(ForwardQuotes quotes, SwissYear trading) {
        return IntStream.range(0, SwissYear.MONTHS)
                .mapToObj(trading::month)
                .filter(month -> quotes.byDay()
                        .subMap(month.atDay(1), month.plusMonths(1).atDay(1))
                        .isEmpty())
                .toList();
    }

    /** The mean, over the days of a trading year, of the water year's price: its autumn and the three quarters after. */
    private static Figure quoted(Setting setting, SeriesFile<ForwardQuotes> file, SwissYear trading) {
        ForwardQuotes quotes = file.content();
        if (!untraded(quotes, trading).isEmpty()) {
            throw Refusal.of(
                    Place.file(quotes.file()),
                    Text.of(
                            "there are no quotes from {0}. The hedge needs the whole trading year from {1}.",
                            "es fehlen Preise aus {0}. Die Absicherung braucht das ganze Handelsjahr von {1}.",
                            untraded(quotes, trading),
                            trading.text()));
        }
        int year = setting.rules().year();
        Set<LocalDate> days = quotes.byDay()
                .subMap(trading.date(0), trading.date(trading.days()))
                .keySet();
        Text method = Text.of(
                "the mean of {0} trading days in {1}",
                "das Mittel von {0} Handelstagen in {1}", days.size(), quotes.file());
        Optional<Figure> rate = Francs.perEuro(
                        file, quotes.unit(), setting.chfPerEur().stream().toList())
                .flatMap(monthly -> setting.chfPerEur());
        BiFunction<Integer, Integer, Figure> mean = (delivery, quarter) -> {
            quotes.doubts(trading, delivery, quarter).forEach(file::doubt);
            Figure price = Figure.computed(
                    days.stream()
                            .mapToDouble(day -> quotes.price(day, delivery, quarter))
                            .average()
                            .orElseThrow(),
                    Text.plain(new ForwardQuotes.Product(delivery, quarter)),
                    rate.isPresent() ? Unit.CHF_MWH : Unit.EUR_MWH,
                    method);
            return rate.map(price::dividedBy).orElse(price);
        };
        Figure autumn = setting.rules().cell(HydroTables.HEDGE, "autumnPct").percent();
        Figure rest = Figures.mean(
                Stream.of(1, 2, 3).map(quarter -> mean.apply(year + 1, quarter)).toList());
        Figure price = autumn.times(mean.apply(year, 4))
                .plus(Figure.ONE.minus(autumn).times(rest))
                .named(Text.of("Forward price from {0}", "Terminpreis von {0}", trading.text()), Unit.EUR_MWH);
        PriceDoubts.level(price.doubleValue()).ifPresent(file::doubt);
        return price;
    }
}
