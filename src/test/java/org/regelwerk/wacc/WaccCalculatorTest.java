package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.regelwerk.wacc.Histories.determine;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Status;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

class WaccCalculatorTest {
    private static final Case PUBLISHED = Shipped.load(Histories.CASE_2024);
    private static final String HYDRO = "years.2023.rates.LARGE_HYDRO.";

    @Test
    void nothingIsRoundedOnTheWay() {
        assertThat(determine(PUBLISHED).number(HYDRO + "waccPct")).isEqualByComparingTo("5.105");
        assertThat(determine(PUBLISHED).number("years.2023.rates.PV.costOfEquityPct"))
                .isEqualByComparingTo("6.595");
    }

    @Test
    void theOutlookFor2024HasBetaPendingAndTheMethodChanging() {
        WaccResults.Outlook outlook = determine(PUBLISHED).results().outlook();
        WaccResults.Prospect beta = outlook.parameters().get("unleveredBeta");
        assertThat(Stream.of(
                        beta.limitBelow(),
                        beta.distanceBelow(),
                        beta.distanceAbove(),
                        beta.appliedIfRepeated(),
                        beta.waccPct().get(Technology.LARGE_HYDRO)))
                .map(Figure::toString)
                .containsExactly("0.65", "0.03", "0.07", "0.7", "5.56");
        assertThat(beta.crossingPending()).isTrue();
        assertThat(outlook.parameters().get("riskFreeDebtPct").crossingPending())
                .isFalse();
        assertThat(outlook.nextMethod()).isEqualTo(WaccMethod.REVISED);
        assertThat(outlook.methodChanges()).isTrue();
    }

    @Test
    void theChangeIsThereOnlyWhereTheYearBeforeIsKnown() {
        assertThat(Results.at(
                        determine(PUBLISHED.set("inForce.creditSpreadBp", "")).results(), HYDRO + "changePct"))
                .isEmpty();
        Determination<?> across = determine(Histories.of(Scheme.SUPPORT, 2023, "unleveredBeta", "0.6", "0.6"));
        assertThat(across.number("years.2024.rates.LARGE_HYDRO.changePct")).isEqualByComparingTo("0.07");
        assertThat(Outcomes.warningCodes(across)).containsOnly("ASSUMED");
    }

    @Test
    void theTraceHasTheRowsThatWereUsedAndNoOthers() {
        List<TraceEntry> trace = determine(PUBLISHED).trace().entries();
        assertThat(trace)
                .filteredOn(entry -> entry.sheet().equals("Unlevered beta"))
                .extracting(
                        TraceEntry::file,
                        TraceEntry::row,
                        TraceEntry::source,
                        TraceEntry::status,
                        entry -> entry.says().toString())
                .containsExactly(tuple(
                        "decision-tables/wacc/bands.drl.xlsx",
                        16,
                        "EnFV, annex 3, no. 3.3",
                        Status.LAW,
                        "0.68 lies in the band 0.65 to 0.75"));
        assertThat(trace)
                .extracting(TraceEntry::sheet)
                .doesNotContain("Significance", "Bond maturities", "Rounding", "Unlevered beta grid");
    }

    @Test
    void anEditedOffsetOrPeriodChangesTheNextRun(@TempDir Path folder) {
        EditedRulebook copy = EditedRulebook.copyTo(folder)
                .set("Beta offsets", row -> row.value("technology") == Technology.GEOTHERMAL, "offset", 0.2);
        assertThat(copy.open().determine(PUBLISHED).number("years.2023.rates.GEOTHERMAL.waccPct"))
                .isEqualByComparingTo("6.015");
        copy.set("Persistence", row -> row.value("parameter") == Parameter.UNLEVERED_BETA, "years", 1);
        assertThat(copy.open().determine(PUBLISHED).number(HYDRO + "waccPct")).isEqualByComparingTo("5.56");
    }

    @Test
    void aValueGivenBothWaysIsTakenDirectlyWithAWarning() {
        Determination<?> result = determine(PUBLISHED.set("observations.0.marketRiskPremiumPct", "4.9"));
        assertThat(result.number("years.2023.observed.marketRiskPremiumPct")).isEqualByComparingTo("4.9");
        assertThat(Outcomes.warningCodes(result)).containsExactly("UNUSED_INPUT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inForce.unleveredBeta=0.62             | inForce.unleveredBeta: 0.62 is not the value of any band
            inForce.totalMarketReturnPct=7.5       | falls under the banded method, which takes marketRiskPremiumPct
            observations.0.dataYear=2024           | falls under the revised method, which takes totalMarketReturnPct
            observations.0.premiumGeometricPct=    | observations.0.premiumGeometricPct: the value for 2023 is missing
            observations.0.riskFreeDebtPct=        | Give it, or name an SNB export under yields.
            observations.0.creditSpreadBp=         | Give it, or creditSpreadOneYearBp, which a debt rate of 0.99 % calls for
            observations.0.unleveredBeta=          | Give it, or peers.
            observations=[]                        | give at least one data year
            observations.1={dataYear: 2023}        | 2023 is given twice
            observations.1={dataYear: 2020}        | there is a gap: 2023 follows 2020. Data years must be consecutive, so add 2021 to 2022.
            """)
    void whatCannotBeDeterminedSaysWhy(String setting, String message) {
        assertThatThrownBy(() -> determine(Outcomes.with(PUBLISHED, setting)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
