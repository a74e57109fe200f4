package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

/** A site's share of the national control power, and of the payments for it. */
record AncillaryOffers(Setting setting, Station plant) {
    static final Text TOTAL = Text.key("hydro.ancillaryServices");
    private static final Text POWER = Text.key("hydro.powerHeld");
    private static final Text HOLDING = Text.key("hydro.paymentHolding");
    private static final Text CALLS = Text.key("hydro.marginCalls");

    /** More control power than this is never called in Switzerland. It only raises a warning. */
    private static final double MOST_NATIONAL_MW = 2000;

    /** What the case gives for a product: national totals, or with a real schedule the plant's own amounts. */
    private record Amounts(Figure capacityMw, Figure paymentEur, Figure marginEur) {}

    /** The site's part in a product, which is zero unless its type offers it. */
    record Offer(boolean offered, Figure powerMw, Figure holdingEur, Figure callsEur) {}

    /** One for each product that the case gives. */
    Map<AncillaryProduct, Offer> all() {
        Problems problems = new Problems();
        Map<AncillaryProduct, MarketInputs.Ancillary> given =
                requireNonNullElse(setting.input().ancillary(), Map.of());
        Map<AncillaryProduct, Offer> offers = new EnumMap<>(AncillaryProduct.class);
        new TreeMap<>(given)
                .forEach((product, entry) -> problems.attempt(() -> amounts(product, entry))
                        .ifPresent(amounts -> offers.put(product, offer(product, amounts))));
        problems.refuseIfAny();
        return offers;
    }

    private Offer offer(AncillaryProduct product, Amounts amounts) {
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
        return new Offer(offered, power, holding, calls);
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
