package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.market.Intraday;

/** A site's year in all markets. */
record Valuation(
        Site site,
        DayAhead dayAhead,
        Figure intradayEstimate,
        HedgeMarket hedge,
        AncillaryMarket ancillary,
        HydroResult.@Nullable Reserve reserve,
        GuaranteeMarket guarantees,
        HydroResult.@Nullable Optimum optimum,
        RevenueLines lines) {
    private static final Text HAIRCUT = Text.key("hydro.haircutForecastErrors");
    private static final Text INTRADAY = Text.key("hydro.intradayRevenue");
    private static final Text ESTIMATE = Text.key("hydro.intradayEstimate");

    static Valuation of(Setting setting, Site site) {
        HydroRules rules = setting.rules();
        Station plant = site.whole();
        HedgeMarket hedge = HedgeMarket.of(setting, plant);
        ReserveMarket reserveMarket = new ReserveMarket(setting, site);
        DayAhead dayAhead = new DayAhead(setting, site, reserveMarket);
        dayAhead.warnOfLimits();

        Figure haircut = setting.isSimulated()
                ? rules.cell(HydroTables.DEDUCTIONS, plant.type(), "haircutPct")
                        .percent()
                        .times(dayAhead.revenue())
                        .named(HAIRCUT, Unit.EUR)
                : Figure.computed(BigDecimal.ZERO, HAIRCUT, Unit.EUR, Text.key("hydro.noneRealSchedule"));
        boolean trades = rules.markets(plant.type()).intraday();
        Figure estimate = trades ? intradayEstimate(setting, dayAhead) : rules.noPart(plant.type(), ESTIMATE, Unit.EUR);
        Figure intraday = (trades && setting.isSimulated() ? haircut : estimate).named(INTRADAY, Unit.EUR);

        Figure production = dayAhead.production();
        Figure netProduction = dayAhead.netProduction();
        AncillaryMarket ancillary = new AncillaryMarket(setting, site, dayAhead);
        Figure services = ancillary.total();
        HydroResult.Reserve reserve = reserveMarket.result(dayAhead);
        Figure reserveEur = reserve == null ? reserveMarket.revenue(dayAhead) : reserve.revenueEur();
        GuaranteeMarket guarantees = GuaranteeMarket.of(setting, plant.type(), dayAhead, netProduction);

        Figure gross = dayAhead.revenue()
                .minus(haircut)
                .plus(intraday)
                .plus(hedge.chosen())
                .plus(services)
                .plus(reserveEur)
                .plus(guarantees.revenue())
                .named(Text.key("hydro.grossRevenue"), Unit.EUR);
        Figure marketing = production
                .times(Station.MWH_PER_GWH)
                .times(rules.cell(HydroTables.DEDUCTIONS, plant.type(), "marketingChfMwh"))
                .named(Text.key("hydro.marketingCost"), Unit.CHF);
        Figure net = setting.chfPerEur()
                .map(rate -> gross.times(rate).minus(marketing).named(Text.key("hydro.netRevenueLabel"), Unit.CHF))
                .orElse(null);
        RevenueLines lines = new RevenueLines(
                dayAhead.revenue(),
                haircut,
                intraday,
                hedge.chosen(),
                services,
                reserveEur,
                guarantees.revenue(),
                gross,
                marketing,
                net,
                production,
                netProduction);
        return new Valuation(
                site, dayAhead, estimate, hedge, ancillary, reserve, guarantees, dayAhead.optimum(), lines);
    }

    private static Figure intradayEstimate(Setting setting, DayAhead dayAhead) {
        Figure spread = dayAhead.summed(
                Intraday.spreadAroundDailyPrice(dayAhead.run().whole(), setting.prices()),
                Text.key("hydro.outputPriceDay"),
                Unit.EUR);
        return setting.rules()
                .cell(HydroTables.INTRADAY, "capturedPct")
                .percent()
                .times(spread)
                .named(ESTIMATE, Unit.EUR);
    }
}
