package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.IncomeTax;
import org.regelwerk.finance.Irr;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ContributionFacts.Rate;
import org.regelwerk.support.ContributionFacts.Regime;
import org.regelwerk.support.ContributionFacts.WinterBenefit;
import org.regelwerk.support.ContributionFacts.WinterRateEarned;
import org.regelwerk.support.ContributionResult.Bound;

/** One determination of an investment contribution. */
final class Contribution {
    private static final Text CONTRIBUTION = Text.of("Investment contribution", "Investitionsbeitrag");
    private static final Text MAXIMUM = Text.of("Most that the act allows", "Gesetzlicher Höchstbetrag");
    private static final Text RATE = Text.of("Rate in the ordinance", "Ansatz der Verordnung");

    private final ContributionInput input;
    private final Context context;
    private final Application application;
    private final Decisions decisions;
    private final Figure investment;
    private final Figure capacity;

    Contribution(ContributionInput input, Context context) {
        this.input = input;
        this.context = context;
        investment = Figure.input("investmentChf", input.investmentChf());
        capacity = Figure.input("plant.capacityMw", input.plant().capacityMw());
        application = new Application(
                input.year(),
                input.project(),
                input.plant().type(),
                input.plant().capacityMw());
        WinterBenefit benefit = new WinterBenefit(
                Boolean.TRUE.equals(input.storageExpansion()),
                requireNonNullElse(input.addedWinterGwh(), BigDecimal.ZERO),
                requireNonNullElse(input.addedOutputGwh(), BigDecimal.ZERO));
        CostOfCapital.Wanted rates = new CostOfCapital.Wanted(input.waccPct() == null, input.costOfDebtPct() == null);
        decisions = context.decide("year", List.of(application, benefit, rates));
    }

    ContributionResult determine(YearlyAmounts amounts) {
        Figure wacc = CostOfCapital.wacc(input.waccPct(), decisions);
        Figure costOfDebt = CostOfCapital.costOfDebt(input.costOfDebtPct(), decisions);
        List<ContributionResult.CashFlow> cashFlows = new ProjectFlows(input, investment, amounts)
                .yearly(
                        new IncomeTax(cell(SupportTables.TAX, "taxPct")),
                        cell(SupportTables.DEBT, "debtPct").percent().times(costOfDebt.percent()));
        List<Figure> flows =
                cashFlows.stream().map(ContributionResult.CashFlow::flowChf).toList();
        Figure npv = Discounting.npv(wacc, Discounting.startingWith(investment.negate(), flows))
                .named(Text.of("Net present value", "Nettobarwert"), Unit.CHF);
        Figure nonAmortisable = npv.negate()
                .max(Figure.ZERO)
                .named(Text.of("Non-amortisable cost", "Nicht amortisierbare Mehrkosten"), Unit.CHF);

        Regime regime = decisions.one(SupportTables.REGIMES, application);
        Figure cost = eligibleCost(regime);
        Figure cap = cell(SupportTables.CAPS, "capPct")
                .named(Text.of("Cap in the act", "Höchstsatz des Gesetzes"), Unit.PERCENT);
        Figure rate = rate();
        Map<Bound, Figure> limits = new EnumMap<>(Bound.class);
        if (regime.limited()) {
            limits.put(Bound.NON_AMORTISABLE_COST, nonAmortisable);
        }
        limits.put(
                Bound.CAP,
                cap.percent().times(cost).named(Text.of("Cost at the cap", "Kosten zum Höchstsatz"), Unit.CHF));
        Figure maximum = Figures.min(List.copyOf(limits.values())).named(MAXIMUM, Unit.CHF);
        limits.put(
                Bound.RATE,
                rate.percent().times(cost).named(Text.of("Cost at the rate", "Kosten zum Ansatz"), Unit.CHF));
        if (input.fundsAvailableChf() != null) {
            limits.put(Bound.FUNDS, Figure.input("fundsAvailableChf", input.fundsAvailableChf()));
        }
        Bound binding = Collections.min(
                        limits.entrySet(),
                        Comparator.comparing(limit -> limit.getValue().value()))
                .getKey();
        Figure contribution = Figures.min(List.copyOf(limits.values())).named(CONTRIBUTION, Unit.CHF);

        decisions.one(SupportTables.LEAST_POWER, application);
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        if (!reasons.isEmpty()) {
            maximum = Exclusion.nothing(decisions, MAXIMUM, Unit.CHF, capacity);
            contribution = maximum.named(CONTRIBUTION, Unit.CHF);
        }
        return new ContributionResult(
                reasons.isEmpty(),
                reasons,
                contribution,
                maximum,
                reasons.isEmpty() ? binding : null,
                reasons.isEmpty() ? limits : Map.of(),
                cost,
                cap,
                rate,
                wacc,
                costOfDebt,
                npv,
                nonAmortisable,
                irr(
                        "irrPct",
                        Text.of("IRR without the contribution", "Interner Zinsfuss ohne Beitrag"),
                        investment.negate(),
                        flows,
                        wacc),
                irr(
                        "irrWithContributionPct",
                        Text.of("IRR with the contribution", "Interner Zinsfuss mit Beitrag"),
                        contribution.minus(investment),
                        flows,
                        wacc),
                investment,
                cashFlows);
    }

