package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.hydro.OrdinanceFacts.Amount;
import org.regelwerk.hydro.OrdinanceFacts.Interval;
import org.regelwerk.hydro.OrdinanceFacts.Item;

/** A hydro plant's rate from its costs, and the settlement of one year, under annex 6.1 of the EnFV. */
public final class SlidingCalculator extends DescribedCalculator<SlidingInput, SlidingResult> {

    private static final Map<Interval, List<String>> NEEDED = Map.of(
            Interval.YEARLY, List.of("netProductionGwh", "revenueChf", "winterSharePct"),
            Interval.MONTHLY, List.of("monthlyProductionGwh", "referencePricesRpKwh"));
    private static final Map<Interval, List<String>> OPTIONAL = Map.of(
            Interval.YEARLY,
            List.of("revenueBeforeChf", "addedStorageGwh"),
            Interval.MONTHLY,
            List.of("productionBeforeGwh"));

    public SlidingCalculator() {
        super("sliding-premium", Text.key("hydro.slidingPremiumTitle"), Country.SWITZERLAND, SlidingInput.class);
    }

    @Override
    public Topic topic() {
        return HydroTables.TOPIC;
    }

    @Override
    public SlidingResult determine(SlidingInput input, Context context) {
        SlidingInput.SettledPlant plant = input.plant();
        var year = new OrdinanceRows.PremiumYear(input.year(), input.project(), plant.type());
        List<Record> facts = new ArrayList<>(List.of(
                year,
                new PremiumFacts.PremiumClaim(input.year() - 1, input.project(), plant.type(), plant.capacityMw()),
                new OrdinanceFacts.Stored(plant.storageHours())));
        Decisions terms = context.decide("year", List.copyOf(facts));
        terms.one(OrdinanceTables.SETTLEMENT, year);
        Interval interval = terms.fact(OrdinanceFacts.Settled.class).interval();
        check(input, interval, context);
        facts.add(interval == Interval.YEARLY ? year(input) : months(input));
        facts.addAll(rate(input));
        facts.addAll(input.answers().facts(""));
        Decisions decisions = context.decide("year", facts);
        Figure additional = decisions
                .fact(Amount.class, each -> each.item() == Item.ADDITIONAL)
                .figure();
        Figure rate = decisions
                .factIfAny(SettlementFacts.Remuneration.class)
                .map(SettlementFacts.Remuneration::rateRpKwh)
                .orElse(null);
        warn(
                context,
                additional,
                input.rateRpKwh() == null
                        ? Amount.of(Item.ASKED_RATE, decisions)
                        : Figure.input("rateRpKwh", input.rateRpKwh()),
                rate);
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        return new SlidingResult(
                reasons.isEmpty(),
                reasons,
                decisions.notTested(),
                interval,
                additional,
                Amount.of(Item.REFERENCE_PRICE, decisions),
                input.costs() == null || input.waccPct() == null
                        ? Amount.of(Item.WACC, decisions)
                        : wacc(input.waccPct()).figure(),
                Amount.of(Item.CAPITAL_COST, decisions),
                Amount.of(Item.RUNNING_COST, decisions),
                Amount.of(Item.MANAGEMENT_COST, decisions),
                Amount.of(Item.ANNUAL_COST, decisions),
                rate,
                decisions.fact(SettlementFacts.Kept.class).amountChf(),
                decisions.fact(SettlementFacts.Settlement.class).paymentChf(),
                decisions.facts(OrdinanceFacts.Gap.class, any -> true).stream()
                        .sorted(Comparator.comparing(gap -> gap.stretch().month()))
                        .map(gap -> new SlidingResult.Period(
                                gap.stretch().additionalGwh().named(Choices.label(Item.ADDITIONAL), Unit.GWH),
                                gap.stretch().revenueChf().named(Text.key("hydro.addedRevenue"), Unit.CHF),
                                gap.amountChf()))
                        .toList());
    }

    /** Warns of a settlement without additional production, and of a rate that was cut. */
    static void warn(Context context, @Nullable Figure additional, @Nullable Figure asked, @Nullable Figure rate) {
        if (additional != null && additional.signum() <= 0) {
            context.warn("NO_ADDITIONAL_PRODUCTION", Text.key("hydro.noAdditionalProduction", additional));
        }
        if (asked != null && rate != null && asked.isAbove(rate)) {
            context.warn("PREMIUM_RATE_CAPPED", Text.key("hydro.rateRpKWh", asked.round(4), rate));
        }
    }

