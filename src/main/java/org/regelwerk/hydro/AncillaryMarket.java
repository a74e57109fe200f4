package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.Activations;
import org.regelwerk.hydro.files.TenderResults;
import org.regelwerk.hydro.market.Procured;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;

/** A site's share of the national payments for control power, less what holding that power costs it. */
final class AncillaryMarket {
    private static final Text TOTAL = Text.key("hydro.ancillaryServices");
    private static final Text POWER = Text.key("hydro.powerHeld");
    private static final Text HOLDING = Text.key("hydro.paymentHolding");
    private static final Text CALLS = Text.key("hydro.marginCalls");
    private static final Text COST = Text.key("hydro.opportunityCost");
    private static final Text NET = Text.key("hydro.netRevenue");

    /** More control power than this is never called in Switzerland. It only raises a warning. */
    private static final double MOST_NATIONAL_MW = 2000;

    private final Setting setting;
    private final Station plant;
    private final DayAhead dayAhead;
    private final Map<AncillaryProduct, HydroResult.Ancillary> products = new EnumMap<>(AncillaryProduct.class);

    /** What the case gives for a product: national totals, or with a real schedule the plant's own amounts. */
    private record Amounts(Figure capacityMw, Figure paymentEur, Figure marginEur) {}

    AncillaryMarket(Setting setting, Station plant, DayAhead dayAhead) {
        this.setting = setting;
        this.plant = plant;
        this.dayAhead = dayAhead;
        Problems problems = new Problems();
        Map<AncillaryProduct, MarketInputs.Ancillary> given =
                requireNonNullElse(setting.input().ancillary(), Map.of());
        new TreeMap<>(given)
                .forEach((product, entry) -> problems.attempt(() -> amounts(product, entry))
                        .ifPresent(amounts -> products.put(product, value(product, amounts))));
        problems.refuseIfAny();
    }

    @Nullable
    Map<AncillaryProduct, HydroResult.Ancillary> products() {
        return products.isEmpty() ? null : Collections.unmodifiableMap(products);
    }

    Figure total() {
        return products.isEmpty()
                ? Setting.notGiven(TOTAL)
                : counted(any -> true, HydroResult.Ancillary::netEur).named(TOTAL, Unit.EUR);
    }

    /** The opportunity costs of the products that count, each held alone. */
    @Nullable
    Figure costsAlone() {
        return products.isEmpty()
                ? null
                : counted(any -> true, HydroResult.Ancillary::opportunityCostEur)
                        .named(Text.key("hydro.opportunityCostsEach"), Unit.EUR);
    }

    /** The loss with all products that count held at once. */
    @Nullable
    Figure costTogether() {
        if (products.isEmpty() || !setting.isSimulated()) {
            return null;
        }
        return dayAhead.loss(
                counted(AncillaryProduct::holdsTurbine, HydroResult.Ancillary::capacityMw),
                counted(AncillaryProduct::holdsPump, HydroResult.Ancillary::capacityMw),
                Text.key("hydro.opportunityCostAll"));
    }

    private Figure counted(Predicate<AncillaryProduct> which, Function<HydroResult.Ancillary, Figure> figure) {
        return Figures.sum(products.entrySet().stream()
                .filter(entry -> entry.getValue().counted() && which.test(entry.getKey()))
                .map(entry -> figure.apply(entry.getValue()))
                .toList());
    }

    private HydroResult.Ancillary value(AncillaryProduct product, Amounts amounts) {
        HydroRules rules = setting.rules();
        boolean offered = !setting.isSimulated() || rules.markets(plant.type()).offers(product);
        Figure key = Figure.ONE;
        Figure paid = Figure.ONE;
        if (setting.isSimulated()) {
            Text label = Text.key("hydro.plantKey");
            key = offered
                    ? rules.cell(HydroTables.FLEET, plant.type(), "ancillaryPct")
                            .times(plant.turbineMw())
                            .dividedBy(rules.cell(HydroTables.FLEET, plant.type(), "fleetMw"))
                            .named(label, Unit.PERCENT)
                            .percent()
                    : rules.noPart(plant.type(), label, Unit.PERCENT);
            paid = key.times(rules.cell(HydroTables.ANCILLARY, "domesticPct").percent());
        }
        Figure power = key.times(amounts.capacityMw()).named(POWER.with(product), Unit.MW);
        Figure holding = paid.times(amounts.paymentEur()).named(HOLDING.with(product), Unit.EUR);
        Figure calls = paid.times(amounts.marginEur()).named(CALLS.with(product), Unit.EUR);
        Figure held = setting.isSimulated() ? power : Figure.ZERO;
        Figure cost = dayAhead.loss(
                product.holdsTurbine() ? held : Figure.ZERO,
                product.holdsPump() ? held : Figure.ZERO,
                COST.with(product));
        Figure net = holding.plus(calls).minus(cost).named(NET.with(product), Unit.EUR);
        return new HydroResult.Ancillary(
                offered, net.signum() > 0 || !setting.isSimulated(), power, holding, calls, cost, net);
    }

    private Amounts amounts(AncillaryProduct product, MarketInputs.Ancillary given) {
        String path = "ancillary." + product.name() + ".";
        Figure margin = Figures.inputOrZero(path + "activationMarginEur", given.activationMarginEur());
        SwissYear year = setting.prices().year();
        if (given.activations() != null) {
            String field = path + "activations";
            Activations calls = Activations.read(
                    setting.context(),
                    field,
                    given.activations(),
                    year,
                    setting.chfPerEur().stream().toList());
            calls.holdAgainst(
                    setting.isSimulated()
                            ? MOST_NATIONAL_MW
                            : plant.turbineMw().plus(plant.pumpMw()).doubleValue(),
                    setting.prices());
            double above = calls.marginEur(setting.prices());
            Figure sum = Figure.computed(
                    above,
                    CALLS.with(product),
                    Unit.EUR,
                    Text.key("hydro.energyControlPrice", given.activations().path()));
            margin = product.holdsTurbine() ? sum : sum.negate();
        }
        if (given.tenders() == null) {
            return new Amounts(
                    Figures.inputOrZero(path + "capacityMw", given.capacityMw()),
                    Figures.inputOrZero(path + "capacityPaymentEur", given.capacityPaymentEur()),
                    margin);
        }
        List<SeriesFile<TenderResults>> read = given.tenders().stream()
                .map(file -> TenderResults.read(setting.context(), path + "tenders", file))
                .toList();
        Procured national = Procured.of(read, Code.of(product), year, setting.chfPerEur(), path + "tenders");
        for (SeriesFile<TenderResults> file : read) {
            file.doubt(national.powerMw(), MarketInputs.Ancillary.class, "capacityMw");
            file.doubt(national.paymentEur(), MarketInputs.Ancillary.class, "capacityPaymentEur");
        }
        return new Amounts(national.powerMw(), national.paymentEur(), margin);
    }
}
