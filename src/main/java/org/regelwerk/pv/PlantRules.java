package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.pv.LevyFacts.LeviedPlant;
import org.regelwerk.pv.LevyFacts.Outlived;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.PlantFacts.Objection;
import org.regelwerk.pv.PlantFacts.Term;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.names.TotalNames;

/** What the rules say about a case under one business model. */
final class PlantRules {
    static final String BLAMED = "plant.startYear";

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
        installation = new Installation(
                horizon.startYear(),
                input.plant().start(),
                input.plant().capacityKwp(),
                model.use(),
                model.remuneration(),
                input.feedInOrNone().valueCtKwh() != null);
        plant = context.decide(BLAMED, List.of(installation));
        levy = model.hasConsumer() ? context.decide(BLAMED, List.of(levied())) : null;
    }

    /** The case ready for the kernels, or empty if it gives no value and the tables have none for it. */
    Optional<Scenario> scenario(Term term) {
        Figure capacity = Figure.input("plant.capacityKwp", input.plant().capacityKwp());
        return support(term, capacity)
                .map(support -> Scenarios.of(
                        input,
                        model,
                        horizon,
                        support,
                        levy == null
                                ? LevySchedule.none(horizon)
                                : LevySchedule.of(levy, input.consumptionOrNone(), horizon)));
    }

    /** Whether the tables have size classes for the month, be they too small for the plant. */
    boolean knowsTheMonth() {
        return !plant.facts(TariffFacts.Tranche.class, any -> true).isEmpty();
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

    private Optional<Scenario.Support> support(Term term, Figure capacity) {
        FeedIn feedIn = input.feedInOrNone();
        int years = requireNonNullElse(feedIn.supportYears(), term.supportYears());
        if (!model.isSupported() || years == 0) {
            return Optional.of(Scenario.Support.NONE);
        }
        Optional<Figure> value = feedIn.valueCtKwh() == null
                ? BlendedValue.of(plant, capacity)
                : Optional.of(Figure.input("feedIn.valueCtKwh", feedIn.valueCtKwh()));
        return value.map(TotalNames.VALUE::of).map(named -> new Scenario.Support(years, named, paid(named)));
    }

    private Figure paid(Figure value) {
        FeedIn terms = input.feedInOrNone();
        Figure paid = switch (model.remuneration()) {
            case FIXED_TARIFF, NONE -> value.inexact();
            case MARKET_PREMIUM ->
                marketed(
                        value.inexact().max(Scenarios.given("feedIn.marketValueCtKwh", terms.marketValueCtKwh())),
                        terms);
            case FALLBACK ->
                marketed(
                        value.times(plant.cell(plant.one(PvTables.FALLBACK, installation), "sharePct")
                                        .percent())
                                .inexact(),
                        terms);
        };
        return TotalNames.SUPPORTED_PRICE.of(paid);
    }

    private static Figure marketed(Figure price, FeedIn terms) {
        return price.plus(Scenarios.given("feedIn.extraRevenueCtKwh", terms.extraRevenueCtKwh()))
                .minus(Scenarios.given("feedIn.marketingCostCtKwh", terms.marketingCostCtKwh()));
    }
}
