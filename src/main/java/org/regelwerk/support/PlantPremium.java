package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumFacts.ClaimedPlant;
import org.regelwerk.support.MarketPremiumFacts.OverheadLimit;
import org.regelwerk.support.MarketPremiumFacts.OverheadQuestion;

/** By how much a plant's production cost exceeds its market revenue, and the premium that this gives for each kWh. */
record PlantPremium(MarketPremiumInput input, String path, MarketPremiumInput.PlantShare plant, Context context) {
    /** A GWh at one Rappen a kWh. */
    static final int CHF_PER_GWH_AND_RP = 10_000;

    private static final Text PREMIUM = Text.of("Premium of {0}", "Prämie von {0}");

    MarketPremiumResult.PlantResult determine(Figure waccPct) {
        BusinessYear year = new BusinessYear(input.year());
        OverheadQuestion overhead = new OverheadQuestion(input.year(), plant.type() == PlantType.RUN_OF_RIVER);
        Decisions decisions = context.decide("year", List.of(year, overhead, new ClaimedPlant(plant.capacityMw())));
        Sales sales = Sales.of(input, path, plant, context);
        Figure cost = cost(waccPct);
        Figure flat = flatOverhead(decisions, overhead);
        if (flat != null) {
            cost = cost.plus(flat.times(sales.productionGwh()).times(CHF_PER_GWH_AND_RP));
        }
        cost = cost.named(Text.of("Production cost of {0}", "Gestehungskosten von {0}", plant.name()), Unit.CHF);
        Figure shortfall = cost.minus(sales.revenueChf())
                .dividedBy(sales.productionGwh().times(CHF_PER_GWH_AND_RP))
                .named(
                        Text.of("Uncovered cost of {0}", "Ungedeckte Gestehungskosten von {0}", plant.name()),
                        Unit.RP_KWH);
        Figure cap = decisions.cell(decisions.one(SupportTables.TERMS, year), "capRpKwh");
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        Figure premium = reasons.isEmpty()
                ? shortfall.max(Figure.ZERO).min(cap).named(PREMIUM.with(plant.name()), Unit.RP_KWH)
                : Exclusion.nothing(
                        decisions,
                        PREMIUM.with(plant.name()),
                        Unit.RP_KWH,
                        Figure.input(path + ".capacityMw", plant.capacityMw()));
        Figure share = plant.sharePct() == null ? Figure.HUNDRED : Figure.input(path + ".sharePct", plant.sharePct());
        return new MarketPremiumResult.PlantResult(
                plant.name(),
                reasons.isEmpty(),
                reasons,
                share,
                sales.productionGwh(),
                sales.revenueChf(),
                cost,
                shortfall,
                premium);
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

    private @Nullable Figure flatOverhead(Decisions decisions, OverheadQuestion question) {
        BigDecimal given = plant.costs().overheadRpKwh();
        if (given == null || given.signum() == 0) {
            return null;
        }
        String field = path + ".costs.overheadRpKwh";
        if (decisions.all(SupportTables.OVERHEAD, question).isEmpty()) {
            throw Refusal.of(
                    field,
                    Text.of(
                            "no overhead counts in the business year {0}. Remove it.",
                            "im Geschäftsjahr {0} sind keine Gemeinkosten anrechenbar. Entfernen Sie sie.",
                            input.year()));
        }
        OverheadLimit limit = decisions.one(SupportTables.OVERHEAD, question);
        if (given.compareTo(limit.mostRpKwh()) > 0) {
            throw Refusal.of(
                    field,
                    Text.of(
                            "{0} Rp./kWh is more than the {1} Rp./kWh that this plant may count ({2}).",
                            "{0} Rp./kWh sind mehr als die {1} Rp./kWh, die diese Anlage anrechnen darf ({2}).",
                            given,
                            limit.mostRpKwh(),
                            decisions.row(limit).source()));
        } else if (plant.type() == null) {
            context.warn(
                    "OVERHEAD_WITHOUT_TYPE",
                    Text.of(
                            "{0} has no type, so its overhead was checked as that of a plant with a reservoir. Run-of-river plants have a limit of their own.",
                            "{0} hat keinen Typ; die Gemeinkosten wurden wie bei einer Anlage mit Speicher geprüft. Für Laufwasserkraftwerke gilt eine eigene Grenze.",
                            plant.name()));
        }
        return Figure.input(field, given);
    }

    private Figure item(String field, @Nullable BigDecimal amount) {
        return amount == null ? Figure.ZERO : Figure.input(path + ".costs." + field, amount);
    }
}
