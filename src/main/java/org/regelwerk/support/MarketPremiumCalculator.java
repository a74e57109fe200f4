package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;

/** The Swiss market premium for large hydro that was sold below its production cost. */
public final class MarketPremiumCalculator extends DescribedCalculator<MarketPremiumInput, MarketPremiumResult> {
    private static final Text EMPTY = Text.key("support.listEmptyGive");

    public MarketPremiumCalculator() {
        super("market-premium", Text.key("support.marketPremiumLarge"), Country.SWITZERLAND, MarketPremiumInput.class);
    }

    @Override
    public Topic topic() {
        return SupportTables.TOPIC;
    }

    @Override
    public MarketPremiumResult determine(MarketPremiumInput input, Context context) {
        Figure wacc = wacc(input, context);
        List<ApplicantClaim> claims = claims(input, wacc, context);
        warnOfSharesClaimedTwice(claims, context);

        PayoutFacts.Fund fund = new PayoutFacts.Fund(Figure.input("fundsAvailableChf", input.fundsAvailableChf()));
        List<Record> facts = new ArrayList<>(List.of(fund));
        claims.forEach(each -> facts.add(each.claim()));
        Decisions payout = context.decide("year", facts);
        List<ApplicantResult> applicants =
                claims.stream().map(each -> each.paid(payout)).toList();
        return new MarketPremiumResult(
                wacc,
                fund.availableChf(),
                payout.fact(PayoutFacts.AllClaims.class).amountChf(),
                payout.fact(PayoutFacts.Cut.class).sharePct(),
                Figures.sum(applicants.stream().map(ApplicantResult::premiumChf).toList())
                        .named(Text.key("support.allPremiums"), Unit.CHF),
                applicants,
                NotTested.of(claims.stream()
                        .flatMap(each -> each.decisions().stream())
                        .toList()));
    }

    /** The rate follows from the year of the claim, which a table gives for each applicant. The results have room for one. */
    private static Figure wacc(MarketPremiumInput input, Context context) {
        if (input.applicants().isEmpty()) {
            throw Refusal.of("applicants", EMPTY);
        }
        BusinessYear year = new BusinessYear(input.year());
        CostOfCapital.Wanted wanted = new CostOfCapital.Wanted(input.waccPct() == null, false);
        List<Figure> rates = IntStream.range(0, input.applicants().size())
                .mapToObj(i -> context.decide("year", List.of(new ListItem("applicants." + i), year, wanted)))
                .map(decisions -> CostOfCapital.wacc(input.waccPct(), decisions))
                .toList();
        if (rates.stream().anyMatch(rate -> rate.value().compareTo(rates.get(0).value()) != 0)) {
            throw Refusal.of("waccPct", Text.key("support.rulebookGivesThese"));
        }
        return rates.get(0);
    }

    private static List<ApplicantClaim> claims(MarketPremiumInput input, Figure wacc, Context context) {
        Problems problems = new Problems();
        List<ApplicantClaim> claims = new ArrayList<>();
        for (MarketPremiumInput.Applicant applicant : input.applicants()) {
            String path = "applicants." + claims.size() + ".plants";
            if (applicant.plants().isEmpty()) {
                problems.error(path, EMPTY);
            }
            List<PlantClaim.Decided> plants = new ArrayList<>();
            for (int i = 0; i < applicant.plants().size(); i++) {
                var plant =
                        new PlantClaim(input, path + "." + i, applicant.plants().get(i), context);
                problems.attempt(() -> plant.determine(wacc)).ifPresent(plants::add);
            }
            claims.add(ApplicantClaim.of(input, claims.size(), plants, context));
        }
        problems.refuseIfAny();
        return claims;
    }

    private static void warnOfSharesClaimedTwice(List<ApplicantClaim> claims, Context context) {
        Map<String, BigDecimal> shares = new TreeMap<>();
        claims.forEach(claim -> claim.plants()
                .forEach(plant -> shares.merge(plant.name(), plant.sharePct().value(), BigDecimal::add)));
        shares.forEach((name, share) -> {
            if (share.compareTo(Figure.HUNDRED.value()) > 0) {
                context.warn("SHARES_ABOVE_WHOLE", Text.key("support.sharesPlantsCalled", name, share));
            }
        });
    }

    @Override
    public Report report(MarketPremiumInput input, MarketPremiumResult results) {
        return new MarketPremiumReport(input.year(), results).report();
    }

    @Override
    public List<String> headline(MarketPremiumInput input, MarketPremiumResult results) {
        return List.of("totalPremiumChf", "totalClaimChf", "cutPct", "waccPct");
    }
}
