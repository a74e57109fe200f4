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
    record Decided(PlantPremium premium, MarketPremiumResult.PlantResult result) {}

    Decided determine(Figure waccPct) {
        BusinessYear year = new BusinessYear(input.year());
        OverheadQuestion overhead = new OverheadQuestion(input.year(), plant.type() == PlantType.RUN_OF_RIVER);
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
                "year", List.of(new ListItem(path), production, revenue, year, overhead, claimed, accounts));
        decisions.one(SupportTables.TERMS, year);
        Optional<OverheadLimit> limit =
                decisions.all(SupportTables.OVERHEAD, overhead).stream().findFirst();
        Figure flat = accounts.overheadRpKwh();
        limit.ifPresent(any -> warnOfOverhead(flat));
        if (flat.signum() > 0 && decisions.factIfAny(ProductionCost.class).isEmpty()) {
            throw Refusal.of(
                    path + ".costs.overheadRpKwh",
                    limit.map(most -> Text.of(
                                    "{0} Rp./kWh is more than the {1} Rp./kWh that this plant may count ({2}).",
                                    "{0} Rp./kWh sind mehr als die {1} Rp./kWh, die diese Anlage anrechnen darf ({2}).",
                                    flat,
                                    most.mostRpKwh(),
                                    decisions.row(most).source()))
                            .orElse(Text.of(
                                    "no overhead counts in the business year {0}. Remove it.",
                                    "im Geschäftsjahr {0} sind keine Gemeinkosten anrechenbar. Entfernen Sie sie.",
                                    input.year())));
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
                        premium.rpKwh()));
    }

    private Figure cost(Figure waccPct) {
        MarketPremiumInput.Costs costs = plant.costs();
        if (costs.overheadChf() != null && costs.overheadChf().signum() > 0) {
            context.warn(
                    "OVERHEAD_LEFT_OUT",
                    Text.of(
                            "The overhead of {0:0} CHF for {1} is left out: IFBC 2017 (section 2.2) excludes it from the production cost.",
                            "Die Gemeinkosten von {0:0} CHF für {1} werden weggelassen: Nach IFBC 2017 (Abschnitt 2.2) sind sie nicht anrechenbar.",
                            costs.overheadChf(),
                            plant.name()));
        }
        Figure capital = waccPct.percent()
                .times(item("residualAssetValueChf", costs.residualAssetValueChf())
                        .plus(item("netWorkingCapitalChf", costs.netWorkingCapitalChf())))
                .named(Text.of("Imputed interest of {0}", "Kalkulatorische Zinsen von {0}", plant.name()), Unit.CHF);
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
        context.warn(
                "REVISED_ORDINANCE",
                Text.of(
                        "For this business year the ordinance allows a flat overhead (overheadRpKwh) and counts more markets as revenue than day-ahead. Their revenue must be in marketRevenueChf; a schedule leaves it out.",
                        "Für dieses Geschäftsjahr lässt die Verordnung eine Gemeinkostenpauschale (overheadRpKwh) zu und zählt neben Day-Ahead weitere Märkte zum Erlös. Deren Erlöse müssen in marketRevenueChf stehen; ein Produktionsprofil enthält sie nicht."));
        if (claimed.signum() > 0 && plant.type() == null) {
            context.warn(
                    "OVERHEAD_WITHOUT_TYPE",
                    Text.of(
                            "{0} has no type, so its overhead was checked as that of a plant with a reservoir. Run-of-river plants have a limit of their own.",
                            "{0} hat keinen Typ; die Gemeinkosten wurden wie bei einer Anlage mit Speicher geprüft. Für Laufwasserkraftwerke gilt eine eigene Grenze.",
                            plant.name()));
        }
    }

    private Figure item(String field, @Nullable BigDecimal amount) {
        return Figures.inputOrZero(path + ".costs." + field, amount);
    }
}
