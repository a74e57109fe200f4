package org.regelwerk.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;
import org.regelwerk.support.PayoutFacts.Applicant;
import org.regelwerk.support.PayoutFacts.Claim;
import org.regelwerk.support.PayoutFacts.MarketShare;

/** What the rules make of an applicant's plants. */
record ApplicantClaim(
        Claim claim,
        MarketShare share,
        List<Exclusion.Reason> reasons,
        List<MarketPremiumResult.PlantResult> plants,
        List<Decisions> decisions) {
    static ApplicantClaim of(MarketPremiumInput input, int index, List<PlantClaim.Decided> plants, Context context) {
        MarketPremiumInput.Applicant given = input.applicants().get(index);
        String path = "applicants." + index;
        BusinessYear year = new BusinessYear(input.year());
        Figure supply = Figures.inputOrZero(path + ".basicSupplyGwh", given.basicSupplyGwh());
        List<Record> facts = new ArrayList<>(List.of(
                new ListItem(path),
                year,
                new MarketPremiumFacts.ApplicantYear(input.year()),
                new Applicant(given.name(), supply)));
        plants.forEach(plant -> facts.add(plant.premium()));
        if (given.submittedOn() != null) {
            facts.add(new MarketPremiumFacts.Submission(given.submittedOn()));
        }
        Decisions decisions = context.decide("year", facts);
        if (given.submittedOn() != null) {
            decisions.all(SupportTables.DEADLINE, year);
        }
        if (given.bearsRisk() != null && !decisions.has(SupportTables.REVENUE)) {
            throw Refusal.of(path + ".bearsRisk", Text.key("rulebook.rulebookLacksTable", "Applicant conditions"));
        }
        return new ApplicantClaim(
                decisions.fact(Claim.class),
                decisions.fact(MarketShare.class),
                Exclusion.reasons(decisions),
                plants.stream().map(PlantClaim.Decided::result).toList(),
                Stream.concat(Stream.of(decisions), plants.stream().map(PlantClaim.Decided::decisions))
                        .toList());
    }

    ApplicantResult paid(Decisions payout) {
        var payment = payout.fact(PayoutFacts.Payment.class, each -> claim.equals(each.claim()));
        return new ApplicantResult(
                claim.applicant().name(),
                reasons.isEmpty(),
                reasons,
                share.portfolio().volumeGwh(),
                share.sharePct(),
                claim.amountChf(),
                payment.amountChf(),
                plants);
    }
}
