package org.regelwerk.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.rulebook.sheet.TableSheet;

/** When the rows of a topic's tables start and end, by the types of their questions. */
final class Timeline {
    private final Map<Class<?>, Validity> spans = new HashMap<>();
    private final NavigableMap<LocalDate, List<TableRow>> starts = new TreeMap<>();

    Timeline(List<TableSheet> sheets) {
        for (TableSheet sheet : sheets) {
            List<Validity> periods = sheet.periods();
            if (!periods.isEmpty()) {
                spans.merge(
                        sheet.table().question(),
                        Validity.of(
                                periods.get(0).first(),
                                periods.get(periods.size() - 1).last()),
                        (one, other) -> Validity.of(
                                Collections.max(List.of(one.first(), other.first())),
                                Collections.min(List.of(one.last(), other.last()))));
            }
            sheet.singles()
                    .forEach(row -> starts.computeIfAbsent(row.validity().first(), day -> new ArrayList<>())
                            .add(row));
        }
    }

    /** The days on which every table that is asked such a question has rows. */
    Optional<Validity> span(Class<?> question) {
        return Optional.ofNullable(spans.get(question));
    }

    /** Whether a row that fits the question starts after the first of these days. Tables have no gaps, so none ends without that. */
    boolean changesWithin(Validity days, Object question, Situation situation) {
        return starts.subMap(days.first(), false, days.last(), true).values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> row.table().concerns(question) && situation.meetsConditions(row, question));
    }

    /** A note, if a table does not cover a year to its end. */
    static Optional<Problem> ending(TableSheet sheet, int year) {
        Place place = sheet.layout().place();
        return sheet.periods().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> !sheet.table().is(Table.Trait.HISTORICAL)
                        && last.last().isBefore(Validity.of(year).last()))
                .map(last -> Text.key(
                        "rulebook.tableEnds",
                        last.name(last.last()),
                        last.name(last.last().plusDays(1))))
                .map(ending -> place.sheet().equals(sheet.table().name())
                        ? ending
                        : Text.join(": ", List.of(sheet.table().name(), ending)))
                .map(ending -> new Problem(Problem.Severity.NOTE, place, ending));
    }
}
