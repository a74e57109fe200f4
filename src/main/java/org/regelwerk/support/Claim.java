package org.regelwerk.support;

import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumFacts.Submission;
import org.regelwerk.support.MarketPremiumResult.PlantResult;

/** What an applicant would get from a fund that was large enough. */
record Claim(
        String name,
        List<Exclusion.Reason> reasons,
        Figure volumeGwh,
        Figure marketSharePct,
        Figure amountChf,
        List<PlantResult> plants) {

    static Claim of(MarketPremiumInput input, int index, List<PlantResult> plants, Context context) {
        MarketPremiumInput.Applicant applicant = input.applicants().get(index);
        String name = applicant.name();
        List<Figure> volumes = new ArrayList<>();
        List<Figure> amounts = new ArrayList<>();
        for (PlantResult plant : plants) {
            if (plant.premiumRpKwh().signum() > 0) {
                Figure own = plant.sharePct().percent().times(plant.productionGwh());
                volumes.add(own);
                amounts.add(plant.premiumRpKwh().times(own).times(PlantPremium.CHF_PER_GWH_AND_RP));
            }
        }
        Figure volume = Figures.sum(volumes).named(Text.of("Volume of {0}", "Menge von {0}", name), Unit.GWH);
        Figure left = applicant.basicSupplyGwh() == null || volume.signum() == 0
                ? Figure.ONE
                : Figure.ONE
                        .minus(Figure.input("applicants." + index + ".basicSupplyGwh", applicant.basicSupplyGwh())
                                .dividedBy(volume))
                        .max(Figure.ZERO);
        Figure marketShare = left.times(Figure.HUNDRED)
                .named(
                        Text.of("Share of {0} sold on the market", "Am Markt abgesetzter Anteil von {0}", name),
                        Unit.PERCENT);
        Text label = Text.of("Claim of {0}", "Anspruch von {0}", name);
        Figure amount = Figures.sum(amounts).times(marketShare.percent()).named(label, Unit.CHF);
        if (applicant.submittedOn() == null) {
            return new Claim(name, List.of(), volume, marketShare, amount, plants);
        }
        BusinessYear year = new BusinessYear(input.year());
        Decisions decisions = context.decide("year", List.of(year, new Submission(applicant.submittedOn())));
        decisions.one(SupportTables.DEADLINE, year);
        List<Exclusion.Reason> reasons = Exclusion.reasons(decisions);
        return new Claim(
                name,
                reasons,
                volume,
                marketShare,
                reasons.isEmpty() ? amount : Exclusion.nothing(decisions, label, Unit.CHF),
                plants);
    }
}
