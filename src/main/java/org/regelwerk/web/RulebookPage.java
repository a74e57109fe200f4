package org.regelwerk.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Style;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * What the workbench shows of the rulebook.
 *
 * @param year the year whose rows are shown, or 0 for all
 */
public record RulebookPage(Rulebook rulebook, List<Problem> findings, int year, Style style) {
    static RulebookPage of(Rulebook rulebook, Exchange exchange) {
        String year = exchange.parameter("year");
        return new RulebookPage(
                rulebook, rulebook.check(), year.matches("\\d{4}") ? Integer.parseInt(year) : 0, exchange.style());
    }

    /** The tables by the folder in which their workbooks lie. */
    public Map<String, List<TableSheet>> topics() {
        return rulebook.tables().stream()
                .collect(Collectors.groupingBy(
                        sheet -> sheet.layout().place().file().split("/", -1)[1],
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    public List<TableRow> rows(TableSheet sheet) {
        return sheet.rows().stream()
                .filter(row -> year == 0 || row.validity().touches(year))
                .toList();
    }

    public List<Problem> faults() {
        return findings.stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .toList();
    }

    public List<Problem> notes() {
        return findings.stream()
                .filter(problem -> problem.severity() == Problem.Severity.NOTE)
                .toList();
    }
}
