package org.regelwerk.hydro.market;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.ForwardQuotes;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.input.series.Francs;
import org.regelwerk.input.series.PriceDoubts;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;

/** What a water year's delivery cost on the forward market in the trading years before it. */
public record ForwardPrices(SeriesFile<ForwardQuotes> file, SwissYear waterYear, Optional<Figure> chfPerEur) {
    /** Whether each month of the trading year so many years back has a quote. */
    public boolean isTraded(int back) {
        return untraded(tradingYear(back)).isEmpty();
    }

    private SwissYear tradingYear(int back) {
        return SwissYear.from(waterYear.month(0).minusYears(back));
    }

    private List<YearMonth> untraded(SwissYear trading) {
        return IntStream.range(0, SwissYear.MONTHS)
                .mapToObj(trading::month)
                .filter(month -> file.content()
                        .byDay()
                        .subMap(month.atDay(1), month.plusMonths(1).atDay(1))
                        .isEmpty())
                .toList();
    }

    /** The mean, over the days of a trading year, of the water year's price: its autumn and the three quarters after. */
    public Figure mean(int back, Figure autumnPct) {
        SwissYear trading = tradingYear(back);
        ForwardQuotes quotes = file.content();
        if (!untraded(trading).isEmpty()) {
            throw Refusal.of(
                    Place.file(quotes.file()), Text.key("hydro.thereNoQuotes", untraded(trading), trading.text()));
        }
        int year = waterYear.month(0).getYear();
        Set<LocalDate> days = quotes.byDay()
                .subMap(trading.date(0), trading.date(trading.days()))
                .keySet();
        Text method = Text.key("hydro.meanTradingDays", days.size(), quotes.file());
        Optional<Figure> rate =
                Francs.perEuro(file, quotes.unit(), chfPerEur.stream().toList()).flatMap(monthly -> chfPerEur);
        BiFunction<Integer, Integer, Figure> mean = (delivery, quarter) -> {
            quotes.doubts(trading, delivery, quarter).forEach(file::doubt);
            Figure price = Figure.computed(
                    days.stream()
                            .mapToDouble(day -> quotes.price(day, delivery, quarter))
                            .average()
                            .orElseThrow(),
                    Text.plain(Product.quarter(delivery, quarter).name()),
                    rate.isPresent() ? Unit.CHF_MWH : Unit.EUR_MWH,
                    method);
            return rate.map(price::dividedBy).orElse(price);
        };
        Figure autumn = autumnPct.percent();
        Figure rest = Figures.mean(
                Stream.of(1, 2, 3).map(quarter -> mean.apply(year + 1, quarter)).toList());
        Figure price = autumn.times(mean.apply(year, 4))
                .plus(Figure.ONE.minus(autumn).times(rest))
                .named(Text.key("hydro.forwardPrice", trading.text()), Unit.EUR_MWH);
        PriceDoubts.level(price.doubleValue()).ifPresent(file::doubt);
        return price;
    }
}
