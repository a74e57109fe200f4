package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumFacts.OverheadQuestion;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;
import org.regelwerk.support.MarketPremiumResult.PlantResult;

/** The Swiss market premium for large hydro that was sold below its production cost. */
public final class MarketPremiumCalculator implements Calculator<MarketPremiumInput, MarketPremiumResult> {

    @Override
    public String kind() {
        return "market-premium";
    }

    @Override
    public Text title() {
        return Text.of("Market premium for large hydro", "Marktprämie für Grosswasserkraft");
    }

    @Override
    public Country country() {
        return Country.SWITZERLAND;
    }

    @Override
    public Class<MarketPremiumInput> inputType() {
        return MarketPremiumInput.class;
    }

    @Override
    public Topic topic() {
        return SupportTables.TOPIC;
    }

    @Override
    public MarketPremiumResult determine(MarketPremiumInput input, Context context) {
        BusinessYear year = new BusinessYear(input.year());
        OverheadQuestion overhead = new OverheadQuestion(input.year(), false);
        Decisions decisions = context.decide(
                "year", List.of(year, overhead, new CostOfCapital.Wanted(input.waccPct() == null, false)));
        Figure wacc = CostOfCapital.wacc(input.waccPct(), decisions);
        if (!decisions.all(SupportTables.OVERHEAD, overhead).isEmpty()) {
            context.warn(
                    "REVISED_ORDINANCE",
                    Text.of(
                            "For this business year the ordinance allows a flat overhead (overheadRpKwh) and counts more markets as revenue than day-ahead. Their revenue must be in marketRevenueChf; a schedule leaves it out.",
                            "Für dieses Geschäftsjahr lässt die Verordnung eine Gemeinkostenpauschale (overheadRpKwh) zu und zählt neben Day-Ahead weitere Märkte zum Erlös. Deren Erlöse müssen in marketRevenueChf stehen; ein Produktionsprofil enthält sie nicht."));
        }
        List<Claim> claims = claims(input, wacc, context);
        warnOfSharesClaimedTwice(claims, context);

        Fund fund = Fund.of(
                Figure.input("fundsAvailableChf", input.fundsAvailableChf()),
                claims.stream().map(Claim::amountChf).toList());
        List<ApplicantResult> applicants = claims.stream()
                .map(claim -> new ApplicantResult(
                        claim.name(),
                        claim.reasons().isEmpty(),
                        claim.reasons(),
                        claim.volumeGwh(),
                        claim.marketSharePct(),
                        claim.amountChf(),
                        fund.payment(claim.amountChf())
                                .named(Text.of("Market premium of {0}", "Marktprämie von {0}", claim.name()), Unit.CHF),
                        claim.plants()))
                .toList();
        Figure paid = Figures.sum(
                        applicants.stream().map(ApplicantResult::premiumChf).toList())
                .named(Text.of("All premiums", "Alle Marktprämien"), Unit.CHF);
        return new MarketPremiumResult(
                wacc, fund.availableChf(), fund.totalClaimChf(), fund.cutPct(), paid, applicants);
    }

    private static List<Claim> claims(MarketPremiumInput input, Figure wacc, Context context) {
        Problems problems = new Problems();
        Text empty = Text.of(
                "the list is empty. Give at least one entry.",
                "die Liste ist leer. Geben Sie mindestens einen Eintrag an.");
        if (input.applicants().isEmpty()) {
            problems.error("applicants", empty);
        }
        List<Claim> claims = new ArrayList<>();
        for (MarketPremiumInput.Applicant applicant : input.applicants()) {
            String path = "applicants." + claims.size() + ".plants";
            if (applicant.plants().isEmpty()) {
                problems.error(path, empty);
            }
            List<PlantResult> plants = IntStream.range(0, applicant.plants().size())
                    .mapToObj(i -> new PlantPremium(
                            input, path + "." + i, applicant.plants().get(i), context))
                    .flatMap(plant -> problems.attempt(() -> plant.determine(wacc)).stream())
                    .toList();
            claims.add(Claim.of(input, claims.size(), plants, context));
        }
        problems.refuseIfAny();
        return claims;
    }

    private static void warnOfSharesClaimedTwice(List<Claim> claims, Context context) {
        Map<String, BigDecimal> shares = new TreeMap<>();
        claims.forEach(claim -> claim.plants()
                .forEach(plant -> shares.merge(plant.name(), plant.sharePct().value(), BigDecimal::add)));
        shares.forEach((name, share) -> {
            if (share.compareTo(Figure.HUNDRED.value()) > 0) {
                context.warn(
                        "SHARES_ABOVE_WHOLE",
                        Text.of(
                                "The shares in plants called {0} add up to {1} %. If that is one plant, its production is paid for more than once.",
                                "Die Anteile an Anlagen namens {0} ergeben {1} %. Ist das eine einzige Anlage, wird ihre Produktion mehrfach vergütet.",
                                name,
                                share));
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
