package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Determination;
import org.regelwerk.testing.EditedRulebook;

/** What edits of the hydro rulebook do, the careless ones too. */
@Tag("slow")
class HydroEditsTest {
    private static final String FLEET = "National fleet";

    private final EditedRulebook book;

    HydroEditsTest(@TempDir Path folder) {
        book = EditedRulebook.copyTo(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "Hedge, C11, 0.8",
        "National fleet, D12, 822",
        "Haircut and marketing, D12, 20",
        "Reserve, C11, 400000",
        "Level profiles, D11, 8.21",
        "Level profiles, J11, 1.59",
        "Sliding premium limits, D12, 3",
        "Sliding premium limits, E11, 300",
        "Sliding premium repayment, C11, 0.1"
    })
    void aSlipInAValueIsAWarning(String sheet, String cell, double value) {
        assertThat(book.set(sheet, cell, value).findings())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains(sheet, cell);
    }

    @ParameterizedTest
    @CsvSource({"E13, 60, 120", "E14, 41, 101", "F12, 57, 101"})
    void sharesOfTheFleetThatPassTheWholeAreAWarning(String cell, int share, int sum) {
        assertThat(book.set(FLEET, cell, share).findings())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains(FLEET, cell, "add up to " + sum);
    }

    @Test
    void sharesMayMoveBetweenTheTypes() {
        assertThat(book.set(FLEET, "E12", 45)
                        .set(FLEET, "E13", 45)
                        .set(FLEET, "E14", 45)
                        .findings())
                .isEmpty();
    }

    @Test
    void whereTheRepaymentSaysNoneTheWholeSurplusIsPaidBack() {
        Determination<?> result = book.set("Sliding premium repayment", "C11", "none")
                .open()
                .determine(HydroCases.hydro(
                        2025, HydroCases.STORAGE + "chfPerEur: 1\npremium: {rateRpKwh: 2, project: NEW}"));

        HydroCases.assertFigure(result, "premium.keptChf", 0);
        assertThat(result.number("premium.paymentChf")).isNegative();
    }
}
