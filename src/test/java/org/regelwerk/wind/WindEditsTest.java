package org.regelwerk.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.wind.Projects.auctionCase;
import static org.regelwerk.wind.Projects.lcoeCase;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** Amendments and slips in the tables and rules of wind. */
@Tag("slow")
class WindEditsTest {
    private static final String FACTORS = "Wind correction factors";
    private static final String AUCTION = "rules/wind/auction.drl";
    private static final String ADMITTED = "Bid(ctKwh <= $ceiling)";
    private static final Case SITE = Shipped.load("examples/wind-turbine-award.yaml");

    @TempDir
    Path folder;

    private EditedRulebook copy() {
        return EditedRulebook.copyTo(folder);
    }

    private static Predicate<TableRow> pointAt(int pct) {
        return row -> row.decimal("siteQualityPct").intValue() == pct;
    }

    /** The share under a ceiling by the shipped rule. */
    private static double shareUpTo(Object ceiling) {
        return number(Projects.auction("ceilingsCtKwh=" + ceiling), "ceilings.0.sharePct");
    }

    @Test
    void aDeletedPointIsFound() {
        copy().delete(FACTORS, pointAt(80)).assertFound(FACTORS, SITE);
    }

    @Test
    void aFactorThatDoesNotFallIsAWarning() {
        EditedRulebook edited = copy().set(FACTORS, pointAt(80), "factor", 1.61);

        edited.assertFound(FACTORS, SITE);
        assertThat(edited.open().rulebook().errors()).isEmpty();
    }

    @Test
    void factorsThatWereSortedWithoutTheirRowsAreFound() {
        double[] sorted = {0.79, 0.81, 0.85, 0.89, 0.94, 1, 1.07, 1.16, 1.29, 1.35, 1.42, 1.55};

        copy().edit(
                        FACTORS,
                        sheet -> IntStream.range(0, sorted.length)
                                .forEach(
                                        i -> EditedRulebook.put(EditedRulebook.cell(sheet, "D" + (11 + i)), sorted[i])))
                .assertFound(FACTORS, SITE);
    }

    @ParameterizedTest
    @CsvSource({
        "Wind ceilings, ceilingCtKwh, 73.5",
        "Wind ceilings, ceilingCtKwh, 0.735",
        "Wind investment, mainInvestmentEurKw, 114.4",
        "Wind financing, debtInterestPct, 0.054",
        "Wind financing, poorEquityPct, 0.24",
        "Wind operating costs, firstVariableEurMwh, 0.62",
        "Wind deviations, mainInvestmentSdPct, 0.12",
        "Wind site distribution, meanPct, 0.76",
        "Turbine classes, referenceFullLoadHours, 353"
    })
    void aFractionOrATenfoldValueIsFound(String table, String column, double value) {
        copy().set(table, row -> true, column, value).assertFound(table, auctionCase("draws=10"));
    }

