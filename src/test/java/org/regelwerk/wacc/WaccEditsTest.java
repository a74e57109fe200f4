package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Outcomes.number;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.table.Column;
import org.regelwerk.report.Format;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** What edits of the WACC's rulebook do, the careless ones too. */
@Tag("slow")
class WaccEditsTest {
    private static final String OFFSETS = "Beta offsets";

    private final EditedRulebook book;

    WaccEditsTest(@TempDir Path folder) {
        book = EditedRulebook.copyTo(folder);
    }

    @Test
    void aTechnologyThatTheVocabularyAddsGetsARate() {
        book.declare("wacc", "Choices", "Technology", "FLOATING_PV", "Floating PV", "Schwimmende Photovoltaik")
                .append(OFFSETS, 2022, null, "SUPPORT", "FLOATING_PV", 0.1, "A test", "PUBLISHED");
        Determination<WaccResults> result = book.open().determine(Calculators.WACC, Shipped.load(Histories.CASE_2024));

        assertThat(book.findings()).isEmpty();
        for (String path : List.of(
                "years.2023.rates.%s.waccPct",
                "years.2023.rates.%s.changePct",
                "outlook.rates.%s.waccPct",
                "outlook.parameters.unleveredBeta.waccPct.%s")) {
            assertThat(number(result, path.formatted("FLOATING_PV")))
                    .isEqualTo(number(result, path.formatted("GEOTHERMAL")));
        }
        assertThat(result.headline()).endsWith("years.2023.rates.FLOATING_PV.waccPct");
        assertThat(result.results().last().rates().keySet())
                .containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(Technology.GRID)));
        assertThat(new String(Format.HTML.write(result, Language.DE), StandardCharsets.UTF_8))
                .contains("Schwimmende Photovoltaik");
    }

    @Test
    void aConditionSeesTheObservationOfEachYear() {
        String capital = "Capital structure";
        book.addColumn(capital, "creditSpreadBp up to", null)
                .addColumn(capital, "creditSpreadBp above", null)
                .set(capital, "H11", 200)
                .append(capital, 2017, null, "SUPPORT", 60, "A test", "PUBLISHED", null, null, 200);
        Determination<?> result =
                book.open().determine(Histories.of(Scheme.SUPPORT, 2020, "creditSpreadBp", "200", "201"));

        assertThat(number(result, "years.2020.equitySharePct")).isEqualTo(50);
        assertThat(number(result, "years.2021.equitySharePct")).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({
        "Risk-free equity, E11, 0.025", "Risk-free debt, E21, 50", "Unlevered beta, E11, 0.02",
                "Credit spread, E11, 0.5",
        "Rounding, E13, 0.5", "Rounding, E15, 0.25", "Highest values, D11, 9", "Highest values, D11, 0.09",
        "Beta offsets, E21, 0.5", "Capital structure, D11, 5", "Published rates, D20, 0.0511"
    })
    void aSlipInAValueIsAWarning(String sheet, String cell, double value) {
        assertThat(book.set(sheet, cell, value).findings())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains(sheet, cell);
    }

    @Test
    void offsetsThatWereNotCopiedAreAnError() {
        book.set(OFFSETS, row -> row.number() >= 15 && row.number() <= 21, Column.UNTIL, 2023)
                .append(OFFSETS, 2024, null, "SUPPORT", "LARGE_HYDRO", 0, "A test", "PUBLISHED");

        assertThat(book.findings()).anyMatch(finding -> finding.startsWith("ERROR") && finding.contains(OFFSETS));
    }

    @Test
    void aYearAfterTheLastHighestValueIsRefused() {
        Regelwerk ended = book.set("Highest values", "B11", 2024).open();

        assertThatThrownBy(() -> ended.determine(Histories.of(Scheme.SUPPORT, 2025, "unleveredBeta", "1.02")))
                .hasMessageContaining("Highest values");
    }
}
