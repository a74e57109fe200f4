package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.trading.Curves;
import org.regelwerk.hydro.trading.Futures;
import org.regelwerk.hydro.trading.Planner;
import org.regelwerk.hydro.trading.TradingYear;

/** One case's year of trading, and what it earns in all markets. */
final class Trading {
    private final TradingInput input;
    private final Setting setting;
    private final Site site;
    private final TradingRules rules;
    private final Map<AncillaryProduct, TradingResult.Control> control = new EnumMap<>(AncillaryProduct.class);
    private final HeldPower held;
    private final ReserveMarket reserve;
    private final Operator operator;
    private final Operator.Run best;
    private final TradingLog log;
    private final Futures futures;
    private final DayAhead dayAhead;

    Trading(TradingInput input, Setting setting) {
        this.input = input;
        this.setting = setting;
        this.site = Site.ofPlant("plant", input.plant(), setting);
        this.rules = new TradingRules(input, setting);
        Map<AncillaryProduct, Figure> powers = new EnumMap<>(AncillaryProduct.class);
        new AncillaryOffers(setting, site.whole()).all().forEach((product, offer) -> {
            control.put(
                    product,
                    new TradingResult.Control(
                            rules.holds(product), offer.powerMw(), offer.holdingEur(), offer.callsEur()));
            if (rules.holds(product)) {
                powers.put(product, offer.powerMw());
            }
        });
        this.held = HeldPower.of(site.whole().type(), powers);
        this.reserve = new ReserveMarket(setting, site);
        this.operator = new Operator(setting, site);
        Corridor corridor = reserve.heldIn(operator.corridor());
        this.best = operator.holding(DispatchMethod.OPTIMAL, corridor, held)
                .orElseThrow(() -> Refusal.of("ancillary", held.whyNot(site.path())));

        Curves curves = new TradingSources(input, setting).curves(rules);
        this.log = new TradingLog(
                setting.prices(), curves, rules.curve(), requireNonNullElse(input.showCurves(), List.of()));
        Map<YearMonth, Double> shares = new HashMap<>();
        rules.shares()
                .forEach((month, share) -> shares.put(month, share.percent().doubleValue()));
        Machine machine = site.whole().machine();
        Planner planner = new Planner(held.in(machine, machine), corridor, operator.ownInflow(0));
        this.futures = new TradingYear(setting.prices(), curves, shares, input.biddingOrDefault() == Bidding.AUCTION)
                .run(planner, log);
        log.close(setting.context());

        Dispatch schedule = planner.dispatch();
        double revenue = schedule.revenue(setting.prices());
        this.dayAhead = new DayAhead(
                setting,
                site,
                reserve,
                operator,
                new Operator.Run(List.of(schedule), schedule, revenue, revenue),
                Text.key("hydro.eachDayBid", input.biddingOrDefault()),
                Stream.concat(held.figures().stream(), rules.curveCells().stream())
                        .toList());
    }

