package org.regelwerk.rulebook.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.regelwerk.core.table.TableRow;

/**
 * Values without an order.
 *
 * @param always those that need a row whether one names them or not
 * @param ofSet whether they are the members of a set, which may join it on any day
 */
record ChoiceAxis(Subject subject, List<?> always, boolean ofSet) implements Axis {
    @Override
    public List<Stretch> split(List<TableRow> rows) {
        Set<Object> values = new LinkedHashSet<>(always);
        if (!ofSet && rows.stream().noneMatch(row -> Axis.isLimited(row, subject.columns()))) {
            return List.of(Stretch.whole(this, rows));
        }
        rows.forEach(row ->
                subject.columns().forEach(column -> row.find(column.key()).ifPresent(values::add)));
        if (values.isEmpty()) {
            return List.of(Stretch.whole(this, rows));
        }
        Map<Object, List<TableRow>> applying = new LinkedHashMap<>();
        values.forEach(value -> applying.put(value, new ArrayList<>()));
        for (TableRow row : rows) {
            List<Object> named = subject.columns().stream()
                    .flatMap(column -> row.find(column.key()).stream())
                    .distinct()
                    .toList();
            if (named.size() < 2) {
                (named.isEmpty() ? values : named)
                        .forEach(value ->
                                applying.getOrDefault(value, new ArrayList<>()).add(row));
            }
        }
        return applying.entrySet().stream()
                .map(each -> Stretch.at(
                        this,
                        each.getValue(),
                        subject,
                        each.getKey(),
                        ofSet,
                        Map.of(subject.columns().get(0).key(), each.getKey())))
                .toList();
    }
}
