package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Supposed;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumFacts.ClaimedPlant;
import org.regelwerk.support.MarketPremiumFacts.OverheadLimit;
import org.regelwerk.support.MarketPremiumFacts.OverheadQuestion;
import org.regelwerk.support.PayoutFacts.Accounts;
import org.regelwerk.support.PayoutFacts.PlantPremium;
import org.regelwerk.support.PayoutFacts.ProductionCost;
import org.regelwerk.support.PayoutFacts.Shortfall;

/** Puts a plant's accounts before the rules, which give its premium for each kWh. */
record PlantClaim(MarketPremiumInput input, String path, MarketPremiumInput.PlantShare plant, Context context) {
    record Decided(PlantPremium premium, MarketPremiumResult.PlantResult result, Decisions decisions) {}

    Decided determine(Figure waccPct) {
        BusinessYear year = new BusinessYear(input.year());
        // Release 1 knew the overhead as a limit on what a plant claims, and no revenue but the market's.
        boolean flatRate = context.decide("year", List.of()).has(SupportTables.REVENUE);
        OverheadQuestion overhead = new OverheadQuestion(
                input.year(), plant.type() == null ? flatRate : plant.type() == PlantType.RUN_OF_RIVER);
        PayoutFacts.FurtherRevenue further = new PayoutFacts.FurtherRevenue(
                Figures.inputOrZero(path + ".contributionShareChf", plant.contributionShareChf()),
                Figures.inputOrZero(path + ".otherMarketsChf", plant.otherMarketsChf()));
        Sales sales = Sales.of(input, path, plant, context);
        Accounts accounts = new Accounts(
                plant.name(),
                plant.sharePct() == null ? Figure.HUNDRED : Figure.input(path + ".sharePct", plant.sharePct()),
                sales.productionGwh(),
                sales.revenueChf(),
                cost(waccPct),
                item("overheadRpKwh", plant.costs().overheadRpKwh()));
        // Tables see what a schedule yields as if the case had stated it.
        Supposed production = new Supposed(
                Input.of(path + ".productionGwh", sales.productionGwh().value()));
        Supposed revenue = new Supposed(
                Input.of(path + ".marketRevenueChf", sales.revenueChf().value()));
        ClaimedPlant claimed = new ClaimedPlant(plant.capacityMw());
        Decisions decisions = context.decide(
                "year", List.of(new ListItem(path), production, revenue, year, overhead, claimed, accounts, further));
        if (plant.contributionShareChf() != null || plant.otherMarketsChf() != null) {
            decisions.one(SupportTables.REVENUE, overhead);
        }
        decisions.one(SupportTables.TERMS, year);
        Optional<OverheadLimit> limit =
                decisions.all(SupportTables.OVERHEAD, overhead).stream().findFirst();
        Figure flat = accounts.overheadRpKwh();
        limit.filter(any -> !flatRate).ifPresent(any -> warnOfOverhead(flat));
        if (flat.signum() > 0 && decisions.factIfAny(ProductionCost.class).isEmpty()) {
            throw Refusal.of(
                    path + ".costs.overheadRpKwh",
                    limit.map(most -> Text.key(
                                    "support.rpKWhMore",
                                    flat,
                                    most.mostRpKwh(),
                                    Text.cited(decisions.row(most).source())))
                            .orElse(Text.key("support.noOverheadCounts", input.year())));
        }
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        PlantPremium premium = decisions.fact(PlantPremium.class);
        return new Decided(
                premium,
                new MarketPremiumResult.PlantResult(
                        plant.name(),
                        reasons.isEmpty(),
                        reasons,
                        accounts.sharePct(),
                        sales.productionGwh(),
                        sales.revenueChf(),
                        decisions.fact(ProductionCost.class).amountChf(),
                        decisions.fact(Shortfall.class).rpKwh(),
                        premium.rpKwh(),
                        flatRate
                                ? decisions.fact(PayoutFacts.PlantRevenue.class).amountChf()
                                : sales.revenueChf()),
                decisions);
    }

    private Figure cost(Figure waccPct) {
        MarketPremiumInput.Costs costs = plant.costs();
        if (costs.overheadChf() != null && costs.overheadChf().signum() > 0) {
            context.warn("OVERHEAD_LEFT_OUT", Text.key("support.overheadChfLeft", costs.overheadChf(), plant.name()));
        }
        Figure capital = waccPct.percent()
                .times(item("residualAssetValueChf", costs.residualAssetValueChf())
                        .plus(item("netWorkingCapitalChf", costs.netWorkingCapitalChf())))
                .named(Text.key("support.imputedInterest", plant.name()), Unit.CHF);
        return Figures.sum(List.of(
                        item("operatingChf", costs.operatingChf()),
                        item("procurementChf", costs.procurementChf()),
                        item("leviesChf", costs.leviesChf()),
                        item("directTaxesChf", costs.directTaxesChf()),
                        item("depreciationChf", costs.depreciationChf()),
                        capital))
                .minus(item("otherRevenueChf", costs.otherRevenueChf()));
    }

    private void warnOfOverhead(Figure claimed) {
        context.warn("REVISED_ORDINANCE", Text.key("support.businessYearOrdinance"));
        if (claimed.signum() > 0 && plant.type() == null) {
            context.warn("OVERHEAD_WITHOUT_TYPE", Text.key("support.noTypeSo", plant.name()));
        }
    }

    private Figure item(String field, @Nullable BigDecimal amount) {
        return Figures.inputOrZero(path + ".costs." + field, amount);
    }
}