    @Test
    void aSensibleFactorStaysCleanAndIsPaid() {
        Regelwerk edited = copy().set(FACTORS, pointAt(80), "factor", 1.19).open();

        assertThat(EditedRulebook.checked(edited)).isEmpty();
        assertThat(number(edited.determine(SITE), "sites.0.applicableValueCtKwh"))
                .isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSimulationFollowsTheRuleOnAdmission(boolean released) throws IOException {
        Regelwerk edited = (released ? EditedRulebook.releaseOne(folder) : copy())
                .replace(AUCTION, ADMITTED, "Bid(ctKwh <= $ceiling * 0.9B)")
                .open();

        Determination<?> result = edited.determine(auctionCase("ceilingsCtKwh=8", "targetSharePct=90"));
        BigDecimal admitted = result.number("target.ceilingCtKwh").multiply(new BigDecimal("0.9"));

        assertThat(number(result, "atCeiling.sharePct"))
                .isEqualTo(shareUpTo(6.615))
                .isLessThan(55);
        assertThat(number(result, "ceilings.0.sharePct")).isEqualTo(shareUpTo(7.2));
        assertThat(number(result, "target.reachedPct"))
                .isEqualTo(shareUpTo(admitted))
                .isGreaterThanOrEqualTo(90);
        assertThat(shareUpTo(admitted.subtract(new BigDecimal("0.009")))).isLessThan(90);
    }

    @Test
    void aRuleOfOneRoundMayAlsoSetALowestBid() throws IOException {
        Regelwerk edited = copy().replace(
                        AUCTION,
                        ADMITTED,
                        "Bid(ctKwh <= $ceiling, ctKwh > 5.5B)\n    org.regelwerk.wind.AuctionFacts.Round(year == 2023)")
                .open();

        assertThat(number(edited.determine(auctionCase("ceilingsCtKwh=8")), "ceilings.0.sharePct"))
                .isCloseTo(shareUpTo(8) - shareUpTo(5.5), within(1e-9));
    }

    @Test
    void aRuleThatAdmitsNoRangesIsRefused() throws IOException {
        Regelwerk edited = copy().replace(AUCTION, ADMITTED, "Bid(ctKwh.movePointRight(2).intValue() % 2 == 0)")
                .open();

        assertThatThrownBy(() -> edited.determine(auctionCase()))
                .hasMessageContainingAll("rules/wind", "ranges of bids");
    }

    @ParameterizedTest
    @CsvSource({"79.9, 1.29", "80, 1.16", "80.1, 1.16"})
    void theSimulationFollowsTheRuleOnTheFactor(String quality, double factor) throws IOException {
        Regelwerk edited = copy().replace(
                        "rules/wind/value.drl", "$site.onLine($lower, $upper)", "Cells.figure($lower, \"factor\")")
                .open();

        Determination<?> result =
                edited.determine(auctionCase("draws=10", "siteQuality={sdPct: 0, meanPct: " + quality + "}"));

        assertThat(number(result, "meanLcoeCtKwh") / number(result, "meanBidCtKwh"))
                .isCloseTo(factor, within(1e-9));
    }

    @Test
    void aCeilingMayChangeOnAnyDay() {
        Regelwerk edited = copy().set("Wind ceilings", row -> row.validity().touches(2026), "until", "2026-06-30")
                .append("Wind ceilings", "2026-07-01", 2026, 7, "An amendment", "LAW")
                .open();

        assertThat(number(edited.determine(lcoeCase("auctionDate=2026-06-30")), "ceilingCtKwh"))
                .isEqualTo(7.25);
        assertThat(number(
                        edited.determine(auctionCase("auctionYear=", "auctionDate=2026-07-01")), "atCeiling.sharePct"))
                .isEqualTo(shareUpTo(7));
        assertThatThrownBy(() -> edited.determine(lcoeCase("auctionYear=2026")))
                .hasMessageContainingAll("auctionDate", "2026-07-01");
        assertThatThrownBy(() -> edited.determine(lcoeCase("auctionYear=2025", "auctionDate=2026-07-01")))
                .hasMessageContainingAll("auctionDate", "2026-07-01", "2025");
    }

    @Test
    void aSplitThatTheVocabularyAddsIsCalculatedAndReported() {
        Regelwerk edited = copy().declare("wind", "Choices", "CostSplit", "FULL_SERVICE", "full service")
                .append("Wind cost splits", 2022, 2025, "FULL_SERVICE", 20, 25, 10, 12, "A later survey", "PUBLISHED")
                .open();
        Determination<LcoeResult> result = edited.determine(Calculators.WIND_LCOE, lcoeCase("costSplit=FULL_SERVICE"));
        double cost = number(
                Projects.lcoe("fixedCostEurKwYear=[20, 25]", "variableCostEurMwh=[10, 12]"), "sites.0.lcoeCtKwh");

        assertThat(List.of(number(result, "sites.0.lcoeCtKwh"), number(result, "curves.byCostSplit.FULL_SERVICE.5")))
                .containsOnly(cost);
        assertThat(result.results().curves())
                .extracting(curves -> Set.copyOf(curves.byCostSplit().keySet()))
                .isEqualTo(Set.of(CostSplit.values()));
        assertThat(TextReport.of(result, Language.EN)).containsPattern("Split of operating costs\\W+full service");
        assertThat(numbers(
                        edited.determine(auctionCase("costSplit=FULL_SERVICE", "draws=1")),
                        "assumptions.fixedCostEurKwYear"))
                .containsExactly(20.0, 25.0);
    }
}
