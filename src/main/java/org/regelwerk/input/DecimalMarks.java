package org.regelwerk.input;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Works out a file's decimal mark from the numbers that show it: first those of the same column, then all. */
final class DecimalMarks {
    private final Map<Integer, Set<Numbers.Mark>> byColumn = new HashMap<>();
    private final Numbers.Mark ofFile;

    DecimalMarks(Collection<RawRow> sample, Numbers.Mark fallback) {
        Set<Numbers.Mark> seen = EnumSet.noneOf(Numbers.Mark.class);
        for (RawRow row : sample) {
            for (int column = 0; column < row.cells().size(); column++) {
                Cell cell = row.cell(column);
                boolean marked = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
                Numbers.Mark mark =
                        marked && cell.kind() == Cell.Kind.TEXT ? evidence(cell.text()) : Numbers.Mark.UNKNOWN;
                if (mark != Numbers.Mark.UNKNOWN) {
                    byColumn.computeIfAbsent(column, key -> EnumSet.noneOf(Numbers.Mark.class))
                            .add(mark);
                    seen.add(mark);
                }
            }
        }
        ofFile = seen.isEmpty() ? fallback : agreed(seen);
    }

    Numbers.Mark of(int column) {
        Set<Numbers.Mark> seen = byColumn.get(column);
        return seen == null ? ofFile : agreed(seen);
    }

    /** A number shows its mark with a unit beside it, too. */
    private static Numbers.Mark evidence(String text) {
        return Numbers.evidence(
                Numbers.isNumber(text)
                        ? text
                        : Measure.split(text).map(Measure.Amount::number).orElse(text));
    }

    private static Numbers.Mark agreed(Set<Numbers.Mark> seen) {
        return seen.size() == 1 ? seen.iterator().next() : Numbers.Mark.UNKNOWN;
    }
}
