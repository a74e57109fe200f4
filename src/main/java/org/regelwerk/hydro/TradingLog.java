package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.trading.Curve;
import org.regelwerk.hydro.trading.Curves;
import org.regelwerk.hydro.trading.TradingYear;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** What is kept of a year's curves: those that the case wants to see, one for each quarter, and what is doubtful. */
final class TradingLog implements TradingYear.Observer {
    private static final int QUARTER_MONTHS = 3;

    private final Steps prices;
    private final Curves curves;
    private final TradingFacts.CurveTerms terms;
    private final List<LocalDate> wanted;
    private final Map<LocalDate, Curve> kept = new HashMap<>();
    private final List<Curve.Fit> missed = new ArrayList<>();
    private final NavigableMap<LocalDate, LocalDate> staleByEvening = new TreeMap<>();
    private final List<TradingResult.Outlook> outlooks = new ArrayList<>();

    TradingLog(Steps prices, Curves curves, TradingFacts.CurveTerms terms, List<LocalDate> wanted) {
        this.prices = prices;
        this.curves = curves;
        this.terms = terms;
        this.wanted = wanted;
        for (int i = 0; i < wanted.size(); i++) {
            LocalDate day = wanted.get(i);
            if (!curves.days().contains(day)) {
                throw Refusal.of(
                        "showCurves." + i,
                        Text.key(
                                "hydro.noCurveOwn",
                                day,
                                Stream.of(
                                                curves.days().lower(day),
                                                curves.days().higher(day))
                                        .filter(Objects::nonNull)
                                        .toList()));
            }
        }
    }

    @Override
    public void built(Curve curve) {
        if (wanted.contains(curve.date())) {
            kept.put(curve.date(), curve);
        }
        curve.fits().stream()
                .filter(fit ->
                        !fit.taken() && fit.miss() > terms.toleranceEurMwh().doubleValue())
                .forEach(missed::add);
    }

    @Override
    public void bid(int day, Curve curve, Dispatch dispatch) {
        SwissYear year = prices.year();
        LocalDate evening = year.date(day - TradingYear.LEAD_DAYS);
        if (curves.hasQuotes() && curve.date().plusDays(terms.oldestDays()).isBefore(evening)) {
            staleByEvening.put(evening, curve.date());
        }
        int month = outlooks.size() * QUARTER_MONTHS;
        if (day == year.firstDay(month)) {
            Steps expected = new Steps(year, curve.toArray());
            outlooks.add(new TradingResult.Outlook(
                    curve.date(),
                    IntStream.range(month, SwissYear.MONTHS)
                            .mapToObj(each -> expected.mean(expected.monthStart(each), expected.monthStart(each + 1)))
                            .toList()));
        }
    }

    /** Builds the wanted curves that no trade or bid used, and then warns of all. */
    void close(Context context) {
        wanted.stream()
                .filter(day -> !kept.containsKey(day))
                .distinct()
                .map(curves::of)
                .toList()
                .forEach(this::built);
        missed.stream()
                .max(Comparator.comparingDouble(Curve.Fit::miss))
                .ifPresent(worst -> context.warn(
                        "QUOTES_INCONSISTENT",
                        Text.key(
                                "hydro.quotesContradictShorter",
                                terms.toleranceEurMwh(),
                                missed.size(),
                                worst.product().toString(),
                                worst.date(),
                                worst.quote(),
                                worst.mean())));
        if (!staleByEvening.isEmpty()) {
            context.warn(
                    "STALE_CURVE",
                    Text.key(
                            "hydro.daysBidCurve",
                            terms.oldestDays(),
                            staleByEvening.size(),
                            staleByEvening.firstKey(),
                            staleByEvening.firstEntry().getValue()));
        }
    }

    List<TradingResult.Outlook> outlooks() {
        return List.copyOf(outlooks);
    }

    List<TradingResult.ShownCurve> shown() {
        return wanted.stream()
                .map(day -> requireNonNull(kept.get(day)))
                .map(curve -> new TradingResult.ShownCurve(
                        curve.date(),
                        Arrays.stream(curve.toArray()).boxed().toList(),
                        curve.fits().stream()
                                .map(fit -> new TradingResult.Quote(
                                        fit.product().name(),
                                        fit.product().peak() ? TradingResult.Load.PEAK : TradingResult.Load.BASE,
                                        fit.quote(),
                                        Double.isNaN(fit.mean()) ? null : fit.mean(),
                                        fit.taken()))
                                .toList()))
                .toList();
    }
}
