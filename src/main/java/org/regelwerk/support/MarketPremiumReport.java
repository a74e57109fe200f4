package org.regelwerk.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;
import org.regelwerk.support.MarketPremiumResult.PlantResult;

/** The report of a business year: the claims against the fund, then each applicant's plants. */
record MarketPremiumReport(int year, MarketPremiumResult result) {
    private static final int CENTIMES = 2;
    private static final int PREMIUM_DECIMALS = 4;
    private static final Text APPLICANT = Text.key("support.applicant");
    private static final Text CLAIM = Text.key("support.claim");
    private static final Text PREMIUM = Text.key("support.premium");
    private static final Text AMOUNT = Text.key("support.amount");
    private static final Text FUND = Text.key("support.fundsAvailable");

    Report report() {
        Text answer =
                result.cutPct().signum() > 0 ? Text.key("support.claimsComeChf") : Text.key("support.fundCoversClaims");
        List<Section> sections = new ArrayList<>(List.of(claims()));
        result.applicants().forEach(applicant -> sections.add(plants(applicant)));
        return new Report(
                answer.with(year, result.totalClaimChf(), result.cutPct(), result.totalPremiumChf()),
                List.of(
                        Line.of(Text.key("support.allPremiums"), result.totalPremiumChf(), Unit.CHF, CENTIMES),
                        Line.of(Text.key("support.allClaims"), result.totalClaimChf(), Unit.CHF, CENTIMES),
                        Line.of(Text.key("support.cut"), result.cutPct()),
                        Line.of(Text.key("support.wacc"), result.waccPct())),
                sections);
    }

    private Section claims() {
        List<ApplicantResult> applicants = result.applicants();
        Text title = Text.key("support.claimsAgainstFund");
        Text all = Text.key("support.allApplicants");
        Grid.Builder grid = Listing.of(Text.EMPTY, applicants)
                .column(APPLICANT, ApplicantResult::name)
                .column(Text.key("support.volume"), Unit.GWH, ApplicantResult::volumeGwh)
                .column(Text.key("support.soldMarket"), Unit.PERCENT, ApplicantResult::marketSharePct)
                .column(CLAIM, Unit.CHF, CENTIMES, ApplicantResult::claimChf)
                .column(PREMIUM, Unit.CHF, CENTIMES, ApplicantResult::premiumChf)
                .rows()
                .total(all, null, null, result.totalClaimChf(), result.totalPremiumChf());
        Chart chart = Chart.overCategories(
                        title, APPLICANT, andLast(applicants.stream().map(ApplicantResult::name), all))
                .axis(AMOUNT, Unit.CHF)
                .series(
                        CLAIM,
                        Chart.Shape.BAR,
                        andLast(applicants.stream().map(ApplicantResult::claimChf), result.totalClaimChf()))
                .series(
                        PREMIUM,
                        Chart.Shape.BAR,
                        andLast(applicants.stream().map(ApplicantResult::premiumChf), result.totalPremiumChf()))
                .markY(FUND, result.fundsAvailableChf().doubleValue())
                .build();
        return Section.of(
                title, chart, grid.build(), Block.lines(Line.of(FUND, result.fundsAvailableChf(), Unit.CHF, CENTIMES)));
    }

    private static List<Object> andLast(Stream<?> values, Object last) {
        return Stream.<Object>concat(values, Stream.of(last)).toList();
    }

    private static Section plants(ApplicantResult applicant) {
        List<Block> blocks = new ArrayList<>();
        if (!applicant.eligible()) {
            blocks.add(Block.paragraph(Text.key("support.claimRefused", Exclusion.inWords(applicant.reasons()))));
        }
        blocks.add(Listing.of(Text.EMPTY, applicant.plants())
                .column(Text.key("support.plant"), PlantResult::name)
                .column(Text.key("support.share"), Unit.PERCENT, PlantResult::sharePct)
                .column(Text.key("support.production"), Unit.GWH, PlantResult::productionGwh)
                .column(Text.key("support.productionCost"), Unit.CHF, PlantResult::productionCostChf)
                .column(Text.key("support.revenue"), Unit.CHF, PlantResult::revenueChf)
                .column(Text.key("support.uncovered"), Unit.RP_KWH, PREMIUM_DECIMALS, PlantResult::shortfallRpKwh)
                .column(PREMIUM, Unit.RP_KWH, PREMIUM_DECIMALS, PlantResult::premiumRpKwh)
                .build());
        for (PlantResult plant : applicant.plants()) {
            if (!plant.eligible()) {
                blocks.add(Block.paragraph(
                        Text.key("support.notEligible", plant.name(), Exclusion.inWords(plant.reasons()))));
            }
        }
        return new Section(Text.plain(applicant.name()), blocks);
    }
}
