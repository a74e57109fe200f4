package org.regelwerk.wacc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.with;
import static org.regelwerk.wacc.Histories.determine;

import java.time.LocalDate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.input.Case;
import org.regelwerk.input.Encodings;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The expected figures of the synthetic series were calculated separately, with Python's statistics module. */
@Tag("rules")
class DerivationRulesTest {
    private static final Case DERIVED = Shipped.load("examples/wacc-derived-synthetic.yaml");
    private static final String OBSERVED = "years.2023.observed.";

    @Test
    void everyParameterIsDerivedFromItsFile() {
        WaccResults results = determine(DERIVED).results();
        assertThat(DERIVED.expectations())
                .hasSize(8)
                .allSatisfy(expectation -> assertThat(expectation.miss(results)).isEmpty());
    }

    @Test
    void aLowDebtRateTakesFiveYearsOfSpreads() {
        assertThat(number(determine(DERIVED.set("observations.0.riskFreeDebtPct", "0.5")), OBSERVED + "creditSpreadBp"))
                .isCloseTo(148.016667, within(1e-6));
    }

    @Test
    void theGridTakesRatingAAndThreeYearsOfMonthlyReturns() {
        Determination<?> grid = determine(DERIVED.set("scheme", "GRID"));
        assertThat(number(grid, OBSERVED + "creditSpreadBp")).isEqualTo(123.25);
        assertThat(number(grid, "years.2023.peers.0.returnCount")).isEqualTo(36);
        assertThat(number(grid, "years.2023.peers.0.leveredBeta")).isCloseTo(1.0554325621, within(1e-9));
    }

    @Test
    void whereNoHydroPeerIsSignificantAllAreRegressedMonthlyAndTheGroupIsLeftOut() {
        Determination<?> result =
                determine(with(DERIVED, "observations.0.peers.0.group=utility", "observations.0.peers.3.group=Hydro"));
        assertThat(number(result, "years.2023.peers.0.returnCount")).isEqualTo(36);
        assertThat(number(result, OBSERVED + "unleveredBeta"))
                .isCloseTo(1.0554325621 / (1 + 0.8 * 40 / 60), within(1e-9));
        assertThat(Outcomes.warningCodes(result)).contains("PEER_GROUP_LEFT_OUT");
    }

    /** The index swings by 2 % each week, and the share by its beta times that, and by 2 % each fortnight besides. */
    @ParameterizedTest
    @CsvSource({"0.195, false", "0.198, true"})
    void theSlopeIsTestedOnBothSidesAtFivePerCent(double beta, boolean significant) {
        StringBuilder index = new StringBuilder("date,price\n");
        StringBuilder share = new StringBuilder("date,price\n");
        double[] levels = {100, 100};
        for (int week = 0; week <= 104; week++) {
            double market = week % 2 == 0 ? 0.02 : -0.02;
            levels[0] *= 1 + market;
            levels[1] *= 1 + beta * market + (week % 4 < 2 ? 0.02 : -0.02);
            index.append(LocalDate.of(2021, 12, 31).plusWeeks(week))
                    .append(',')
                    .append(levels[0])
                    .append('\n');
            share.append(LocalDate.of(2021, 12, 31).plusWeeks(week))
                    .append(',')
                    .append(levels[1])
                    .append('\n');
        }
        Determination<?> result = determine(
                replacing(replacing(DERIVED, "share", text -> share.toString()), "index", text -> index.toString())
                        .set("observations.0.peers.0.group", "UTILITY"));
        // With 102 degrees of freedom the critical value is 1.9835.
        assertThat(number(result, "years.2023.peers.0.tValue")).isCloseTo(beta * Math.sqrt(102), within(1e-6));
        assertThat(result.result("years.2023.peers.0.significant")).isEqualTo(significant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yields  | "2023-07";"10J" | the series 10J has no value for 2023-07
            returns | 2001,           | there is no row for 2001. Every one from 1994 to 2023 is needed.
            returns | 2023,           | there is no row for 2023
            spreads | 2023-12,        | there is no row for 2023-12
            share   | 2022-06-10,     | no day in common from 2022-06-06 to 2022-06-12
            """)
    void aMissingPeriodIsNamed(String file, String line, String message) {
        Case gap = replacing(
                DERIVED,
                file,
                text -> text.lines().filter(each -> !each.startsWith(line)).collect(Collectors.joining("\n")));
        assertThatThrownBy(() -> determine(gap)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void laterReturnsDoNotCount() {
        assertThat(number(
                        determine(replacing(DERIVED, "returns", text -> text + "2024,80,1\n")),
                        OBSERVED + "marketRiskPremiumPct"))
                .isCloseTo(5.530406, within(1e-6));
    }

    private static Case replacing(Case given, String series, UnaryOperator<String> change) {
        return given.with((path, limit) -> {
            DataFile file = given.files().open(path, limit);
            return path.contains(series)
                    ? new DataFile(path, change.apply(Encodings.text(file)).getBytes(UTF_8))
                    : file;
        });
    }
}
