package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.PremiumFacts.PremiumClaim;
import org.regelwerk.hydro.PremiumFacts.PremiumQuestion;
import org.regelwerk.hydro.PremiumFacts.Retention;
import org.regelwerk.hydro.PremiumFacts.WhatIf;

/**
 * The study's settlement of the sliding market premium: the fund makes the net revenue up to the rate, and takes what
 * exceeds it.
 *
 * @param before the plant before its extension, in which case only what the extension adds is settled
 */
record SlidingPremium(
        Setting setting,
        MarketInputs.Premium terms,
        Valuation plant,
        @Nullable Valuation before) {
    /** A GWh at one Rappen a kWh. */
    private static final int CHF_PER_GWH_AND_RP = 10_000;

    /** Less than a kWh is what rounding leaves of no production. */
    private static final double NO_PRODUCTION_GWH = 1e-6;

    private static final Text PAYMENT = Text.of("Sliding premium", "Gleitende Marktprämie");
    private static final Text KEPT =
            Text.of("Surplus that the operator keeps", "Vom Betreiber einbehaltener Überschuss");

    HydroResult.Premium settle(RevenueLines settled) {
        Station whole = plant.site().whole();
        Figure capacity = capacity();
        PremiumClaim claim = new PremiumClaim(setting.rules().year(), terms.project(), whole.type(), capacity.value());
        Decisions decisions = setting.context().decide("waterYear", List.of(claim));
        List<WhatIf> whatIf = decisions.all(HydroTables.WHAT_IF, claim);
        whatIf.forEach(row -> setting.context()
                .warn(
                        "PREMIUM_WHAT_IF",
                        Text.of(
                                "The sliding premium did not exist when this water year began. The rules of {0} are applied as a what-if.",
                                "Zu Beginn dieses Wasserjahres gab es die gleitende Marktprämie noch nicht. Die Regeln von {0} werden versuchsweise angewandt.",
                                row.rulesOf())));
        PremiumQuestion question = decisions.fact(PremiumQuestion.class, any -> true);
        Figure cap = decisions.cell(decisions.one(HydroTables.PREMIUM_LIMITS, question), "capRpKwh");
        Figure asked = Figure.input("premium.rateRpKwh", terms.rateRpKwh());
        if (asked.isAbove(cap)) {
            setting.context()
                    .warn(
                            "PREMIUM_RATE_CAPPED",
                            Text.of(
                                    "The rate of {0} Rp./kWh is cut to the cap of {1} Rp./kWh.",
                                    "Der Vergütungssatz von {0} Rp./kWh wird auf den Höchstsatz von {1} Rp./kWh gekürzt.",
                                    asked,
                                    cap));
        }
        Figure rate = asked.min(cap).named(Text.of("Remuneration rate", "Vergütungssatz"), Unit.RP_KWH);
        Figure entitlement = rate.times(settled.netProductionGwh())
                .times(CHF_PER_GWH_AND_RP)
                .named(Text.of("Net production at the rate", "Nettoproduktion zum Vergütungssatz"), Unit.CHF);

        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        Figure shortfall = entitlement.minus(requireNonNull(settled.netChf()));
        Figure kept = reasons.isEmpty() && shortfall.signum() < 0
                ? kept(
                        decisions,
                        decisions.one(HydroTables.RETENTION, question),
                        shortfall.negate(),
                        settled.netProductionGwh())
                : Figure.ZERO.named(KEPT, Unit.CHF);
        Figure payment = reasons.isEmpty()
                ? shortfall.plus(kept).named(PAYMENT, Unit.CHF)
                : Exclusion.nothing(decisions, PAYMENT, Unit.CHF, capacity);
        return new HydroResult.Premium(
                reasons.isEmpty(), reasons, !whatIf.isEmpty(), cap, rate, entitlement, kept, payment);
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

    private Figure kept(Decisions decisions, Retention retention, Figure surplus, Figure netProduction) {
        if (netProduction.doubleValue() < NO_PRODUCTION_GWH) {
            return Figure.ZERO.named(KEPT, Unit.CHF);
        }
        Text label = Text.of(
                "Net production of the months {0} to {1}",
                "Nettoproduktion der Monate {0} bis {1}", retention.firstMonth(), retention.lastMonth());
        Figure winter = plant.netProductionIn(setting.prices(), retention::covers, label);
        if (before != null) {
            winter = winter.minus(before.netProductionIn(setting.prices(), retention::covers, label));
        }
        Figure share = winter.dividedBy(netProduction).max(Figure.ZERO).min(Figure.ONE);
        return decisions
                .cell(retention, "keptPct")
                .percent()
                .times(share)
                .times(surplus)
                .named(KEPT, Unit.CHF);
    }
}
