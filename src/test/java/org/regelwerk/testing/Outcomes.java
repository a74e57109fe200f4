package org.regelwerk.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Warning;
import org.regelwerk.core.report.Chart;
import org.regelwerk.input.Case;

/** What tests read from a determination. */
public final class Outcomes {
    private Outcomes() {}

    /** The case with inputs replaced, each written as {@code path=value}. An empty value leaves the field out. */
    public static Case with(Case base, String... settings) {
        Case changed = base;
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            changed = changed.set(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return changed;
    }

    public static double number(Determination<?> result, String path) {
        return result.number(path).doubleValue();
    }

    /** Every number at or under a path, in order, rounded to six decimals. */
    public static List<Double> numbers(Determination<?> result, String path) {
        return Results.leaves(result.result(path)).values().stream()
                .map(leaf -> Results.plain(leaf, Style.ENGLISH))
                .filter(BigDecimal.class::isInstance)
                .map(number ->
                        ((BigDecimal) number).setScale(6, RoundingMode.HALF_UP).doubleValue())
                .toList();
    }

    public static List<String> warningCodes(Determination<?> result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    /** The years of each row of a sheet that the result rests on, such as "2019 to 2021". */
    public static List<String> yearsCited(Determination<?> result, String sheet) {
        return result.trace().entries().stream()
                .filter(entry -> entry.isTableRow() && entry.rule().startsWith(sheet + "_"))
                .map(entry -> entry.validity().toString())
                .toList();
    }

    public static List<Chart> charts(Determination<?> result) {
        return result.report().sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .toList();
    }

    /** The cells of one column, in the rows of a sheet that hold on the first day of a year. */
    public static String rowsAtStartOf(int year, String sheet, String column) {
        return Shipped.regelwerk().rulebook().tables().stream()
                .filter(table -> table.layout().place().sheet().equals(sheet))
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.validity().contains(LocalDate.of(year, 1, 1)))
                .map(row -> row.layout().columns().stream()
                        .filter(each -> each.header().toString().equals(column))
                        .map(row::text)
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
