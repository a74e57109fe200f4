package org.regelwerk.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;

/** A case with changes, written in one line as {@code path=value path=value}, and what tests expect of it in the same way. */
public final class Settings {

    private Settings() {}

    public static Determination<?> determine(String yaml, String settings) {
        return Shipped.regelwerk().determine(Outcomes.with(Case.parse(yaml), words(settings)));
    }

    /**
     * A number is compared to the digits that are written. A list of reasons or conditions is written as its codes, with
     * plus signs between them. {@code warns=CODE} and {@code silent=CODE} are about the warnings.
     */
    public static void assertResults(Determination<?> result, String expected) {
        for (String each : words(expected)) {
            String[] parts = each.split("=", 2);
            if (parts[0].equals("warns") || parts[0].equals("silent")) {
                assertThat(Outcomes.warningCodes(result).contains(parts[1]))
                        .as(each)
                        .isEqualTo(parts[0].equals("warns"));
            } else if (parts[1].matches("-?[\\d.]+")) {
                BigDecimal wanted = new BigDecimal(parts[1]);
                assertThat(result.number(parts[0]).setScale(wanted.scale(), RoundingMode.HALF_UP))
                        .as(parts[0])
                        .isEqualTo(wanted);
            } else {
                assertThat(written(result.result(parts[0]))).as(parts[0]).isEqualTo(parts[1]);
            }
        }
    }

    /** The fields that a refusal names. */
    public static List<String> refusedFields(String yaml, String settings) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> determine(yaml, settings));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problems().stream()
                .map(problem -> problem.place().field())
                .toList();
    }

    private static String written(Object value) {
        return value instanceof List<?> list
                ? list.stream()
                        .map(entry -> Results.at(entry, "code").orElseThrow().toString())
                        .collect(Collectors.joining("+"))
                : String.valueOf(Results.plain(value, Style.ENGLISH));
    }

    private static String[] words(String line) {
        return line.isBlank() ? new String[0] : line.strip().split("\\s+", -1);
    }
}
