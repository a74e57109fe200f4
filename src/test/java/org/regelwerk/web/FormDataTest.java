package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;
import org.regelwerk.report.Json;
import org.regelwerk.testing.Shipped;

class FormDataTest {
    @ParameterizedTest
    @MethodSource("org.regelwerk.report.ReportsTest#cases")
    void aCaseComesOutOfTheFormAsItWentIn(Path file) {
        assertUnchanged(Case.read(file));
    }

    @Test
    void theDetailsOfFilesComeOutToo() {
        assertUnchanged(Case.parse("""
                kind: hydro-revenue
                input:
                  waterYear: 2022
                  prices: [a.csv, {file: b.xlsx, sheet: 2023.10, column: "null", unit: Rp./kWh, stamps: Ende}]
                  fill: {file: levels.xlsx, sheet: Ist, region: VALAIS}
                """));
    }

    private static void assertUnchanged(Case original) {
        Case saved = Case.parse(FormData.yaml(
                Case.parse(Json.line(FormData.of(original, Shipped.regelwerk()), Style.ENGLISH)), Shipped.regelwerk()));
        Calculator<?, ?> calculator = Shipped.regelwerk().calculator(original);
        Function<Case, List<?>> bound = given -> {
            Case.Bound<?> all = given.bind(
                    calculator.inputType(), Shipped.regelwerk().rulebook().input(calculator));
            return List.of(all.input(), all.added());
        };
        assertThat(bound.apply(saved)).isEqualTo(bound.apply(original));
        assertThat(saved.caption()).isEqualTo(original.caption());
        assertThat(saved.expectations())
                .extracting(each -> each.path() + each.wanted())
                .isEqualTo(original.expectations().stream()
                        .map(each -> each.path() + each.wanted())
                        .toList());
    }
}
