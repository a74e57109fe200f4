package org.regelwerk.archive;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;

/** Passes the rows of a batch on, and sums up their numbers, refusals and warnings. */
public final class BatchTally implements BatchRow.Sink {

    private static final int LISTED = 20;

    private final BatchRow.Sink next;
    private final List<String> paths = new ArrayList<>();
    private final Map<String, Sum> sums = new LinkedHashMap<>();
    private final List<Refused> refusals = new ArrayList<>();
    private final Map<String, Warned> warnings = new LinkedHashMap<>();
    private long notTested;

    /** One result over the rows that have it. */
    public record Sum(long rows, BigDecimal total, BigDecimal least, BigDecimal most) {
        private Sum plus(Sum other) {
            return new Sum(rows + other.rows, total.add(other.total), least.min(other.least), most.max(other.most));
        }
    }

    /** A row that was refused, named by its first cell. */
    public record Refused(int line, String name, List<Problem> problems) {}

    /** How many rows have a warning of one code, and its words in the first of them. */
    public record Warned(long rows, int line, Text message) {}

    public BatchTally(BatchRow.Sink next) {
        this.next = next;
    }

    @Override
    public void start(List<String> headers, List<String> resultPaths) throws IOException {
        paths.addAll(resultPaths);
        next.start(headers, resultPaths);
    }

    @Override
    public void accept(BatchRow row) throws IOException {
        for (int i = 0; i < row.results().size(); i++) {
            Object result = row.results().get(i);
            if (result instanceof BigDecimal number) {
                sums.merge(paths.get(i), new Sum(1, number, number, number), Sum::plus);
            } else if (paths.get(i).equals(NotTested.PATH) && result instanceof String codes && !codes.isEmpty()) {
                notTested++;
            }
        }
        if (row.refusal() != null && refusals.size() < LISTED) {
            refusals.add(new Refused(
                    row.number(), row.cells().get(0).text(), row.refusal().problems()));
        }
        row.warnings().stream()
                .collect(Collectors.toMap(Warning::code, Warning::message, (first, later) -> first, LinkedHashMap::new))
                .forEach((code, message) -> warnings.merge(
                        code,
                        new Warned(1, row.number(), message),
                        (first, later) -> new Warned(first.rows + 1, first.line, first.message)));
        next.accept(row);
    }

    @Override
    public void finish() throws IOException {
        next.finish();
    }

    /** The results that are numbers, by their paths. */
    public Map<String, Sum> sums() {
        return new LinkedHashMap<>(sums);
    }

    /** The first rows that were refused. */
    public List<Refused> refusals() {
        return List.copyOf(refusals);
    }

    public List<Warned> warnings() {
        return List.copyOf(warnings.values());
    }

    /** How many rows give no facts for a condition of the law. */
    public long notTested() {
        return notTested;
    }
}
