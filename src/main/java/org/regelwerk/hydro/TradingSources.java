package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.hydro.files.QuoteBook;
import org.regelwerk.hydro.trading.Clock;
import org.regelwerk.hydro.trading.Curves;
import org.regelwerk.hydro.trading.TradingYear;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.series.Hours;
import org.regelwerk.input.series.PriceFiles;
import org.regelwerk.input.series.SwissYear;

/** Reads what a trading case's curves are made of: past prices, quotes and forecasts. */
record TradingSources(TradingInput input, Setting setting) {

    Curves curves(TradingRules rules) {
        Problems problems = new Problems();
        Optional<QuoteBook> book = problems.attempt(this::quotes);
        Optional<Hours> truth = problems.attempt(() -> hours("prices", input.prices(), input.priceColumn()));
        problems.refuseIfAny();
        NavigableMap<LocalDate, Supplier<Hours>> forecasts = new TreeMap<>();
        for (TradingInput.Forecast forecast : requireNonNullElse(input.curves(), List.<TradingInput.Forecast>of())) {
            String field = "curves." + forecasts.size() + ".prices";
            forecasts.put(forecast.date(), () -> forecast(field, forecast));
        }
        Curves curves = new Curves(
                new Clock(setting.prices().year(), rules.peak()),
                truth.orElseThrow(),
                book.orElseThrow(),
                forecasts,
                new Curves.Terms(
                        rules.curve().lagDays(), rules.curve().floorEurMwh().doubleValue()));
        if (!curves.hasQuotes() && (input.quotes() != null || input.quoteDays() != null)) {
            throw Refusal.of(source(), Text.key("hydro.noDayQuote"));
        }
        LocalDate firstBid = setting.prices().year().date(-TradingYear.LEAD_DAYS);
        if (curves.days().floor(firstBid) == null) {
            throw Refusal.of(source(), Text.key("hydro.thereNoCurve", firstBid));
        }
        return curves;
    }

    /** The field that gives the days of the curves. */
    private String source() {
        return input.quotes() != null ? "quotes" : input.quoteDays() != null ? "quoteDays" : "curves";
    }

    /** The case's price column holds only for the files of its true prices. */
    private Hours forecast(String field, TradingInput.Forecast forecast) {
        Hours hours = hours(
                field, forecast.prices(), input.prices().containsAll(forecast.prices()) ? input.priceColumn() : null);
        SwissYear year = setting.prices().year();
        int open = year.hourOf(forecast.date()
                .plusDays(TradingYear.LEAD_DAYS)
                .atStartOfDay(SwissYear.ZONE)
                .toInstant());
        if (open < year.hours() && IntStream.range(open, year.hours()).allMatch(hour -> Double.isNaN(hours.at(hour)))) {
            setting.context().warn("UNUSED_INPUT", Text.key("hydro.noPriceHour", field, forecast.date()));
        }
        return hours;
    }

    private Hours hours(String field, List<FileRef> files, @Nullable String column) {
        return PriceFiles.around(
                setting.context(),
                field,
                files,
                column,
                setting.prices().year(),
                setting.chfPerEur().stream().toList());
    }

    private QuoteBook quotes() {
        if (input.quotes() != null) {
            return QuoteBook.read(
                    setting.context(),
                    "quotes",
                    input.quotes(),
                    setting.chfPerEur().stream().toList());
        }
        QuoteBook book = new QuoteBook();
        Problems problems = new Problems();
        List<TradingInput.QuoteDay> days = requireNonNullElse(input.quoteDays(), List.of());
        for (int i = 0; i < days.size(); i++) {
            TradingInput.QuoteDay day = days.get(i);
            for (boolean peak : List.of(false, true)) {
                String path = "quoteDays." + i + (peak ? ".peak." : ".base.");
                requireNonNullElse(peak ? day.peak() : day.base(), Map.<String, BigDecimal>of())
                        .forEach((name, price) -> {
                            try {
                                book.add(day.date(), Product.named(name, peak), price.doubleValue());
                            } catch (Unreadable e) {
                                problems.error(path + Typed.quote(name), e.reason());
                            }
                        });
            }
        }
        problems.refuseIfAny();
        book.doubts()
                .forEach(doubt ->
                        setting.context().warn("IMPLAUSIBLE_VALUE", Text.join(": ", List.of("quoteDays", doubt))));
        return book;
    }
}