    private static void check(SlidingInput input, Interval interval, Context context) {
        Problems problems = new Problems();
        Predicate<String> given = field -> Results.at(input, field).isPresent();
        requireNonNull(NEEDED.get(interval)).stream()
                .filter(given.negate())
                .forEach(field -> problems.error(field, Text.key("hydro.settlementNeedsField", interval)));
        if ((input.rateRpKwh() == null) == (input.costs() == null)) {
            problems.error("rateRpKwh", Text.key("hydro.rateOrCosts"));
        } else if (input.costs() != null && input.costs().parts().isEmpty()) {
            problems.error("costs.parts", Text.key("hydro.partsAreEmpty"));
        }
        problems.refuseIfAny();
        Interval other = interval == Interval.YEARLY ? Interval.MONTHLY : Interval.YEARLY;
        Stream.concat(requireNonNull(NEEDED.get(other)).stream(), requireNonNull(OPTIONAL.get(other)).stream())
                .filter(given)
                .forEach(
                        field -> context.warn("UNUSED_INPUT", Text.key("hydro.settlementPassesOver", field, interval)));
        if (input.costs() == null && input.waccPct() != null) {
            context.warn("UNUSED_INPUT", Text.key("hydro.waccWithoutCosts"));
        }
    }

    private static Record year(SlidingInput input) {
        return new OrdinanceFacts.PlantYear(
                Figures.inputOrZero("netProductionGwh", input.netProductionGwh()),
                Figures.inputOrZero("revenueChf", input.revenueChf()),
                Figures.inputOrZero("revenueBeforeChf", input.revenueBeforeChf()),
                Figures.inputOrZero("addedStorageGwh", input.addedStorageGwh()),
                Figures.inputOrZero("winterSharePct", input.winterSharePct()));
    }

    private static Record months(SlidingInput input) {
        List<BigDecimal> production = requireNonNull(input.monthlyProductionGwh());
        List<BigDecimal> prices = requireNonNull(input.referencePricesRpKwh());
        List<OrdinanceFacts.SoldMonth> months = IntStream.range(0, production.size())
                .mapToObj(i -> new OrdinanceFacts.SoldMonth(
                        i + 1,
                        Figure.input("monthlyProductionGwh." + i, production.get(i)),
                        Figure.input("referencePricesRpKwh." + i, prices.get(i))))
                .toList();
        return new OrdinanceFacts.PlantMonths(
                months,
                Figures.sum(months.stream()
                        .map(OrdinanceFacts.SoldMonth::productionGwh)
                        .toList()),
                Figures.inputOrZero("productionBeforeGwh", input.productionBeforeGwh()));
    }

    /** The rate that the case asks for, or else its costs. */
    private static List<Record> rate(SlidingInput input) {
        SlidingInput.Costs costs = input.costs();
        if (costs == null) {
            return List.of(new Amount(Item.ASKED_RATE, Figures.inputOrZero("rateRpKwh", input.rateRpKwh())));
        }
        Record annual = new OrdinanceFacts.AnnualCosts(
                IntStream.range(0, costs.parts().size())
                        .mapToObj(i -> new OrdinanceFacts.BuiltPart(
                                i,
                                costs.parts().get(i).part(),
                                Figure.input(
                                        "costs.parts." + i + ".investmentChf",
                                        costs.parts().get(i).investmentChf())))
                        .toList(),
                input.waccPct() != null,
                Figures.inputOrZero("costs.operatingChf", costs.operatingChf()),
                Figures.inputOrZero("costs.leviesChf", costs.leviesChf()),
                Figures.inputOrZero("costs.managementRpKwh", costs.managementRpKwh()),
                Figures.inputOrZero("costs.taxChf", costs.taxChf()),
                Figures.inputOrZero("costs.pumpingChf", costs.pumpingChf()));
        return input.waccPct() == null ? List.of(annual) : List.of(annual, wacc(input.waccPct()));
    }

    private static Amount wacc(BigDecimal given) {
        return new Amount(Item.WACC, Figure.input("waccPct", given));
    }

    @Override
    public Report report(SlidingInput input, SlidingResult results) {
        return new SlidingReport(input.year(), results).report();
    }

    @Override
    public List<String> headline(SlidingInput input, SlidingResult results) {
        return List.of("paymentChf", "eligible", "settlement", "rateRpKwh", "additionalProductionGwh");
    }
}
