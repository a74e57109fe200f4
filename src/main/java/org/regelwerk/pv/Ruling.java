package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.pv.LevyFacts.LeviedPlant;
import org.regelwerk.pv.LevyFacts.Outlived;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.PlantFacts.Objection;
import org.regelwerk.pv.PlantFacts.Term;

/**
 * What the rules say about a case under one business model. No fact holds a value that varies freely, so that most
 * plants of a batch share their outcomes, which are remembered.
 */
final class Ruling {
    static final String BLAMED = "plant.startYear";

    private final PvCase input;
    private final Model model;
    private final Horizon horizon;
    private final Installation installation;
    private final Decisions plant;
    private final @Nullable Decisions levy;

    Ruling(PvCase input, Model model, Horizon horizon, BigDecimal roundedKwp, Context context) {
        this.input = input;
        this.model = model;
        this.horizon = horizon;
        installation = new Installation(
                horizon.startYear(),
                input.plant().start(),
                roundedKwp,
                model.use(),
                model.remuneration(),
                input.feedInOrNone().valueCtKwh() != null);
        plant = context.decide(BLAMED, List.of(installation));
        levy = model.hasConsumer() ? context.decide(BLAMED, List.of(levied())) : null;
    }

    /** The lowest limit in the tables that the capacity does not exceed, or the capacity itself if it exceeds all. */
    static BigDecimal roundedUp(BigDecimal capacityKwp, Decisions any) {
        BigDecimal lowest = null;
        for (Map.Entry<Table<?, ?>, String> column : PvTables.CAPACITY_LIMITS) {
            for (TableRow row : any.rows(column.getKey())) {
                if (row.values().get(column.getValue()) instanceof BigDecimal limit
                        && limit.compareTo(capacityKwp) >= 0
                        && (lowest == null || limit.compareTo(lowest) < 0)) {
                    lowest = limit;
                }
            }
        }
        return requireNonNullElse(lowest, capacityKwp);
    }

    /** The case ready for the kernels, or empty if it gives no value and the tables have none for it. */
    Optional<Scenario> scenario(Term term) {
        Figure capacity = Figure.input("plant.capacityKwp", input.plant().capacityKwp());
        return support(term, capacity)
                .map(support -> new Scenario(
                        input,
                        model,
                        horizon,
                        capacity.inexact(),
                        support,
                        levy == null
                                ? LevySchedule.none(horizon)
                                : LevySchedule.of(levy, input.consumptionOrNone(), horizon),
                        Variation.NONE));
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
        return value.map(Measures.VALUE::of).map(named -> new Scenario.Support(years, named, paid(named)));
    }

    private Figure paid(Figure value) {
        return model.remuneration() == Remuneration.FALLBACK
                ? value.times(plant.cell(plant.one(PvTables.FALLBACK, installation), "sharePct")
                        .percent())
                : value;
    }
}