    private Figure eligibleCost(Regime regime) {
        Figure cost = investment;
        BigDecimal share = input.pumpCyclingSharePct();
        if (regime.cyclingDeducted() && share != null) {
            cost = cost.times(
                    Figure.ONE.minus(Figure.input("pumpCyclingSharePct", share).percent()));
        } else if (regime.cyclingDeducted() && application.type() == PlantType.PUMPED_STORAGE) {
            context.warn(
                    "NO_CYCLING_SHARE",
                    Text.of(
                            "No pumpCyclingSharePct is given, so the whole investment of this pumped-storage plant counts.",
                            "pumpCyclingSharePct ist nicht angegeben; daher zählt die ganze Investition dieses Pumpspeicherkraftwerks."));
        } else if (share != null) {
            context.warn(
                    "UNUSED_INPUT",
                    Text.of(
                            "The rules of {0} do not read pumpCyclingSharePct.",
                            "Die Regeln von {0} lesen pumpCyclingSharePct nicht.", input.year()));
        }
        return cost.named(Text.of("Eligible cost", "Anrechenbare Investitionskosten"), Unit.CHF);
    }

    private Figure rate() {
        List<WinterRateEarned> earned = decisions.facts(WinterRateEarned.class, any -> true);
        if (!earned.isEmpty()) {
            return decisions.cell(earned.get(0).rate(), "ratePct").named(RATE, Unit.PERCENT);
        }
        boolean claimed = Boolean.TRUE.equals(input.storageExpansion()) || input.addedWinterGwh() != null;
        if (claimed && decisions.all(SupportTables.WINTER_RATES, application).isEmpty()) {
            context.warn(
                    "UNUSED_INPUT",
                    Text.of(
                            "The rules of {0} have no higher rate for this kind of project, and read neither storageExpansion nor addedWinterGwh.",
                            "Die Regeln von {0} kennen für diese Art Vorhaben keinen höheren Ansatz und lesen weder storageExpansion noch addedWinterGwh.",
                            input.year()));
        }
        Rate rate = decisions.one(SupportTables.RATES, application);
        Figure lower = decisions.cell(rate, "lowerRatePct");
        if (rate.lowerRatePct().compareTo(rate.upperRatePct()) == 0) {
            return lower.named(RATE, Unit.PERCENT);
        }
        Figure from = decisions.cell(rate, Column.LOWER);
        return lower.plus(decisions
                        .cell(rate, "upperRatePct")
                        .minus(lower)
                        .times(capacity.minus(from))
                        .dividedBy(decisions.cell(rate, Column.UPPER).minus(from)))
                .named(RATE, Unit.PERCENT);
    }

    private @Nullable Figure irr(String path, Text name, Figure atStart, List<Figure> flows, Figure wacc) {
        if (!context.wants(path)) {
            return null;
        }
        Irr irr = Irr.of(Discounting.startingWith(atStart, flows), wacc).named(name);
        irr.caveat(name).ifPresent(caveat -> context.warn("IRR", caveat));
        return irr.ratePct();
    }

    private Figure cell(Table<Application, ?> table, String column) {
        return decisions.cell(decisions.one(table, application), column);
    }
}
