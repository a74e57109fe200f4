package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.warningCodes;
import static org.regelwerk.wind.Projects.auction;
import static org.regelwerk.wind.Projects.auctionCase;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

class WindAuctionTest {
    private static final String[] NO_SCATTER = {
        "mainInvestmentSdPct=0", "ancillaryInvestmentSdPct=0", "operatingCostSdPct=0", "debtInterestSpreadPct=0"
    };

    @TempDir
    Path folder;

    private static String figures(Case given, int threads) {
        return Results.leaves(Shipped.regelwerk()
                        .determine(given, Effort.FULL.on(threads))
                        .results())
                .toString();
    }

    private Determination<?> observing(String content, String... settings) throws IOException {
        Path file = Files.writeString(folder.resolve("sites.csv"), content);
        return Shipped.regelwerk().determine(Outcomes.with(auctionCase("siteQuality.file=" + file), settings));
    }

    @Test
    void oneSeedGivesTheSameFiguresOnAnyNumberOfThreads() {
        Case given = auctionCase("draws=150001", "seed=7", "targetSharePct=90", "siteQualityPct=[60, 100]");
        assertThat(figures(given, 1)).isEqualTo(figures(given, 2)).isEqualTo(figures(given, 5));
        assertThat(number(auction("seed=7"), "meanBidCtKwh")).isNotEqualTo(number(auction("seed=8"), "meanBidCtKwh"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "years=20",
                "years=27;repaymentYears=17;fixedInterestYears=10;followUpInterestPct=6.5",
                "repaymentYears=8;fixedInterestYears=12;followUpInterestPct=9;costSplit=HIGH_VARIABLE",
                "fixedInterestYears=0;followUpInterestPct=3;equitySharePct=40",
                "repaymentYears=0;years=7"
            })
    void withoutScatterEveryDrawIsTheProjectOfTheLevelisedCost(String terms) {
        String[] project =
                (terms + ";turbineClass=HEIGHT_TO_200;siteQualityPct=55;southRegion=true;auctionYear=2023").split(";");
        Determination<?> single = Projects.lcoe(project);
        Case given = Outcomes.with(
                Outcomes.with(auctionCase("draws=3", "siteQuality={meanPct: 55, sdPct: 0}"), project), NO_SCATTER);
        Determination<?> drawn = Shipped.regelwerk().determine(given.set("southRegion", ""));
        assertThat(number(drawn, "meanBidCtKwh")).isCloseTo(number(single, "sites.0.requiredBidCtKwh"), within(1e-10));
        assertThat(number(drawn, "sites.0.central90.lowCtKwh"))
                .isCloseTo(number(single, "sites.0.lcoeCtKwh"), within(1e-10));
    }

    @Test
    void theTargetsCeilingIsTheLowestHundredthOfACentThatReachesIt() {
        AuctionResult.Target target =
                requireNonNull(auction("targetSharePct=90").results().target());
        BigDecimal ceiling = target.ceilingCtKwh().value();
        Determination<?> tried =
                auction("ceilingsCtKwh=[" + ceiling + ", " + ceiling.subtract(new BigDecimal("0.01")) + "]");
        assertThat(number(tried, "ceilings.0.sharePct"))
                .isGreaterThanOrEqualTo(90)
                .isEqualTo(target.reachedPct().doubleValue());
        assertThat(number(tried, "ceilings.1.sharePct")).isLessThan(90);
    }

    @Test
    void theStandardErrorIsTheScatterOfTheShareBetweenSeeds() {
        Effort sharesOnly = Effort.FULL.only(List.of("atCeiling"));
        double[] shares = IntStream.range(0, 100)
                .mapToDouble(seed -> number(
                        Shipped.regelwerk().determine(auctionCase("draws=1000", "seed=" + seed), sharesOnly),
                        "atCeiling.sharePct"))
                .toArray();
        assertThat(Math.sqrt(StatUtils.variance(shares)))
                .isCloseTo(number(auction("draws=1000"), "atCeiling.standardErrorPct"), withinPercentage(25));
    }

    @Test
    void theHistogramHoldsEveryProjectAndAgreesWithTheShares() {
        AuctionResult result = auction("ceilingsCtKwh=7").results();
        AuctionResult.Histogram histogram = result.histogram();
        assertThat(histogram.costPct().stream().mapToDouble(bar -> bar).sum()).isCloseTo(100, within(1e-9));
        assertThat(histogram.bidPct().stream()
                        .limit(histogram.upToCtKwh().indexOf(7.0) + 1L)
                        .mapToDouble(bar -> bar)
                        .sum())
                .isCloseTo(result.ceilings().get(0).sharePct().doubleValue(), within(1e-9));
        assertThat(result.draws()).isEqualTo(10_000);
    }

    @Test
    void theBandsOfOneNormalCostAreThoseOfTheNormalDistribution() {
        String[] project = {"turbineClass=HEIGHT_TO_250", "siteQualityPct=80"};
        Case given = Outcomes.with(
                Outcomes.with(auctionCase(project), NO_SCATTER), "mainInvestmentSdPct=10", "draws=100000");
        Determination<?> result = Shipped.regelwerk().determine(given);
        double mean = number(Projects.lcoe(project), "sites.0.lcoeCtKwh");
        double deviation = 0.1 * number(Projects.lcoe(project), "sites.0.split.mainInvestmentCtKwh");
        Map.of(
                        "meanLcoeCtKwh",
                        0.0,
                        "central75.lowCtKwh",
                        -1.1503,
                        "central75.highCtKwh",
                        1.1503,
                        "central90.lowCtKwh",
                        -1.6449,
                        "central90.highCtKwh",
                        1.6449)
                .forEach((path, z) -> assertThat((number(result, "sites.0." + path) - mean) / deviation)
                        .isCloseTo(z, within(0.025)));
    }

    @Test
    void theCeilingLiesInTheBandsWhereTheStudyDrawsIt() {
        Determination<?> result = auction("siteQualityPct=[60, 100, 120]");
        assertThat(number(result, "sites.0.ceilingValueCtKwh"))
                .isBetween(number(result, "sites.0.meanLcoeCtKwh"), number(result, "sites.0.central75.highCtKwh"));
        assertThat(number(result, "sites.1.ceilingValueCtKwh"))
                .isBetween(
                        number(result, "sites.1.central75.highCtKwh"), number(result, "sites.1.central90.highCtKwh"));
        assertThat(number(result, "sites.2.ceilingValueCtKwh"))
                .isCloseTo(number(result, "sites.2.central90.highCtKwh"), withinPercentage(1));
        assertThat(Outcomes.charts(result)).hasSize(3);
    }

    @Test
    void progressReachesTheNumberOfDraws() {
        AtomicLong furthest = new AtomicLong();
        Effort watched = Effort.FULL
                .only(List.of("atCeiling"))
                .reporting((done, total) -> furthest.accumulateAndGet(done, Math::max));
        Shipped.regelwerk().determine(auctionCase("draws=40000"), watched);
        assertThat(furthest).hasValue(40_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "siteQualityPct\n62.5\n100\n",
                "62.5\n100\n",
                "Standortgüten 2023\n\nAnlage;Standortgüte (%)\nA;62,5\nB;100 %\n",
                "EegMaStRNummer,VerhaeltnisErtragsschaetzungReferenzertrag,VerhaeltnisReferenzertragErtrag5Jahre\nA,100,\nB,,\nC,62.5,70\n"
            })
    void projectsAreSpreadEvenlyOverTheObservedSites(String content) throws IOException {
        Determination<?> result = observing(
                content,
                Stream.concat(Stream.of(NO_SCATTER), Stream.of("turbineClass=HEIGHT_TO_250", "ceilingsCtKwh=6.2"))
                        .toArray(String[]::new));
        assertThat(number(result, "siteQuality.meanPct")).isEqualTo(81.25);
        assertThat(number(result, "ceilings.0.sharePct")).isCloseTo(50, within(2.0));
        assertThat(warningCodes(result))
                .isEqualTo(content.contains("B,,") ? List.of("SITES_WITHOUT_QUALITY") : List.of());
    }

    @Test
    void aColumnCanBeNamedAndObservedSitesClipped() throws IOException {
        Determination<?> clipped = observing("id;q\n1;45\n2;50\n", "siteQuality.column=Q", "siteQuality.minPct=70");
        assertThat(number(clipped, "meanBidCtKwh"))
                .isEqualTo(number(observing("Gütefaktor\n70\n70\n"), "meanBidCtKwh"));
    }

    @Test
    void twoFieldsThatNameDifferentColumnsAreRefused() {
        assertThatThrownBy(() -> observing("a;b\n70;80\n", "siteQuality.file.column=b", "siteQuality.column=a"))
                .hasMessageContainingAll("\"b\" here", "\"a\" in siteQuality.column");
    }

    @Test
    void everyBadSiteOfAFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> observing("id,siteQualityPct\n1,0\n2,80\n3,0.76\n4,high\n"))
                .hasMessageContainingAll(
                        "line 2", "0 is no site quality", "line 4", "0.76 is no site quality", "line 5");
        assertThatThrownBy(() -> observing("id,siteQualityPct\n1,80\n2,70\nTotal,150\n"))
                .hasMessageContaining("line 4: the row \"Total\" sums up");
        assertThatThrownBy(() -> observing("id,q\n1,80\n"))
                .hasMessageContaining("no column of site qualities was found");
        assertThatThrownBy(() -> observing("id,siteQualityPct\n1,\n"))
                .hasMessageContaining("no row has a site quality");
        assertThatThrownBy(() -> observing("Standortgüte alt,Standortgüte neu\n70,80\n"))
                .hasMessageContaining("several columns");
    }

    @Test
    void impossibleCorrelationsInTheTableAreRefusedAtTheirCell() {
        Regelwerk edited = EditedRulebook.copyTo(folder)
                .set("Wind deviations", row -> true, "investmentCorrelation", 0.99)
                .open();
        assertThatThrownBy(() -> edited.determine(auctionCase()))
                .hasMessageContainingAll("sheet \"Wind deviations\", cell", "not positive definite");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "decadeCorrelation=-0.9 | decadeCorrelation: a correlation of -0.9 between the decades and of 0.28 with the main investment cannot hold together: the correlation matrix is not positive definite.",
                "investmentCorrelation=0.99 | investmentCorrelation: a correlation of 0.85",
                "draws=50000001 | draws: this is past the limit of 50 million draws",
                "draws=0 | draws",
                "siteQuality.minPct=0 | siteQuality.minPct",
                "siteQuality.meanPct=0 | siteQuality.meanPct",
                "siteQuality.maxPct=35 | the lowest site quality (40 %) is above the highest (35 %)",
                "siteQuality.distribution=OBSERVED | siteQuality.file: an observed distribution needs a file",
                "auctionYear= | auctionYear: this is missing"
            })
    void badInputIsRefusedByName(String setting, String message) {
        assertThatThrownBy(() -> auction(setting)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void aTargetThatNoCeilingReachesIsRefused() {
        assertThatThrownBy(() -> auction("mainInvestmentEurKw=1000000", "targetSharePct=90"))
                .hasMessageContaining("no ceiling up to 1000 ct/kWh");
    }
}
