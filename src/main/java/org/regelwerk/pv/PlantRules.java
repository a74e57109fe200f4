package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Supposed;
import org.regelwerk.pv.LevyFacts.LeviedPlant;
import org.regelwerk.pv.LevyFacts.Outlived;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.PlantFacts.Objection;
import org.regelwerk.pv.PriceFacts.ClassPayment;
import org.regelwerk.pv.PriceFacts.FeedInPrice;
import org.regelwerk.pv.PriceFacts.FeedInValue;
import org.regelwerk.pv.TariffFacts.Tranche;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.names.TotalNames;

/**
 * What the rules say about a case under one business model. The levy is asked for apart from the plant: it needs many
 * rows, and its outcome is the same for most plants of a batch.
 */
final class PlantRules {
    private final PvCase input;
    private final BusinessModel model;
    private final Horizon horizon;
    private final Installation installation;
    private final Decisions plant;
    private final @Nullable Decisions levy;

    PlantRules(PvCase input, BusinessModel model, Horizon horizon, Context context) {
        this.input = input;
        this.model = model;
        this.horizon = horizon;
        FeedIn feedIn = input.feedInOrNone();
        installation = new Installation(
                horizon.startYear(),
                input.plant().start(),
                input.plant().capacityKwp(),
                model.use(),
                model.remuneration(),
                feedIn.valueCtKwh() != null);
        plant = decide(
                context,
                installation,
                new PlantFacts.Start(horizon.startYear()),
                new PriceFacts.FeedInTerms(
                        feedIn.valueCtKwh(),
                        feedIn.supportYears(),
                        feedIn.marketValueCtKwh(),
                        feedIn.extraRevenueCtKwh(),
                        feedIn.marketingCostCtKwh()));
        levy = model.hasConsumer() ? decide(context, levied()) : null;
    }

    /** The case ready for the accounts, or empty if it gives no value and the tables have none for it. */
    Optional<Scenario> scenario() {
        return support()
                .map(support -> Scenarios.of(
                        input,
                        model,
                        horizon,
                        support,
                        levy == null
                                ? LevySchedule.none(horizon)
                                : LevySchedule.of(levy, input.consumptionOrNone(), horizon)));
    }

    /** The size classes that the plant reaches, be they too small for it. */
    List<Tranche> tranches() {
        return plant.facts(Tranche.class, any -> true);
    }

    List<Objection> objections() {
        return plant.facts(Objection.class, any -> true);
    }

    /** The first year in which the case forecasts a levy that no longer exists. */
    OptionalInt forecastOutlivedIn() {
        return levy == null
                ? OptionalInt.empty()
                : levy.facts(Outlived.class, any -> true).stream()
                        .mapToInt(Outlived::year)
                        .min();
    }

    /** A column that tests one of the three choices sees those of this model, which the comparison varies. */
    private Decisions decide(Context context, Object... facts) {
        List<Object> all = new ArrayList<>(List.of(facts));
        all.add(new Supposed(Input.of("use", model.use())));
        all.add(new Supposed(Input.of("remuneration", model.remuneration())));
        all.add(new Supposed(Input.of("financing", model.financing())));
        return context.decide(input.plant().startField(), all);
    }

    private LeviedPlant levied() {
        LevyFacts.Size size = model.use() == Use.SELF_SUPPLY
                ? plant.one(PvTables.LEVY_SIZES, installation).size()
                : null;
        Double forecast = input.consumptionOrNone().levyCtKwh();
        return new LeviedPlant(
                input.lawOrDefault(),
                model.use(),
                size,
                horizon.startYear(),
                horizon.years(),
                forecast != null && forecast > 0);
    }

    private Optional<Scenario.Support> support() {
        int years = plant.fact(PriceFacts.SupportPeriod.class).years();
        if (years == 0) {
            return Optional.of(Scenario.Support.NONE);
        }
        if (!installation.valueGiven()) {
            requireOnePaymentEach(tranches());
            // The value only tests that there is a supplement, which would leave its rule out of the trace.
            plant.facts(TariffFacts.FullFeedInBonus.class, any -> true);
            if (plant.facts(FeedInValue.class, any -> true).isEmpty()
                    && tranches().stream()
                            .allMatch(tranche -> tranche.upToKwp().compareTo(installation.capacityKwp()) < 0)) {
                return Optional.empty();
            }
        }
        Figure value = plant.fact(FeedInValue.class).ctKwh();
        FeedInPrice price = plant.fact(FeedInPrice.class);
        return Optional.of(new Scenario.Support(
                years,
                value,
                plant.decided(price, price.ctKwh(), TotalNames.SUPPORTED_PRICE.label(), Unit.CT_KWH)
                        .inexact()));
    }

    /** A class that is paid twice, or not at all, would go into the mean unnoticed. */
    private void requireOnePaymentEach(List<Tranche> tranches) {
        if (tranches.stream()
                        .map(tranche -> tranche.sizeClass().getClass())
                        .distinct()
                        .count()
                > 1) {
            throw Refusal.of(
                    PvTables.PUBLISHED_TARIFFS.place(),
                    Text.key("pv.sheetSheetBoth", PvTables.STATUTORY_VALUES.name()));
        }
        for (Tranche tranche : tranches) {
            plant.fact(PriceFacts.ListedValue.class, value -> value.tranche().equals(tranche));
            plant.fact(PriceFacts.DegressedValue.class, value -> value.tranche().equals(tranche));
            plant.fact(PriceFacts.NetValue.class, value -> value.tranche().equals(tranche));
            plant.fact(ClassPayment.class, payment -> payment.value().tranche().equals(tranche));
        }
    }
}
