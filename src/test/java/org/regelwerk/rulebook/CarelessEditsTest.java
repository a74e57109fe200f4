package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Unit;
import org.regelwerk.core.WholeFile;
import org.regelwerk.core.table.Column;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** Each edit would give a wrong figure. The check must name its sheet, and a case that needs the sheet must not pass in silence. */
@Tag("slow")
class CarelessEditsTest {
    private static final Map<String, String> CASES = Map.of(
            "support", "examples/contribution-renewal-2024.yaml",
            "pv", "examples/pv-household-2026.yaml",
            "wind", "examples/wind-turbine-award.yaml",
            "hydro", "examples/hydro-pumped-storage-synthetic.yaml",
            "wacc", "published/wacc-support-2025.yaml");

    @TempDir
    Path folder;

    /** An edit is {@code -13} to delete a row, {@code F19=0.4} to type into a cell, or {@code +a,b} to add a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Contribution exclusions   | -13
            Wind correction factors   | -15
            Levy allowance            | -11
            Contribution winter rate  | B11=2023; B12=2023; +2024,,NEW,60,5,50,Copy,LAW
            Beta offsets              | B15=2023; B16=2023; B17=2023; B18=2023; B19=2023; B20=2023; B21=2023; +2024,,SUPPORT,PV,0,Copy,LAW
            Contribution caps         | B17=2023; B18=2023; B19=2023; +2024,,NEW,,,60,Copy,LAW; +2024,,EXPANSION,,,60,Copy,LAW
            Highest values            | B11=2024
            Contribution caps         | F19=0.4
            Hedge                     | C11=0.8
            Wind ceilings             | C16=73.5
            Contribution power limits | D16=300
            Wind correction factors   | D15=1.61
            Wind correction factors   | D14=0.79; D22=1.29
            National fleet            | E13=60
            """)
    void isFoundInThisReleaseAndAsAWarningInTheFirst(String sheet, String edits) {
        assertFound(apply(EditedRulebook.copyTo(folder.resolve("now")), sheet, edits), sheet);
        assertThat(assertFound(apply(firstRelease(), sheet, edits), sheet)).noneMatch(Problem::isError);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Support parameters   | C5=0.18
            Support parameters   | B5=CHF
            Support parameters   | A5=Contribution tux
            Tariffs | G8=86
            Tariffs | -9
            Tariffs | B7=2027-07; +2027-01,2027-07,any,any,,10,8,7.6,Copy,LAW
            """)
    void isFoundInASheetOfANewShape(String sheet, String edits) {
        assertFound(apply(EditedRulebook.copyTo(folder), sheet, edits), sheet);
    }

    @Test
    void aStruckRowIsFound() {
        assertFound(
                EditedRulebook.copyTo(folder).edit("Contribution winter rate", sheet -> {
                    Font struck = sheet.getWorkbook().createFont();
                    struck.setStrikeout(true);
                    sheet.getRow(11).forEach(cell -> CellUtil.setFont(cell, struck));
                }),
                "Contribution winter rate");
    }

    @Test
    void aSensibleEditStaysClean() {
        assertThat(EditedRulebook.copyTo(folder)
                        .set("Contribution caps", "F19", 38)
                        .findings())
                .isEmpty();
    }

    @Test
    void everyColumnOfNumbersDoubtsATenfoldValueAndAFraction() {
        List<String> careless = new ArrayList<>();
        for (TableSheet sheet : Shipped.regelwerk().rulebook().tables()) {
            for (Column column : sheet.layout()
                    .columns(each ->
                            each.role() == Column.Role.VALUE && each.holds().isNumber())) {
                Predicate<BigDecimal> passes = value -> column.bounds()
                        .violation(value)
                        .or(() -> column.bounds().doubt(value, column.unit()))
                        .isEmpty();
                sheet.rows().stream()
                        .filter(row -> row.find(column.key()).isPresent()
                                && sheet.table().checks().isEmpty())
                        .map(row -> row.decimal(column.key()))
                        .max(Comparator.comparing(BigDecimal::abs))
                        .filter(value -> value.signum() != 0)
                        .filter(value -> passes.test(value.movePointRight(1))
                                || (column.unit() == Unit.PERCENT && passes.test(value.movePointLeft(2))))
                        .ifPresent(value -> careless.add(sheet.table() + ": " + column.header()));
            }
        }
        assertThat(careless).isEmpty();
    }

    @Test
    void aRuleThatAnswersBesideARowIsRefusedWithBoth() throws IOException {
        Files.writeString(EditedRulebook.copyTo(folder).folder().resolve("rules/support/own.drl"), """
                import org.regelwerk.support.ContributionFacts.Application;
                import org.regelwerk.support.ContributionFacts.Cap;

                rule "Our own cap" @source("The office")
                when $application : Application()
                then insert(new Cap($application, java.math.BigDecimal.TEN));
                end
                """);
        assertThatThrownBy(() -> Regelwerk.open(folder).determine(Shipped.load(CASES.get("support"))))
                .hasMessageContaining("\"Our own cap\"")
                .hasMessageContaining("sheet \"Contribution caps\", row 19");
    }

    private static List<Problem> assertFound(EditedRulebook edited, String sheet) {
        Regelwerk regelwerk = edited.open();
        List<Problem> found = regelwerk.rulebook().readingProblems();
        assertThat(found)
                .isNotEmpty()
                .allMatch(problem -> problem.place().sheet().equals(sheet));
        Case given = Shipped.load(CASES.get(found.get(0).place().file().split("[/-]", -1)[2]));
        try {
            assertThat(regelwerk
                            .determine(given, Effort.FULL.only(List.of("eligible")))
                            .warnings())
                    .anyMatch(warning -> warning.code().equals("RULEBOOK")
                            && warning.message().toString().contains(sheet));
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining(sheet);
        }
        return found;
    }

    private static EditedRulebook apply(EditedRulebook copy, String sheet, String edits) {
        Function<String, @Nullable Object> typed =
                text -> text.isEmpty() ? null : text.matches("[\\d.]+") ? Double.valueOf(text) : text;
        for (String edit : edits.split("; ", -1)) {
            if (edit.startsWith("-")) {
                copy.delete(sheet, Integer.parseInt(edit.substring(1)));
            } else if (edit.startsWith("+")) {
                copy.append(
                        sheet,
                        Stream.of(edit.substring(1).split(",", -1)).map(typed).toArray());
            } else {
                copy.set(
                        sheet,
                        edit.substring(0, edit.indexOf('=')),
                        typed.apply(edit.substring(edit.indexOf('=') + 1)));
            }
        }
        return copy;
    }

    private EditedRulebook firstRelease() {
        Release.FIRST
                .shipped()
                .orElseThrow()
                .content()
                .forEach((path, file) -> WholeFile.write(folder.resolve("first").resolve(path), file.bytes()));
        return new EditedRulebook(folder.resolve("first"));
    }
}
