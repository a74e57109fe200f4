package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;
import org.regelwerk.testing.Workbooks;

/** Workbooks of a rulebook that another program than Excel has written. */
class PlaceholderTest {
    private static final Path WACC = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");
    private static final Path RENEWAL = Shipped.ROOT.resolve("cases/examples/contribution-renewal-2024.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFormulaThatStoresZeroIsCalculated(boolean askForIt) {
        replace("Beta offsets", 0.05, "0.1/2", askForIt);
        replace("Contribution caps", 40, "20+5", askForIt);
        Regelwerk edited = Regelwerk.open(folder);
        assertThat(edited.determine(WACC).number("years.2023.rates.WIND.waccPct"))
                .isEqualByComparingTo("5.3325");
        assertThat(edited.determine(Case.read(RENEWAL)).number("contributionChf"))
                .isEqualByComparingTo("7500000");
    }

    @Test
    void oneThatCannotBeCalculatedIsFound() {
        replace("Contribution caps", 40, "40+RAND()", true);
        assertThat(regelwerk("--rulebook", folder, "check").out())
                .contains("sheet \"Contribution caps\", cell F19: the cell has a formula");
    }

    @Test
    void aStrictWorkbookIsTheSameRulebook() throws IOException {
        Path file = EditedRulebook.copyTo(folder).file("Beta offsets");
        Files.write(file, Workbooks.asStrict(Files.readAllBytes(file)));
        assertThat(Regelwerk.open(folder).determine(WACC).fingerprint())
                .isEqualTo(Shipped.regelwerk().determine(WACC).fingerprint());
    }

    /** Puts a formula that stores 0 in place of each such number. */
    private void replace(String name, double number, String formula, boolean askForCalculation) {
        EditedRulebook book =
                Files.exists(folder.resolve("rules")) ? new EditedRulebook(folder) : EditedRulebook.copyTo(folder);
        book.edit(name, sheet -> {
            sheet.getWorkbook().setForceFormulaRecalculation(askForCalculation);
            sheet.forEach(row -> row.forEach(cell -> {
                if (holds(cell, number)) {
                    cell.setCellFormula(formula);
                    cell.setCellValue(0);
                }
            }));
        });
    }

    private static boolean holds(Cell cell, double number) {
        return cell.getCellType() == CellType.NUMERIC && cell.getNumericCellValue() == number;
    }
}
