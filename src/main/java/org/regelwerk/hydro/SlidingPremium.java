package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.OrdinanceFacts.Amount;
import org.regelwerk.hydro.OrdinanceFacts.Item;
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
        HydroInput input = setting.input();
        List<Record> facts = new ArrayList<>(List.of(
                claim,
                new OrdinanceFacts.Stored(whole.storageGwh()
                        .times(Station.MWH_PER_GWH)
                        .dividedBy(whole.turbineMw())
                        .value()),
                new OrdinanceFacts.Calculated(
                        before != null,
                        setting.method(),
                        input.hedge() == null ? 0 : input.hedge().years(),
                        Market.notGiven(input.hedge() != null, input).isEmpty())));
        Decisions basis = setting.context().decide("waterYear", List.copyOf(facts));
        if (!basis.has(OrdinanceTables.SETTLEMENT) && !terms.answers().equals(PremiumAnswers.NONE)) {
            throw Refusal.of("premium", Text.key("rulebook.rulebookLacksTable", "Premium conditions"));
        }
        boolean byOrdinance = basis.factIfAny(OrdinanceFacts.ByOrdinance.class).isPresent();
        facts.addAll(terms.answers().facts("premium."));
        facts.addAll(
                byOrdinance
                        ? List.of(new Amount(Item.ASKED_RATE, asked), year(asked, basis))
                        : List.of(earnings(asked, settled, before)));
        Decisions decisions = setting.context().decide("waterYear", facts);
        List<WhatIf> whatIf = decisions.all(HydroTables.WHAT_IF, claim);
        whatIf.forEach(
                row -> setting.context().warn("PREMIUM_WHAT_IF", Text.key("hydro.slidingPremiumDid", row.rulesOf())));
        PremiumQuestion question = decisions.fact(PremiumQuestion.class);
        Figure cap = decisions.cell(decisions.one(HydroTables.PREMIUM_LIMITS, question), "capRpKwh");
        Figure rate = decisions.fact(Remuneration.class).rateRpKwh();
        Figure additional = byOrdinance
                ? decisions
                        .fact(Amount.class, each -> each.item() == Item.ADDITIONAL)
                        .figure()
                : settled.netProductionGwh();
        SlidingCalculator.warn(setting.context(), byOrdinance ? additional : null, asked, rate);
        if (!byOrdinance && basis.has(OrdinanceTables.SETTLEMENT)) {
            setting.context().warn("PREMIUM_BY_STUDY", Text.key("hydro.premiumByStudy"));
        }
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        return new HydroResult.Premium(
                reasons.isEmpty(),
                reasons,
                !whatIf.isEmpty(),
                cap,
                rate,
                byOrdinance
                        ? decisions
                                .fact(Amount.class, each -> each.item() == Item.ENTITLEMENT)
                                .figure()
                        : decisions.fact(Entitlement.class).amountChf(),
                decisions.fact(Kept.class).amountChf(),
                decisions.fact(Settlement.class).paymentChf(),
                byOrdinance ? HydroResult.Basis.ORDINANCE : HydroResult.Basis.STUDY,
                additional,
                decisions.notTested());
    }

    /** The extended plant's year, with the revenue and the storage that the plant had before. */
    private Record year(Figure asked, Decisions basis) {
        Figure rate = setting.chfPerEur().orElseThrow();
        Figure revenue = plant.lines().grossEur().times(rate);
        if (revenue.signum() <= 0) {
            throw Refusal.of("premium", Text.key("hydro.premiumNeedsRevenue"));
        }
        Figure storage = plant.site().whole().storageGwh();
        Figure winter = basis.factIfAny(PremiumFacts.Retention.class)
                .map(earnings(asked, plant.lines(), null)::shareIn)
                .orElse(Figure.ZERO);
        return new OrdinanceFacts.PlantYear(
                plant.lines().netProductionGwh(),
                revenue,
                before == null ? Figure.ZERO : before.lines().grossEur().times(rate),
                (before == null
                                ? storage
                                : storage.minus(before.site().whole().storageGwh())
                                        .max(Figure.ZERO))
                        .named(Text.key("hydro.addedStorage"), Unit.GWH),
                winter.times(Figure.HUNDRED).named(Text.key("hydro.winterShare"), Unit.PERCENT));
    }

    /** @param less the plant whose production comes off that of each month */
    private Earnings earnings(Figure asked, RevenueLines lines, @Nullable Valuation less) {
        List<Figure> monthly = IntStream.range(0, SwissYear.MONTHS)
                .mapToObj(month -> less == null
                        ? plant.dayAhead().netProduction(month)
                        : plant.dayAhead()
                                .netProduction(month)
                                .minus(less.dayAhead().netProduction(month)))
                .toList();
        return new Earnings(asked, lines.netProductionGwh(), monthly, requireNonNull(lines.netChf()));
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
}
