package org.regelwerk.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;
import static org.regelwerk.testing.Outcomes.yearsCited;
import static org.regelwerk.wind.Projects.lcoe;
import static org.regelwerk.wind.Projects.ofSites;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Settings;
import org.regelwerk.testing.Shipped;

@Tag("rules")
class WindRulesTest {
    private static final String LATER = "2022 to 2025";

    private static Determination<?> turbine(String mw, String hub, String rotor) {
        return lcoe("turbine={ratedMw: " + mw + ", hubHeightM: " + hub + ", rotorDiameterM: " + rotor + "}");
    }

    @ParameterizedTest
    @CsvSource({
        "2019, 2019 to 2021, 936, 485, 3389, 28, 7.6, 19, 14, 2.3, 4.7809",
        "2021, 2019 to 2021, 936, 485, 3389, 28, 7.6, 19, 14, 2.3, 4.7809",
        "2022, 2022 to 2025, 1144, 546, 3354, 29, 7.4, 24, 19, 5.4, 6.2481",
        "2025, 2022 to 2025, 1144, 546, 3354, 29, 7.4, 24, 19, 5.4, 6.2481"
    })
    void aYearTakesTheCostsOfItsPeriod(
            int year,
            String rows,
            double main,
            double ancillary,
            double hours,
            double fixed,
            double variable,
            double poorEquity,
            double goodEquity,
            double interest,
            double lcoe) {
        Determination<?> result = lcoe("period=" + year, "siteQualityPct=[100, 49, 50, 85, 120, 121]");
        assertThat(numbers(result, "assumptions"))
                .containsExactly(
                        main,
                        ancillary,
                        hours,
                        fixed,
                        35.0,
                        6.2,
                        variable,
                        poorEquity,
                        goodEquity,
                        interest,
                        8.0,
                        2.0,
                        20.0);
        assertThat(ofSites(result, "equitySharePct").subList(1, 6))
                .containsExactly(poorEquity, poorEquity, (poorEquity + goodEquity) / 2, goodEquity, goodEquity);
        assertThat(number(result, "sites.0.lcoeCtKwh")).isCloseTo(lcoe, within(5e-5));
        assertThat(Stream.of("Wind investment", "Wind operating costs", "Wind financing")
                        .flatMap(sheet -> yearsCited(result, sheet).stream()))
                .containsExactly(rows, rows, rows);
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"period=2018, 2018", "period=2026-2028, 2026", "auctionYear=2016, 2016", "auctionYear=2027, 2027"})
    void aYearWithoutARowIsRefused(String setting, String year) {
        assertThatThrownBy(() -> lcoe(setting))
                .hasMessageContainingAll(setting.substring(0, setting.indexOf('=')), year);
    }

    @ParameterizedTest
    @CsvSource({
        "HEIGHT_TO_150, 2783, 1129",
        "HEIGHT_TO_200, 3217, 1143",
        "HEIGHT_TO_250, 3535, 1148",
        "POWER_2MW, 3096, 1192",
        "POWER_3MW, 3295, 1183",
        "POWER_4MW, 3337, 1159",
        "POWER_5MW, 3411, 1120",
        "POWER_6MW, 3355, 1094",
        "SPECIFIC_POWER_LOW, 3559, 1173",
        "SPECIFIC_POWER_MID, 3403, 1150",
        "SPECIFIC_POWER_HIGH, 3062, 1106"
    })
    void aClassReplacesTheHoursAndTheMainInvestment(String turbineClass, double hours, double main) {
        Determination<?> result = lcoe("turbineClass=" + turbineClass);
        assertThat(numbers(result, "assumptions")).startsWith(main, 546.0, hours);
        assertThat(yearsCited(result, "Turbine classes")).containsExactly(LATER);
    }

    @ParameterizedTest
    @CsvSource({"HIGH_VARIABLE, 4, 5, 16.1, 19.2", "HIGH_FIXED, 42, 50, 0.9, 1.1"})
    void aSplitReplacesTheOperatingCosts(
            String split, double fixed, double laterFixed, double variable, double laterVariable) {
        Determination<?> result = lcoe("costSplit=" + split);
        assertThat(numbers(result, "assumptions").subList(3, 7))
                .containsExactly(fixed, laterFixed, variable, laterVariable);
        assertThat(yearsCited(result, "Wind cost splits")).containsExactly(LATER);
    }

    @Test
    void theLaterClassesStandInForTheEarlierPeriodWithAWarning() {
        Determination<?> result = lcoe("period=2019-2021", "turbineClass=POWER_2MW");
        assertThat(numbers(result, "assumptions")).startsWith(1192.0, 485.0, 3096.0);
        assertThat(warningCodes(result)).contains("ASSUMED");
        assertThat(yearsCited(result, "Wind survey stand-in")).containsExactly("2019 to 2021");
        assertThat(result.trace().entries())
                .anySatisfy(entry -> assertThat(entry.says().toString()).contains("of 2022 stand in"));
    }

    @ParameterizedTest
    @CsvSource({
        "100, HEIGHT_TO_150, false",
        "100.01, HEIGHT_TO_200, false",
        "150, HEIGHT_TO_200, false",
        "150.01, HEIGHT_TO_250, false",
        "200, HEIGHT_TO_250, false",
        "200.01, HEIGHT_TO_250, true"
    })
    void theHubAndHalfTheRotorGiveTheHeightClassWhichIsUsed(String hub, TurbineClass expected, boolean nearest) {
        Determination<?> result = turbine("3", hub, "100");
        assertThat(List.of(result.result("turbine.heightClass"), result.result("turbineClass")))
                .containsOnly(expected);
        assertThat(restsOnAnAssumedClass(result)).isEqualTo(nearest);
        assertThat(yearsCited(result, "Turbine height")).containsExactly("from 2019");
    }

    @ParameterizedTest
    @CsvSource({
        "1.99, POWER_2MW, true", "2, POWER_2MW, false", "2.99, POWER_2MW, false", "3, POWER_3MW, false",
        "3.99, POWER_3MW, false", "4, POWER_4MW, false", "4.99, POWER_4MW, false", "5, POWER_5MW, false",
        "5.99, POWER_5MW, false", "6, POWER_6MW, false"
    })
    void aPowerClassRunsFromItsWholeMegawattToTheNext(String mw, TurbineClass expected, boolean nearest) {
        Determination<?> result = turbine(mw, "120", "140");
        assertThat(result.result("turbine.powerClass")).isEqualTo(expected);
        assertThat(restsOnAnAssumedClass(result)).isEqualTo(nearest);
        assertThat(yearsCited(result, "Turbine power")).containsExactly("from 2019");
    }

    /** A rotor of 112.838 m sweeps a hectare. */
    @ParameterizedTest
    @CsvSource({
        "2.7499, SPECIFIC_POWER_LOW",
        "2.7501, SPECIFIC_POWER_MID",
        "3.2499, SPECIFIC_POWER_MID",
        "3.2501, SPECIFIC_POWER_HIGH"
    })
    void powerOverTheSweptAreaGivesTheThirdClass(String mw, TurbineClass expected) {
        Determination<?> result = turbine(mw, "120", "112.838");
        assertThat(result.result("turbine.specificPowerClass")).isEqualTo(expected);
        assertThat(yearsCited(result, "Turbine specific power")).containsExactly("from 2019");
    }

    @Test
    void aNamedClassGoesBeforeTheHeightClass() {
        Determination<?> result =
                lcoe("turbine={ratedMw: 5, hubHeightM: 120, rotorDiameterM: 140}", "turbineClass=POWER_5MW");
        assertThat(result.result("turbineClass")).isEqualTo(TurbineClass.POWER_5MW);
    }

    @ParameterizedTest
    @CsvSource({
        "2017, true, 7.00, 1.29, 1.29", "2018, true, 6.30, 1.29, 1.29", "2019, true, 6.20, 1.29, 1.29",
        "2020, true, 6.20, 1.29, 1.29", "2021, true, 6.00, 1.35, 1.35", "2022, true, 5.88, 1.35, 1.35",
        "2023, true, 7.35, 1.55, 1.42", "2025, false, 7.35, 1.42, 1.42", "2026, true, 7.25, 1.55, 1.42"
    })
    void eachYearHasItsCeilingAndItsFactorsForPoorSites(
            int year, boolean south, double ceiling, double atFifty, double atSixty) {
        Determination<?> result =
                lcoe("auctionYear=" + year, "southRegion=" + south, "siteQualityPct=[40, 50, 55, 60]");
        assertThat(number(result, "ceilingCtKwh")).isEqualTo(ceiling);
        List<Double> factors = ofSites(result, "correctionFactor");
        assertThat(List.of(factors.get(0), factors.get(1), factors.get(3))).containsExactly(atFifty, atFifty, atSixty);
        assertThat(factors.get(2)).isCloseTo((atFifty + atSixty) / 2, within(1e-12));
    }

    @Test
    void theFactorIsLinearBetweenItsPointsAndFlatAboveTheLast() {
        Determination<?> result = lcoe(
                "auctionYear=2017",
                "awardCtKwh=5.5",
                "siteQualityPct=[70, 75, 80, 90, 100, 110, 120, 130, 140, 145, 150, 160]");
        assertThat(ofSites(result, "correctionFactor"))
                .containsExactly(1.29, 1.225, 1.16, 1.07, 1.0, 0.94, 0.89, 0.85, 0.81, 0.8, 0.79, 0.79);
        assertThat(ofSites(result, "applicableValueCtKwh")).startsWith(7.10, 6.74, 6.38, 5.89);
        assertThat(yearsCited(result, "Wind correction factors")).hasSize(9).containsOnly("from 2017");
        assertThat(List.of(yearsCited(result, "Wind rounding"), yearsCited(result, "Wind ceilings")))
                .containsExactly(List.of("2017 to 2020"), List.of("2017"));
    }

    @Test
    void aBidAtTheCeilingIsAdmittedAndOneAboveItIsNot() {
        assertThat(warningCodes(lcoe("auctionYear=2024", "awardCtKwh=7.35"))).isEmpty();
        assertThat(warningCodes(lcoe("auctionYear=2024", "awardCtKwh=7.351"))).containsExactly("AWARD_ABOVE_CEILING");
        Determination<?> result = lcoe("auctionYear=2024", "siteQualityPct=[50, 60]");
        assertThat(List.of(result.result("sites.0.underCeiling"), result.result("sites.1.underCeiling")))
                .containsExactly(false, true);
    }

    @Test
    void theStepsAndRangesAreThoseOfTheStudy() {
        Determination<?> result = Shipped.regelwerk().determine(Projects.lcoeCase("period=2019", "siteQualityPct="));
        assertThat(ofSites(result, "siteQualityPct"))
                .hasSize(11)
                .startsWith(50.0, 60.0)
                .endsWith(150.0);
        assertThat(Results.children(result.result("curves.byDebtInterestPct")))
                .containsOnlyKeys("2", "3", "4", "5", "6", "7");
        assertThat(Results.children(result.result("sites.0.sensitivity")).keySet().stream()
                        .map(name -> number(result, "sites.0.sensitivity." + name + ".stepPct")))
                .containsExactly(12.0, 28.0, 19.0, 1.0, 10.0);
        assertThat(List.of(yearsCited(result, "Wind ranges"), yearsCited(result, "Wind sensitivities")))
                .containsOnly(List.of("from 2019"));
        assertThat(result.trace().entries())
                .anySatisfy(entry -> assertThat(entry.says().toString())
                        .contains("Highest site quality (%): 150;", "Step of site quality (%): 10;"));
    }

    @Test
    void aSimulationDrawsFromTheTables() {
        Determination<?> result = Projects.auction("draws=1", "siteQualityPct=55");
        assertThat(numbers(result, "spread"))
                .containsExactly(
                        9.0, 2783.0, 1129.0, 37.0, 3217.0, 1143.0, 54.0, 3535.0, 1148.0, 12.0, 28.0, 18.0, 1.0, 0.85,
                        0.28);
        assertThat(numbers(result, "siteQuality")).containsExactly(76.0, 14.0, 40.0, 130.0);
        assertThat(number(result, "sites.0.correctionFactor")).isEqualTo(1.485);
        assertThat(warningCodes(result)).containsExactly("ASSUMED");
        assertThat(Stream.of("Turbine class shares", "Wind deviations", "Wind simulation", "Wind site distribution")
                        .flatMap(sheet -> yearsCited(result, sheet).stream()))
                .hasSize(6)
                .containsOnly(LATER);
        assertThat(result.trace().entries().stream().map(entry -> entry.says().toString()))
                .contains("Draws: 10000; Southern below a site quality of (%): 60");
    }

    /** Drools turns a constraint into byte code after it has run some twenty times, so this asks for more sites. */
    @Test
    void aPlainSessionGivesTheApplicableValueOfEachSite() {
        List<Integer> qualities =
                IntStream.rangeClosed(9, 32).mapToObj(i -> 5 * i).toList();
        try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("wind")) {
            session.insert(new AuctionFacts.Round(2024));
            session.insert(new AuctionFacts.Region(true));
            session.insert(new AuctionFacts.Award(new BigDecimal("7.2")));
            qualities.forEach(pct -> session.insert(new AuctionFacts.Site(BigDecimal.valueOf(pct), true)));
            session.fireAllRules();

            List<AuctionFacts.ApplicableValue> values =
                    session.getQueryResults("ApplicableValue").toList("$fact");
            assertThat(values.stream()
                            .sorted(Comparator.comparing(value -> value.site().qualityPct()))
                            .map(value -> value.ctKwh().doubleValue()))
                    .containsExactlyElementsOf(ofSites(
                            lcoe(
                                    "auctionYear=2024",
                                    "southRegion=yes",
                                    "awardCtKwh=7.2",
                                    "siteQualityPct=" + qualities),
                            "applicableValueCtKwh"));
        }
    }

    @Test
    void aSiteOnAPointCitesOnlyThatPoint() {
        assertThat(yearsCited(lcoe("auctionYear=2024", "siteQualityPct=80"), "Wind correction factors"))
                .hasSize(1);
    }

    @Test
    void aSimulatedSouthernSiteHasTheFactorThatIsKeptForIt() {
        Determination<?> result = Projects.auction("draws=1", "siteQuality={meanPct: 50, sdPct: 0}");

        assertThat(number(result, "meanLcoeCtKwh") / number(result, "meanBidCtKwh"))
                .isCloseTo(1.55, within(1e-9));
    }

    private static boolean restsOnAnAssumedClass(Determination<?> result) {
        return result.warnings().stream()
                .anyMatch(warning -> warning.code().equals("ASSUMED")
                        && !warning.message().toString().contains("Turbine trends"));
    }

    @Test
    void eachConditionHoldsFromTheFirstYearOfItsAct() {
        assertThat(Outcomes.rowsAtStartOf(2017, "Wind conditions", "Code")).isEqualTo("NEGATIVE_PRICES QUALITY_RESET");
        assertThat(Outcomes.rowsAtStartOf(2023, "Wind conditions", "Code"))
                .isEqualTo("NEGATIVE_PRICES QUALITY_RESET SOUTH_REGION");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            siteQualityPct=55 | notTested=NEGATIVE_PRICES+SOUTH_REGION
            siteQualityPct=60 | notTested=NEGATIVE_PRICES sites.0.correctionFactor=1.42
            siteQualityPct=55 southRegion=yes | notTested=NEGATIVE_PRICES sites.0.correctionFactor=1.485
            siteQualityPct=55 southRegion=no | notTested=NEGATIVE_PRICES sites.0.correctionFactor=1.42
            siteQualityPct=100 awardCtKwh=7 | notTested=NEGATIVE_PRICES+QUALITY_RESET
            """)
    void theRegionAndTheResetAreNamedWhereTheyMatter(String settings, String expected) {
        Settings.assertResults(Projects.lcoe(("auctionYear=2023 " + settings).split(" ")), expected);
    }
}
