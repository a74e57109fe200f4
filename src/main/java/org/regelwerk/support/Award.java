package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.IncomeTax;
import org.regelwerk.finance.Irr;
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
    private static final Text WITHOUT = Text.key("support.irrWithoutContribution");
    private static final Text WITH = Text.key("support.irrContribution");

    private final ContributionInput input;
    private final Context context;
    private final Application application;
    private final List<Record> facts;
    private final Decisions terms;

    Award(ContributionInput input, Context context) {
        this.input = input;
        this.context = context;
        ContributionInput.ProjectPlant plant = input.plant();
        application = new Application(input.year(), input.project(), plant.type(), plant.capacityMw());
        facts = List.of(
                application,
                new WinterBenefit(
                        Boolean.TRUE.equals(input.storageExpansion()),
                        requireNonNullElse(input.addedWinterGwh(), BigDecimal.ZERO),
                        requireNonNullElse(input.addedOutputGwh(), BigDecimal.ZERO)),
                new CostOfCapital.Wanted(input.waccPct() == null, input.costOfDebtPct() == null));
        terms = decide(facts);
    }

    ContributionResult determine(YearlyAmounts amounts) {
        Figure investment = Figure.input("investmentChf", input.investmentChf());
        Figure wacc = CostOfCapital.wacc(input.waccPct(), terms);
        Figure costOfDebt = CostOfCapital.costOfDebt(input.costOfDebtPct(), terms);
        List<ContributionResult.CashFlow> cashFlows = new ProjectFlows(input, investment, amounts)
                .yearly(
                        new IncomeTax(cell(SupportTables.TAX, "taxPct")),
                        cell(SupportTables.DEBT, "debtPct").percent().times(costOfDebt.percent()));
        List<Figure> flows =
                cashFlows.stream().map(ContributionResult.CashFlow::flowChf).toList();
        Figure npv = Discounting.npv(wacc, Discounting.startingWith(investment.negate(), flows))
                .named(Text.key("support.netPresentValue"), Unit.CHF);

        Decisions award = decideOn(new Appraisal(application, investment, npv));
        warnOfInput(award);
        award.all(SupportTables.LEAST_POWER, application);
        List<Exclusion.Reason> reasons = Exclusion.reasons(award);
        Figure rate = award.fact(GrantedRate.class).ratePct();
        Contribution contribution = award.fact(Contribution.class);
        Map<Bound, Figure> limits = new EnumMap<>(Bound.class);
        award.facts(Limit.class, any -> true)
                .forEach(limit -> limits.merge(limit.bound(), limit.amountChf(), Figure::min));
        return new ContributionResult(
                contribution.binding() != null,
                reasons,
                contribution.amountChf(),
                award.factIfAny(Maximum.class).map(Maximum::amountChf).orElse(null),
                contribution.binding(),
                limits,
                award.fact(EligibleCost.class).amountChf(),
                award.all(SupportTables.CAPS, application).stream()
                        .findFirst()
                        .map(cap -> award.cell(cap, "capPct").named(Text.key("support.capAct"), Unit.PERCENT))
                        .orElse(null),
                rate,
                wacc,
                costOfDebt,
                npv,
                award.fact(NonAmortisable.class).amountChf(),
                irr("irrPct", WITHOUT, investment.negate(), flows, wacc),
                irr("irrWithContributionPct", WITH, contribution.amountChf().minus(investment), flows, wacc),
                investment,
                cashFlows);
    }

    private Decisions decideOn(Appraisal appraisal) {
        List<Record> all = new ArrayList<>(facts);
        all.add(appraisal);
        if (input.pumpCyclingSharePct() != null) {
            all.add(new AwardFacts.PumpCycling(
                    application, Figure.input("pumpCyclingSharePct", input.pumpCyclingSharePct())));
        }
        if (input.fundsAvailableChf() != null) {
            all.add(new AwardFacts.Funds(application, Figure.input("fundsAvailableChf", input.fundsAvailableChf())));
        }
        return decide(all);
    }

    private Decisions decide(List<Record> given) {
        return context.decide(input.date() == null ? "year" : "date", given);
    }

    private void warnOfInput(Decisions award) {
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

    private @Nullable Figure irr(String path, Text name, Figure atStart, List<Figure> flows, Figure wacc) {
        if (!context.wants(path)) {
            return null;
        }
        Irr irr = Irr.of(Discounting.startingWith(atStart, flows), wacc).named(name);
        irr.caveat(name).ifPresent(caveat -> context.warn("IRR", caveat));
        return irr.ratePct();
    }

    private Figure cell(Table<Application, ?> table, String column) {
        return terms.cell(terms.one(table, application), column);
    }
}
