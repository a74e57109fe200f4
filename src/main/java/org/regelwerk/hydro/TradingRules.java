package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.MarketFacts.PlantKind;
import org.regelwerk.hydro.MethodFacts.WaterYear;
import org.regelwerk.hydro.TradingFacts.ControlHeld;
import org.regelwerk.hydro.TradingFacts.ControlOffer;
import org.regelwerk.hydro.TradingFacts.CurveTerms;
import org.regelwerk.hydro.TradingFacts.HedgeAim;
import org.regelwerk.hydro.TradingFacts.HedgeMonth;
import org.regelwerk.hydro.TradingFacts.HedgeWish;
import org.regelwerk.hydro.TradingFacts.MonthShare;
import org.regelwerk.hydro.TradingFacts.PeakHours;
import org.regelwerk.hydro.TradingFacts.TradedYear;
import org.regelwerk.hydro.trading.Clock;
import org.regelwerk.input.series.SwissYear;

/** What the rules decide for a year of trading: the terms of the curve, what is held, and each month's share. */
final class TradingRules {
    private final TradedYear year;
    private final Decisions decisions;
    private final NavigableMap<YearMonth, Figure> shares = new TreeMap<>();

    TradingRules(TradingInput input, Setting setting) {
        year = new TradedYear(setting.rules().year());
        PlantType type = input.plant().type();
        int years = input.hedgeYears();
        List<Record> facts =
                new ArrayList<>(List.of(year, new WaterYear(year.waterYear()), new PlantKind(year.waterYear(), type)));
        Stream.of(AncillaryProduct.values())
                .filter(product ->
                        input.ancillary() != null && input.ancillary().containsKey(product))
                .forEach(product -> facts.add(new ControlOffer(type, product)));
        if (years > 0) {
            int longest = setting.rules().answer(HydroTables.HEDGE).longestYears();
            if (years > longest) {
                throw Refusal.of("hedge.years", Text.key("hydro.hedgeReachesMost", longest, years));
            }
            BigDecimal given = requireNonNull(input.hedge()).sharePct();
            facts.add(new HedgeWish(type, given == null ? null : Figure.input("hedge.sharePct", given)));
            Figure ahead = Figure.input("hedge.years", years).times(SwissYear.MONTHS);
            IntStream.rangeClosed(1, (years + 1) * SwissYear.MONTHS)
                    .forEach(month -> facts.add(new HedgeMonth(month, ahead)));
        }
        decisions = setting.context().decide("waterYear", facts);
        decisions.one(HydroTables.CURVE, year);
        YearMonth first = setting.prices().year().month(0).minusYears(years);
        for (int month = 1;
                month <= (years + 1) * SwissYear.MONTHS
                        && decisions.factIfAny(HedgeAim.class).isPresent();
                month++) {
            int counted = month;
            MonthShare share = decisions.fact(MonthShare.class, each -> each.month() == counted);
            YearMonth calendar = first.plusMonths(month - 1L);
            shares.put(
                    calendar,
                    decisions.decided(share, share.sharePct(), Text.key("hydro.shareHedged", calendar), Unit.PERCENT));
        }
    }

    CurveTerms curve() {
        return decisions.one(HydroTables.CURVE, year);
    }

    /** The cells that shape a curve. */
    List<Figure> curveCells() {
        return List.of(decisions.cell(curve(), "lagDays"), decisions.cell(curve(), "floorEurMwh"));
    }

    Clock.Peak peak() {
        PeakHours hours = decisions.one(HydroTables.PEAK_HOURS, year);
        return new Clock.Peak(hours.fromHour(), hours.untilHour(), hours.weekdays());
    }

    boolean holds(AncillaryProduct product) {
        return !decisions
                .facts(ControlHeld.class, held -> held.product() == product)
                .isEmpty();
    }

    /** The share of each month in which the plant may trade; none where it does not hedge. */
    NavigableMap<YearMonth, Figure> shares() {
        return shares;
    }
}
