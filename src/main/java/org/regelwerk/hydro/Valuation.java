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
        DayAhead dayAhead = DayAhead.of(setting, site, reserveMarket);
        dayAhead.warnOfLimits();

        Figure haircut = setting.isSimulated()
                ? rules.cell(HydroTables.DEDUCTIONS, plant.type(), "haircutPct")
                        .percent()
                        .times(dayAhead.revenue())
                        .named(HAIRCUT, Unit.EUR)
                : Figure.computed(BigDecimal.ZERO, HAIRCUT, Unit.EUR, Text.key("hydro.noneRealSchedule"));
        Figure estimate = intradayEstimate(setting, plant.type(), dayAhead);
        Figure intraday = rules.markets(plant.type()).intraday() && setting.isSimulated() ? haircut : estimate;
        Figure netProduction = dayAhead.netProduction();
        AncillaryMarket ancillary = new AncillaryMarket(setting, site, dayAhead);
        HydroResult.Reserve reserve = reserveMarket.result(dayAhead);
        GuaranteeMarket guarantees = GuaranteeMarket.of(setting, plant.type(), dayAhead, netProduction);
        Markets markets = new Markets(
                haircut,
                intraday,
                hedge.chosen(),
                ancillary.total(),
                reserve == null ? reserveMarket.revenue(dayAhead) : reserve.revenueEur(),
                guarantees.revenue());
        return new Valuation(
                site,
                dayAhead,
                estimate,
                hedge,
                ancillary,
                reserve,
                guarantees,
                dayAhead.optimum(),
                lines(setting, plant.type(), dayAhead, netProduction, markets));
    }

    /** What comes off the day-ahead revenue, and what is added to it. */
    record Markets(
            Figure haircut, Figure intraday, Figure hedge, Figure ancillary, Figure reserve, Figure guarantees) {}

    static RevenueLines lines(
            Setting setting, PlantType type, DayAhead dayAhead, Figure netProduction, Markets markets) {
        Figure intraday = markets.intraday().named(INTRADAY, Unit.EUR);
        Figure production = dayAhead.production();
        Figure gross = dayAhead.revenue()
                .minus(markets.haircut())
                .plus(intraday)
                .plus(markets.hedge())
                .plus(markets.ancillary())
                .plus(markets.reserve())
                .plus(markets.guarantees())
                .named(Text.key("hydro.grossRevenue"), Unit.EUR);
        Figure marketing = production
                .times(Station.MWH_PER_GWH)
                .times(setting.rules().cell(HydroTables.DEDUCTIONS, type, "marketingChfMwh"))
                .named(Text.key("hydro.marketingCost"), Unit.CHF);
        Figure net = setting.chfPerEur()
                .map(rate -> gross.times(rate).minus(marketing).named(Text.key("hydro.netRevenueLabel"), Unit.CHF))
                .orElse(null);
        return new RevenueLines(
                dayAhead.revenue(),
                markets.haircut(),
                intraday,
                markets.hedge(),
                markets.ancillary(),
                markets.reserve(),
                markets.guarantees(),
                gross,
                marketing,
                net,
                production,
                netProduction);
    }

    static Figure intradayEstimate(Setting setting, PlantType type, DayAhead dayAhead) {
        if (!setting.rules().markets(type).intraday()) {
            return setting.rules().noPart(type, ESTIMATE, Unit.EUR);
        }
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
