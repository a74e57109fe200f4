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
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;
import org.regelwerk.support.MarketPremiumResult.PlantResult;

/** The report of a business year: the claims against the fund, then each applicant's plants. */
record MarketPremiumReport(int year, MarketPremiumResult result) {
    private static final int CENTIMES = 2;
    private static final int PREMIUM_DECIMALS = 4;
    private static final Text APPLICANT = Text.of("Applicant", "Gesuchsteller");
    private static final Text CLAIM = Text.of("Claim", "Anspruch");
    private static final Text PREMIUM = Text.of("Premium", "Prämie");
    private static final Text AMOUNT = Text.of("Amount", "Betrag");
    private static final Text FUND = Text.of("Funds available", "Verfügbare Mittel");

    Report report() {
        Text answer = result.cutPct().signum() > 0
                ? Text.of(
                        "The claims for {0} come to {1:2} CHF and exceed the fund. Each is cut by {2:2} %, and {3:2} CHF is paid.",
                        "Die Ansprüche für {0} betragen {1:2} CHF und übersteigen die Mittel. Jeder wird um {2:2} % gekürzt; ausbezahlt werden {3:2} CHF.")
                : Text.of(
                        "The fund covers the claims for {0} in full: {3:2} CHF is paid.",
                        "Die Mittel decken die Ansprüche für {0} vollständig: Ausbezahlt werden {3:2} CHF.");
        List<Section> sections = new ArrayList<>(List.of(claims()));
        result.applicants().forEach(applicant -> sections.add(plants(applicant)));
        return new Report(
                answer.with(year, result.totalClaimChf(), result.cutPct(), result.totalPremiumChf()),
                List.of(
                        Line.of(
                                Text.of("All premiums", "Alle Marktprämien"),
                                result.totalPremiumChf(),
                                Unit.CHF,
                                CENTIMES),
                        Line.of(Text.of("All claims", "Alle Ansprüche"), result.totalClaimChf(), Unit.CHF, CENTIMES),
                        Line.of(Text.of("Cut", "Kürzung"), result.cutPct()),
                        Line.of(Text.of("WACC", "WACC"), result.waccPct())),
                sections);
    }

    private Section claims() {
        List<ApplicantResult> applicants = result.applicants();
        Text title = Text.of("Claims against the fund", "Ansprüche und Mittel");
        Text all = Text.of("All applicants", "Alle Gesuchsteller");
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(APPLICANT)
                .column(Text.of("Volume", "Menge"), Unit.GWH)
                .column(Text.of("Sold on the market", "Am Markt abgesetzt"), Unit.PERCENT)
                .column(CLAIM, Unit.CHF, CENTIMES)
                .column(PREMIUM, Unit.CHF, CENTIMES);
        applicants.forEach(each ->
                grid.row(each.name(), each.volumeGwh(), each.marketSharePct(), each.claimChf(), each.premiumChf()));
        grid.total(all, null, null, result.totalClaimChf(), result.totalPremiumChf());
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
            blocks.add(Block.paragraph(Text.of(
                    "The claim is refused: {0}.",
                    "Das Gesuch wird abgelehnt: {0}.", Exclusion.inWords(applicant.reasons()))));
        }
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(Text.of("Plant", "Anlage"))
                .column(Text.of("Share", "Anteil"), Unit.PERCENT)
                .column(Text.of("Production", "Produktion"), Unit.GWH)
                .column(Text.of("Production cost", "Gestehungskosten"), Unit.CHF)
                .column(Text.of("Market revenue", "Markterlös"), Unit.CHF)
                .column(Text.of("Uncovered", "Ungedeckt"), Unit.RP_KWH, PREMIUM_DECIMALS)
                .column(PREMIUM, Unit.RP_KWH, PREMIUM_DECIMALS);
        applicant
                .plants()
                .forEach(plant -> grid.row(
                        plant.name(),
                        plant.sharePct(),
                        plant.productionGwh(),
                        plant.productionCostChf(),
                        plant.marketRevenueChf(),
                        plant.shortfallRpKwh(),
                        plant.premiumRpKwh()));
        blocks.add(grid.build());
        for (PlantResult plant : applicant.plants()) {
            if (!plant.eligible()) {
                blocks.add(Block.paragraph(Text.of(
                        "{0} is not eligible: {1}.",
                        "{0} hat keinen Anspruch: {1}.", plant.name(), Exclusion.inWords(plant.reasons()))));
            }
        }
        return new Section(Text.plain(applicant.name()), blocks);
    }
}
