package org.regelwerk.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

class ReplayAndDiffTest {
    private static final Path WACC = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");

    @TempDir
    Path folder;

    @Test
    void aMissedExpectationIsAFindingAndStandsInTheJUnitFile() throws Exception {
        Files.copy(WACC, folder.resolve("good.yaml"));
        Files.writeString(
                folder.resolve("wrong & odd.yaml"),
                Files.readString(WACC).replace("WIND.waccPct: 5.33", "WIND.waccPct: 5.330"));
        Ran replay = regelwerk("replay", folder, "--junit", folder.resolve("out.xml"));
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out())
                .contains(
                        "years.2023.rates.WIND.waccPct: expected 5.330, but the result is 5.3325.",
                        "sheet \"Unlevered beta\": 11 to 15, 17 to ",
                        "Hold: 1. Differ: 1.");
        var suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out.xml").toFile())
                .getDocumentElement();
        assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures"), suite.getAttribute("errors")))
                .containsExactly("2", "1", "0");
        assertThatThrownBy(() ->
                        ReplayTests.of(folder).toList().get(1).getExecutable().execute())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("expected 5.330");
    }

    @Test
    void anEmptyFolderOrABrokenCaseIsBadInputAndNotASuccess() throws IOException {
        assertThat(regelwerk("replay", folder))
                .matches(ran -> ran.status() == 2 && ran.err().contains("holds no case or record"));
        Files.writeString(folder.resolve("broken.yaml"), "kind: [");
        assertThat(regelwerk("replay", folder, WACC))
                .matches(ran -> ran.status() == 2 && ran.out().contains("Hold: 1. Differ: 0. Refused: 1."));
    }

    @Test
    void aDiffNamesTheCellTheFiguresItMovesAndThePublishedDeterminationItAlters() {
        EditedRulebook.copyTo(folder).set("Beta offsets", "E18", 0.2).set("Beta offsets", "E21", 0.06);
        Ran diff = regelwerk("diff", Shipped.ROOT, folder, "--cases", WACC);
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out())
                .containsSubsequence(
                        "sheet \"Beta offsets\", cell E18: Beta offset [SUPPORT, GEOTHERMAL]: 0.1 -> 0.2",
                        "No longer holds: years.2023.rates.GEOTHERMAL.waccPct: expected 5.56, but the result is 6.015.",
                        "Through decision-tables/wacc/offsets.drl.xlsx, sheet \"Beta offsets\", row 18:\n",
                        "years.2023.rates.GEOTHERMAL.waccPct: 5.56 -> 6.015",
                        "sheet \"Beta offsets\", row 21:\n",
                        "years.2023.rates.WIND.waccPct: 5.3325 -> 5.378",
                        "This alters published determinations");
        assertThat(diff.out()).doesNotContain("LARGE_HYDRO");
    }

    @Test
    void aChangeFromANewYearOnAltersNothingThatWasPublished() {
        EditedRulebook.copyTo(folder)
                .set("Beta offsets", "B18", 2026)
                .append("Beta offsets", 2027, null, "SUPPORT", "GEOTHERMAL", 0.2, "A draft", "ASSUMED");
        assertThat(regelwerk("diff", Shipped.ROOT, folder, "--cases", WACC).out())
                .contains(
                        "cell B18: Data year until [SUPPORT, GEOTHERMAL]: (blank) -> 2026",
                        "row 23: added (from 2027;",
                        "Cases that move: 0. Published determinations altered: 0.");
    }

    @Test
    void rowsThatOnlyMovedAreNoDifference() {
        EditedRulebook.copyTo(folder).edit("Beta offsets", sheet -> sheet.shiftRows(12, sheet.getLastRowNum(), 1));
        assertThat(regelwerk("diff", Shipped.ROOT, folder))
                .matches(
                        ran -> ran.status() == 0 && ran.out().equals("The rulebooks have the same cells and rules.\n"));
    }

    @Test
    void aChangedRuleIsNamedWithWhatItMoves() throws IOException {
        EditedRulebook.copyTo(folder)
                .replace(
                        "rules/wacc/persistence.drl",
                        "$value, Reason.CROSSING_PENDING",
                        "$value.add($value), Reason.CROSSING_PENDING");
        assertThat(regelwerk("diff", Shipped.ROOT, folder, "--cases", WACC).out())
                .contains(
                        ": the rule \"A value stays until",
                        "Through rules/wacc/persistence.drl, line ",
                        "years.2023.applied.unleveredBeta: 0.6 -> 1.2");
    }

    @Test
    void aRulebookWithErrorsIsNotCompared() {
        EditedRulebook.copyTo(folder).set("Beta offsets", "E18", "high");
        assertThat(regelwerk("diff", Shipped.ROOT, folder))
                .matches(ran -> ran.status() == 2
                        && ran.err().startsWith("new rulebook: decision-tables/wacc/offsets.drl.xlsx"));
    }
}
