package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.facts.Day;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Supposed;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.support.AwardFacts.Appraisal;
import org.regelwerk.support.AwardFacts.Contribution;
import org.regelwerk.support.AwardFacts.EligibleCost;
import org.regelwerk.support.AwardFacts.GrantedRate;
import org.regelwerk.support.AwardFacts.Limit;
import org.regelwerk.support.AwardFacts.Maximum;
import org.regelwerk.support.AwardFacts.NonAmortisable;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ContributionFacts.WinterBenefit;
import org.regelwerk.support.ContributionResult.Bound;

/** One determination of an investment contribution: the rules give the terms of the valuation, and then decide on it. */
final class Award {

    private final ContributionInput input;
    private final Context context;
    private final Application application;
    private final Proposal proposal;
    private final Figure investment;
    private final List<Record> facts = new ArrayList<>();

    /** The tax and the debt share are asked by a hydro application, and hold for every technology. */
    private final Application asHydro;

    private final Decisions parameters;
    private final Decisions terms;

    Award(ContributionInput input, Context context) {
        this.input = input;
        this.context = context;
        ContributionInput.ProjectPlant plant = input.plant();
        boolean hydro = input.particulars().isHydro();
        boolean valued = input.annual() != null;
        application = new Application(input.year(), input.project(), hydro ? plant.type() : null, plant.capacityMw());
        asHydro = hydro
                ? application
                : new Application(input.year(), input.project(), PlantType.RUN_OF_RIVER, plant.capacityMw());
        proposal = Proposal.of(input.particulars().technologyOrHydro(), application);
        investment = Figure.input("investmentChf", input.investmentChf());
        parameters = decide(List.of(asHydro));
        if (!parameters.has(ProjectTables.PERIOD) && !input.particulars().equals(Particulars.NONE)) {
            // Refuses, since such a rulebook would pass over these fields in silence.
            parameters.one(ProjectTables.PERIOD, proposal);
        }
        facts.add(hydro ? application : proposal);
        facts.add(new AwardFacts.Outlay(application, investment, valued));
        facts.add(new WinterBenefit(
                Boolean.TRUE.equals(input.storageExpansion()),
                requireNonNullElse(input.addedWinterGwh(), BigDecimal.ZERO),
                requireNonNullElse(input.addedOutputGwh(), BigDecimal.ZERO)));
        facts.add(new CostOfCapital.Wanted(valued && input.waccPct() == null, valued && input.costOfDebtPct() == null));
        if (input.pumpCyclingSharePct() != null) {
            facts.add(new AwardFacts.PumpCycling(
                    application, Figure.input("pumpCyclingSharePct", input.pumpCyclingSharePct())));
        }
        if (input.fundsAvailableChf() != null) {
            facts.add(new AwardFacts.Funds(application, Figure.input("fundsAvailableChf", input.fundsAvailableChf())));
        }
        terms = decide(facts);
    }