    TradingResult result() {
        Context context = setting.context();
        Station plant = site.whole();
        dayAhead.warnOfLimits();
        List<TradingResult.Trade> trades = trades();
        Figure cash = Figure.computed(
                futures.trades().stream().mapToDouble(Futures.Trade::cashEur).sum(),
                Text.key("hydro.revenueFutures"),
                Unit.EUR,
                Text.key("hydro.cashAllTrades", trades.size()),
                trades.isEmpty()
                        ? new Figure[0]
                        : new Figure[] {trades.get(trades.size() - 1).sharePct(), dayAhead.revenue()});
        Text position = Text.key("hydro.finalPositionEvery");
        Figure delivered = Figure.computed(
                futures.worth(setting.prices()), Text.key("hydro.futuresTruePrices"), Unit.EUR, position, cash);
        Figure netProduction = dayAhead.netProduction();
        GuaranteeMarket guarantees = GuaranteeMarket.of(setting, plant.type(), dayAhead, netProduction);
        Figure reserveEur = reserve.revenue(dayAhead);
        RevenueLines lines = Valuation.lines(
                setting,
                plant.type(),
                dayAhead,
                netProduction,
                new Valuation.Markets(
                        Figure.ZERO,
                        Valuation.intradayEstimate(setting, plant.type(), dayAhead),
                        cash.minus(delivered).named(Text.key("hydro.hedge"), Unit.EUR),
                        payments(),
                        reserveEur,
                        guarantees.revenue()));
        Dispatch schedule = dayAhead.run().whole();
        Timelines timelines = timelines(dayAhead.run());
        return new TradingResult(
                setting.waterYear(),
                input.biddingOrDefault(),
                plant,
                setting.meanPrice(),
                lines.dayAheadEur(),
                cash,
                lines.dayAheadEur().minus(delivered).named(Text.key("hydro.revenueDayAhead"), Unit.EUR),
                lines.hedgeEur(),
                lines.intradayEur(),
                control.isEmpty() ? null : Collections.unmodifiableMap(control),
                lines.ancillaryEur(),
                input.reserve() == null
                        ? null
                        : new HydroResult.Reserve(true, List.of(), reserve.energy(), reserveEur, null),
                reserveEur,
                guarantees.priceChfMwh(),
                lines.guaranteesEur(),
                lines.grossEur(),
                lines.marketingCostChf(),
                setting.chfPerEur().orElse(null),
                lines.netChf(),
                lines.productionGwh(),
                netProduction,
                dayAhead.energy(schedule.total(schedule.pump), DayAhead.PUMPING),
                dayAhead.energy(schedule.total(schedule.spill), DayAhead.SPILL),
                Figure.computed(
                        futures.mwh(0, schedule.size()) / Station.MWH_PER_GWH,
                        Text.key("hydro.energySoldForward"),
                        Unit.GWH,
                        position,
                        cash),
                Market.notGiven(input.hedge() != null, setting.input()),
                optimum(),
                context.wants("heuristicEur") ? heuristic() : null,
                context.wants("months") ? new Months(setting, site, dayAhead).all() : null,
                context.wants("days") ? timelines.days(futures) : null,
                trades,
                log.shown(),
                log.outlooks(),
                context.wants("fourWeeks") ? timelines.busiestWeeks() : null,
                Boolean.TRUE.equals(input.includeSchedule()) && context.wants("schedule") ? timelines.full() : null);
    }

    private Timelines timelines(Operator.Run run) {
        return new Timelines(
                setting.prices(), run.whole(), site.whole().machine().capacityMwh());
    }

    private Figure payments() {
        return control.isEmpty()
                ? Setting.notGiven(AncillaryOffers.TOTAL)
                : Figures.sum(control.values().stream()
                                .filter(TradingResult.Control::held)
                                .map(each -> each.capacityRevenueEur().plus(each.activationEur()))
                                .toList())
                        .named(AncillaryOffers.TOTAL, Unit.EUR);
    }

    private List<TradingResult.Trade> trades() {
        Text method = Text.key("hydro.dayProductsCome");
        Set<YearMonth> idle = new TreeSet<>(
                rules.shares().headMap(setting.prices().year().month(0)).keySet());
        List<TradingResult.Trade> trades = new ArrayList<>();
        for (Futures.Trade trade : futures.trades()) {
            idle.remove(YearMonth.from(trade.date()));
            Figure share = requireNonNull(rules.shares().get(YearMonth.from(trade.date())));
            trades.add(new TradingResult.Trade(
                    trade.date(),
                    share,
                    Figure.computed(trade.soldMwh(), Text.key("hydro.sold", trade.date()), Unit.MWH, method, share),
                    Figure.computed(
                            trade.cashEur(), Text.key("hydro.cashTrade", trade.date()), Unit.EUR, method, share)));
        }
        if (!idle.isEmpty()) {
            setting.context()
                    .warn(
                            "MONTHS_WITHOUT_QUOTES",
                            Text.key(
                                    "hydro.monthsHedgeNo",
                                    idle.size(),
                                    idle.iterator().next()));
        }
        return trades;
    }

    private TradingResult.Optimum optimum() {
        Figure optimum = dayAhead.optimal(best, held.figures());
        return new TradingResult.Optimum(
                optimum,
                dayAhead.shareOf(optimum),
                timelines(best).dailyRevenue(),
                timelines(best).dailyContent());
    }

    private @Nullable Figure heuristic() {
        return !operator.steers()
                ? null
                : operator.usualHeuristic(held)
                        .map(revenue -> Figure.computed(
                                revenue,
                                Text.key("hydro.dayAheadRevenueHeuristic"),
                                Unit.EUR,
                                Text.key("hydro.eachMonthOutput"),
                                setting.meanPrice()))
                        .orElse(null);
    }
}
