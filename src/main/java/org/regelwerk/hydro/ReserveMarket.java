package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.MarketFacts.PlantKind;
import org.regelwerk.hydro.MarketFacts.ReserveOffer;
import org.regelwerk.hydro.MethodFacts.WaterYear;
import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.input.series.Steps;

/** A site's part in the hydropower reserve. */
final class ReserveMarket {
    static final Text REVENUE = Text.key("hydro.hydropowerReserve");
    private static final Text ENERGY = Text.key("hydro.energyHeldReserve");

    private final Setting setting;
    private final Station plant;
    private final MarketInputs.@Nullable Reserve given;
    private final List<Exclusion.Reason> reasons;
    private final Figure energy;

    ReserveMarket(Setting setting, Site site) {
        this.setting = setting;
        this.plant = site.whole();
        this.given = setting.input().reserve();
        if (given == null) {
            reasons = List.of();
            energy = Figure.ZERO;
            return;
        }
        HydroRules rules = setting.rules();
        Figure offered = given.energyGwh() != null
                ? Figure.input("reserve.energyGwh", given.energyGwh())
                : rules.cell(HydroTables.RESERVE, "nationalGwh")
                        .times(rules.cell(HydroTables.FLEET, plant.type(), "reservePct")
                                .percent())
                        .times(plant.turbineMw())
                        .dividedBy(rules.cell(HydroTables.FLEET, plant.type(), "fleetMw"));
        if (rules.markets(plant.type()).reserve() && (plant.storageGwh().signum() == 0 || offered.signum() == 0)) {
            throw Refusal.of("reserve", Text.key("hydro.reserveNeedsEnergy", site.path()));
        }
        ReserveOffer offer = new ReserveOffer(
                plant.type(),
                ratio(plant.turbineMw(), offered),
                ratio(offered.times(Figure.HUNDRED), plant.storageGwh()));
        Decisions decisions = setting.context()
                .decide(
                        "waterYear",
                        List.of(new WaterYear(rules.year()), new PlantKind(rules.year(), plant.type()), offer));
        reasons = Exclusion.reasons(decisions);
        if (reasons.isEmpty()) {
            rules.answer(HydroTables.RESERVE);
            rules.answer(HydroTables.RESERVE_ROOM);
            energy = offered.named(ENERGY, Unit.GWH);
        } else {
            energy = decisions.decided(
                    decisions.facts(Exclusion.class, any -> true).get(0), BigDecimal.ZERO, ENERGY, Unit.GWH, offered);
        }
    }

    private static BigDecimal ratio(Figure part, Figure whole) {
        return whole.signum() == 0 ? BigDecimal.ZERO : part.dividedBy(whole).value();
    }

    Figure energy() {
        return energy;
    }

    /** The corridor with its floor raised on the days on which the case holds the reserve. */
    Corridor heldIn(Corridor corridor) {
        if (given == null || given.holdFrom() == null || given.holdUntil() == null || !setting.isSimulated()) {
            return corridor;
        }
        if (!reasons.isEmpty()) {
            throw cannotBeHeld(Exclusion.inWords(reasons));
        }
        Figure held = energy.dividedBy(plant.storageGwh());
        if ((float) held.doubleValue() > (float) (corridor.highest() - corridor.lowest())) {
            throw cannotBeHeld(Text.key("hydro.gWhDoNot", energy));
        }
        Steps prices = setting.prices();
        return corridor.holding(
                held.doubleValue(),
                prices.dayStart(prices.year().dayOf(given.holdFrom())),
                prices.dayStart(prices.year().dayOf(given.holdUntil()) + 1));
    }

    private static Refusal cannotBeHeld(Text why) {
        return Refusal.of("reserve", Text.key("hydro.reserveCannotHeld", why));
    }

    /** All of the price but its margin makes up for lost revenue, so it counts only where the dispatch does lose that. */
    Figure revenue(DayAhead dayAhead) {
        if (given == null) {
            return Setting.notGiven(REVENUE);
        }
        Figure whole =
                energy.times(Station.MWH_PER_GWH).times(Figure.input("reserve.priceEurMwh", given.priceEurMwh()));
        return (dayAhead.bearsReserve()
                        ? whole
                        : whole.times(setting.rules()
                                .cell(HydroTables.RESERVE, "marginPct")
                                .percent()))
                .named(REVENUE, Unit.EUR);
    }

    HydroResult.@Nullable Reserve result(DayAhead dayAhead) {
        if (given == null) {
            return null;
        }

        Figure loss = setting.context().wants("reserve.lossEur") ? dayAhead.reserveLoss(energy) : null;
        return new HydroResult.Reserve(reasons.isEmpty(), reasons, energy, revenue(dayAhead), loss);
    }
}
