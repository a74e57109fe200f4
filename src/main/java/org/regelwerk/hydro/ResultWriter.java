package org.regelwerk.hydro;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.MarketFacts.CostEstimate;
import org.regelwerk.hydro.MarketFacts.CostItem;
import org.regelwerk.hydro.dispatch.Dispatch;

/** Gathers the results of a valuation, leaving out the details that the caller will not read. */
record ResultWriter(Setting setting, Valuation valuation) {

    HydroResult write(HydroResult.@Nullable Extension extension, HydroResult.@Nullable Premium premium) {
        DayAhead dayAhead = valuation.dayAhead();
        Dispatch dispatch = dayAhead.run().whole();
        RevenueLines lines = valuation.lines();
        Timelines timelines = timelines();
        Figure storage = dayAhead.storage();

        return new HydroResult(
                setting.waterYear(),
                setting.method(),
                valuation.site().whole(),
                setting.meanPrice(),
                storage,
                storage == null
                        ? null
                        : lines.dayAheadEur().minus(storage).named(Text.key("hydro.revenueCycling"), Unit.EUR),
                lines.dayAheadEur(),
                lines.haircutEur(),
                lines.intradayEur(),
                valuation.intradayEstimate(),
                valuation.hedge().byYears(),
                lines.hedgeEur(),
                valuation.ancillary().products(),
                lines.ancillaryEur(),
                valuation.ancillary().costsAlone(),
                valuation.ancillary().costTogether(wants("ancillaryJointOpportunityCostEur")),
                valuation.reserve(),
                lines.reserveEur(),
                valuation.guarantees().priceChfMwh(),
                lines.guaranteesEur(),
                lines.grossEur(),
                lines.marketingCostChf(),
                setting.chfPerEur().orElse(null),
                lines.netChf(),
                lines.productionGwh(),
                lines.netProductionGwh(),
                dayAhead.energy(dispatch.total(dispatch.pump), DayAhead.PUMPING),
                dayAhead.energy(dispatch.total(dispatch.spill), DayAhead.SPILL),
                Market.notGiven(setting.input().hedge() != null, setting.input()),
                premium,
                valuation.optimum(),
                extension,
                valuation.site().approach() == Approach.AGGREGATED ? null : stages(),
                wants("months") ? new Months(setting, valuation.site(), dayAhead).all() : null,
                wants("weeks") ? timelines.weeks() : null,
                wants("byPrice") ? timelines.byPrice() : null,
                wants("marketingStudy") ? marketingStudy() : null,
                Boolean.TRUE.equals(setting.input().includeSchedule()) && wants("schedule") ? timelines.full() : null,
                lines.shares());
    }

    private boolean wants(String path) {
        return setting.context().wants(path);
    }

    private Timelines timelines() {
        double capacity =
                setting.isSimulated() ? valuation.site().whole().machine().capacityMwh() : 0;
        return new Timelines(setting.prices(), valuation.dayAhead().run().whole(), capacity);
    }

    private List<HydroResult.Stage> stages() {
        DayAhead dayAhead = valuation.dayAhead();
        List<HydroResult.Stage> stages = new ArrayList<>();
        for (Dispatch dispatch : dayAhead.run().stages()) {
            Text stage = Text.key("hydro.stageOf", stages.size() + 1);
            stages.add(new HydroResult.Stage(
                    valuation.site().stages().get(stages.size()),
                    dayAhead.summed(dispatch.revenue(setting.prices()), of(DayAhead.REVENUE, stage), Unit.EUR),
                    dayAhead.energy(dispatch.total(dispatch.turbine), of(DayAhead.PRODUCTION, stage)),
                    dayAhead.energy(dispatch.total(dispatch.pump), of(DayAhead.PUMPING, stage)),
                    dayAhead.energy(dispatch.total(dispatch.spill), of(DayAhead.SPILL, stage))));
        }
        return stages;
    }

    private HydroResult.MarketingStudy marketingStudy() {
        HydroRules rules = setting.rules();
        Map<CostItem, HydroResult.CostRange> items = new EnumMap<>(CostItem.class);
        for (CostEstimate row : rules.answers(HydroTables.COST_ESTIMATES)) {
            items.put(
                    row.item(),
                    new HydroResult.CostRange(
                            rules.cell(row, "lowChfMwh"), rules.cell(row, "highChfMwh"), rules.cell(row, "fixedChf")));
        }
        Map<PlantType, Figure> overhead = new EnumMap<>(PlantType.class);
        Stream.of(PlantType.values())
                .forEach(type -> overhead.put(type, rules.cell(HydroTables.DEDUCTIONS, type, "overheadChfMwh")));
        return new HydroResult.MarketingStudy(items, overhead);
    }

    static Text of(Text label, Object part) {
        return Text.key("hydro.labelAndPart", label, part);
    }
}
