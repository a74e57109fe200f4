package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.PremiumFacts.PremiumClaim;
import org.regelwerk.hydro.PremiumFacts.PremiumQuestion;
import org.regelwerk.hydro.PremiumFacts.WhatIf;
import org.regelwerk.hydro.SettlementFacts.Earnings;
import org.regelwerk.hydro.SettlementFacts.Entitlement;
import org.regelwerk.hydro.SettlementFacts.Kept;
import org.regelwerk.hydro.SettlementFacts.Remuneration;
import org.regelwerk.hydro.SettlementFacts.Settlement;
import org.regelwerk.input.series.SwissYear;

/**
 * Puts a plant's year before the rules, which settle its sliding market premium.
 *
 * @param before the plant before its extension, in which case only what the extension adds is settled
 */
record SlidingPremium(
        Setting setting,
        MarketInputs.Premium terms,
        Valuation plant,
        @Nullable Valuation before) {
    HydroResult.Premium settle(RevenueLines settled) {
        Station whole = plant.site().whole();

        PremiumClaim claim = new PremiumClaim(
                setting.rules().year(),
                terms.project(),
                whole.type(),
                capacity().value());
        Figure asked = Figure.input("premium.rateRpKwh", terms.rateRpKwh());
        List<Figure> monthly = IntStream.range(0, SwissYear.MONTHS)
                .mapToObj(this::netProduction)
                .toList();
        Decisions decisions = setting.context()
                .decide(
                        "waterYear",
                        List.of(
                                claim,
                                new Earnings(
                                        asked, settled.netProductionGwh(), monthly, requireNonNull(settled.netChf()))));
        List<WhatIf> whatIf = decisions.all(HydroTables.WHAT_IF, claim);
        whatIf.forEach(
                row -> setting.context().warn("PREMIUM_WHAT_IF", Text.key("hydro.slidingPremiumDid", row.rulesOf())));
        PremiumQuestion question = decisions.fact(PremiumQuestion.class);
        Figure cap = decisions.cell(decisions.one(HydroTables.PREMIUM_LIMITS, question), "capRpKwh");
        Figure rate = decisions.fact(Remuneration.class).rateRpKwh();
        if (asked.isAbove(rate)) {
            setting.context().warn("PREMIUM_RATE_CAPPED", Text.key("hydro.rateRpKWh", asked, rate));
        }
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        return new HydroResult.Premium(
                reasons.isEmpty(),
                reasons,
                !whatIf.isEmpty(),
                cap,
                rate,
                decisions.fact(Entitlement.class).amountChf(),
                decisions.fact(Kept.class).amountChf(),
                decisions.fact(Settlement.class).paymentChf());
    }

    /** The power that decides eligibility: as the premium gives it for the whole site, or else each plant's own. */
    private Figure capacity() {
        if (terms.capacityMw() != null) {
            return Figure.input("premium.capacityMw", terms.capacityMw());
        }
        List<Figure> powers = new ArrayList<>();
        setting.input()
                .plantsByPath()
                .forEach((path, each) -> powers.add(
                        each.capacityMw() == null
                                ? Figure.input(path + ".turbineMw", each.turbineMw())
                                : Figure.input(path + ".capacityMw", each.capacityMw())));
        return Figures.sum(powers);
    }

    private Figure netProduction(int month) {
        Figure with = plant.dayAhead().netProduction(month);
        return before == null ? with : with.minus(before.dayAhead().netProduction(month));
    }
}