    /** @param amounts null for a project that is not valued */
    ContributionResult determine(@Nullable YearlyAmounts amounts) {
        ProjectValue value = amounts == null
                ? null
                : ProjectValue.of(
                        input,
                        amounts,
                        proposal,
                        terms,
                        parameter(SupportTables.TAX, "taxPct"),
                        parameter(SupportTables.DEBT, "debtPct"));
        if (value != null) {
            facts.add(new Appraisal(application, investment, value.statutoryNpv()));
        }
        Decisions award = value == null ? terms : decide(facts);
        if (input.particulars().isHydro()) {
            warnOfInput(award);
        }
        List<Exclusion.Reason> reasons = Exclusion.reasons(award);
        Contribution contribution = award.fact(Contribution.class);
        Figure paid = contribution.amountChf();
        Map<Bound, Figure> limits = new EnumMap<>(Bound.class);
        award.facts(Limit.class, any -> true)
                .forEach(limit -> limits.merge(limit.bound(), limit.amountChf(), Figure::min));
        Optional<ProjectValue> valued = Optional.ofNullable(value);
        return new ContributionResult(
                contribution.binding() != null,
                reasons,
                paid,
                award.factIfAny(Maximum.class).map(Maximum::amountChf).orElse(null),
                contribution.binding(),
                limits,
                award.fact(EligibleCost.class).amountChf(),
                cap(award),
                award.factIfAny(GrantedRate.class).map(GrantedRate::ratePct).orElse(null),
                valued.map(ProjectValue::wacc).orElse(null),
                valued.map(ProjectValue::costOfDebt).orElse(null),
                valued.map(ProjectValue::npv).orElse(null),
                valued.map(any -> award.fact(NonAmortisable.class).amountChf()).orElse(null),
                valued.filter(any -> context.wants("irrPct"))
                        .map(each -> each.irr(Text.key("support.irrWithoutContribution"), investment.negate(), context))
                        .orElse(null),
                valued.filter(any -> context.wants("irrWithContributionPct"))
                        .map(each -> each.irr(Text.key("support.irrContribution"), paid.minus(investment), context))
                        .orElse(null),
                investment,
                valued.map(ProjectValue::cashFlows).orElse(List.of()),
                valued.filter(any -> award.has(ProjectTables.OPERATING))
                        .map(ProjectValue::statutoryNpv)
                        .orElse(null),
                value != null && context.wants("uncoveredCostTest") ? bothAmounts(award, paid, limits) : null,
                award.notTested(),
                amounts == null ? null : amounts.dispatchedYears());
    }

    /** What the office's choice of testing the uncovered cost changes, if it has one and that changes the amount. */
    private ContributionResult.@Nullable BothAmounts bothAmounts(
            Decisions award, Figure paid, Map<Bound, Figure> limits) {
        if (award.factIfAny(AwardFacts.Discretion.class).isEmpty()) {
            return null;
        }
        boolean tested = limits.containsKey(Bound.NON_AMORTISABLE_COST);
        List<Record> otherwise = new ArrayList<>(facts);
        otherwise.add(new Supposed(Input.of("uncoveredCostTest", !tested)));
        Figure other = decide(otherwise).fact(Contribution.class).amountChf();
        return other.value().compareTo(paid.value()) == 0
                ? null
                : new ContributionResult.BothAmounts(
                        (tested ? paid : other).named(Text.key("support.ifUncoveredCostLimits"), Unit.CHF),
                        (tested ? other : paid).named(Text.key("support.ifUncoveredCostDoesNotLimit"), Unit.CHF));
    }

    private @Nullable Figure cap(Decisions award) {
        List<? extends Record> rows = input.particulars().isHydro()
                ? award.all(SupportTables.CAPS, application)
                : List.of(award.one(
                        ProjectTables.TECHNOLOGIES, proposal.questions().get(0)));
        return rows.isEmpty()
                ? null
                : award.cell(rows.get(0), "capPct").named(Text.key("support.capAct"), Unit.PERCENT);
    }

    private Decisions decide(List<Record> given) {
        return context.decide(input.date() == null ? "year" : "date", List.copyOf(given));
    }

    private void warnOfInput(Decisions award) {
        award.all(SupportTables.LEAST_POWER, application);
        award.factIfAny(Day.class)
                .ifPresent(day -> context.warn("DAY_TAKEN", Text.key("support.dayTaken", input.year(), day.date())));
        boolean deducted = award.one(SupportTables.REGIMES, application).cyclingDeducted();
        boolean given = input.pumpCyclingSharePct() != null;
        if (deducted && !given && application.type() == PlantType.PUMPED_STORAGE) {
            context.warn("NO_CYCLING_SHARE", Text.key("support.noPumpCyclingSharePctGiven"));
        } else if (!deducted && given) {
            context.warn("UNUSED_INPUT", Text.key("support.rulesDoNot", input.year()));
        }
        boolean claimed = Boolean.TRUE.equals(input.storageExpansion()) || input.addedWinterGwh() != null;
        if (claimed && award.all(SupportTables.WINTER_RATES, application).isEmpty()) {
            context.warn("UNUSED_INPUT", Text.key("support.rulesNoHigher", input.year()));
        }
    }

    private Figure parameter(Table<Application, ?> table, String column) {
        return parameters.cell(parameters.one(table, asHydro), column);
    }
}
