package org.regelwerk.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;

/** What a change of the rulebook does to one result of a register. Sums count only the rows that have it under both. */
public final class Reform {

    private static final int LARGEST = 10;

    private final List<@Nullable Object> earlier = new ArrayList<>();
    private final PriorityQueue<Moved> largest = new PriorityQueue<>(
            Comparator.comparing((Moved moved) -> moved.change().abs()).thenComparing(moved -> -moved.line));
    private final List<Text> notes = new ArrayList<>();
    private final Spread spread = new Spread();
    private String path = "";
    private BigDecimal before = BigDecimal.ZERO;
    private BigDecimal after = BigDecimal.ZERO;
    private int rows;
    private int gain;
    private int lose;
    private int apart;

    /** A row that has the result under both rulebooks, named by its first cell. */
    public record Moved(int line, String name, BigDecimal before, BigDecimal after) {
        public BigDecimal change() {
            return after.subtract(before);
        }
    }

    /**
     * The sums and the counts of rows.
     *
     * @param apart the rows that one rulebook refuses, or that have no such number
     */
    public record Totals(BigDecimal before, BigDecimal after, int rows, int gain, int lose, int apart) {
        public int unchanged() {
            return rows - gain - lose - apart;
        }
    }

    private Reform() {}

    /**
     * Determines a register under both rulebooks. The result is the plan's first column, or else the first headline that is a number.
     *
     * @param sink gets each row with that result before and after, and its change
     */
    public static Reform of(Regelwerk old, Regelwerk now, BatchPlan plan, Path register, BatchRow.Sink sink)
            throws IOException {
        return of(old, now, plan, register, sink, (done, total) -> {});
    }

    /** The same, with word of how many rows are done. Each row is done twice. */
    public static Reform of(
            Regelwerk old, Regelwerk now, BatchPlan plan, Path register, BatchRow.Sink sink, Effort.Progress progress)
            throws IOException {
        Reform reform = new Reform();
        reform.path = plan.columns().isEmpty()
                ? firstNumber(now.determine(plan.base()))
                : plan.columns().get(0);
        BatchPlan one = new BatchPlan(
                plan.base(),
                plan.mapping(),
                plan.filters(),
                List.of(reform.path),
                plan.threads(),
                plan.sheet(),
                plan.days());
        Batch.run(old, one, register, reform.new Pass(null), progress);
        reform.notes.addAll(Batch.run(
                        now,
                        one,
                        register,
                        reform.new Pass(sink),
                        (done, total) -> progress.reached(reform.earlier.size() + done, total))
                .notes());
        return reform;
    }

    private static String firstNumber(Determination<?> result) {
        return result.headline().stream()
                .filter(each -> Results.plain(result.result(each), Style.ENGLISH) instanceof BigDecimal)
                .findFirst()
                .orElseThrow(() -> Refusal.of(Place.file("--columns"), Text.key("archive.nameResultCompare")));
    }

    /** The first pass notes each row's result, or its refusal. The second compares. */
    private final class Pass implements BatchRow.Sink {
        private final BatchRow.@Nullable Sink out;

        Pass(BatchRow.@Nullable Sink out) {
            this.out = out;
        }

        @Override
        public void start(List<String> headers, List<String> resultPaths) throws IOException {
            if (out != null) {
                out.start(headers, List.of("before." + path, "after." + path, "change." + path));
            }
        }

        @Override
        public void accept(BatchRow row) throws IOException {
            Object value = row.refusal() == null ? row.results().get(0) : row.refusal();
            if (out == null) {
                earlier.add(value);
                return;
            }
            Object was = earlier.get(rows++);
            BigDecimal change = null;
            if (was instanceof BigDecimal from && value instanceof BigDecimal to) {
                change = count(new Moved(row.number(), row.cells().get(0).text(), from, to));
            } else {
                apart++;
            }
            Refusal refusal = row.refusal() != null ? row.refusal() : was instanceof Refusal first ? first : null;
            out.accept(new BatchRow(
                    row.number(),
                    row.cells(),
                    refusal == null ? Arrays.asList(was, value, change) : List.of(),
                    row.warnings(),
                    row.files(),
                    refusal));
        }

        @Override
        public void finish() throws IOException {
            if (out != null) {
                out.finish();
            }
        }
    }

    private BigDecimal count(Moved moved) {
        before = before.add(moved.before);
        after = after.add(moved.after);
        spread.count(moved.before, moved.change());
        gain += moved.change().signum() > 0 ? 1 : 0;
        lose += moved.change().signum() < 0 ? 1 : 0;
        if (moved.change().signum() != 0 && largest.add(moved) && largest.size() > LARGEST) {
            largest.remove();
        }
        return moved.change();
    }

    /** What the user should know about the register's columns. */
    public List<Text> notes() {
        return List.copyOf(notes);
    }

    /** The path of the result that was compared. */
    public String path() {
        return path;
    }

    public Totals totals() {
        return new Totals(before, after, rows, gain, lose, apart);
    }

    /** The largest moves, the largest first. */
    public List<Moved> largest() {
        return largest.stream()
                .sorted(requireNonNull(largest.comparator()).reversed())
                .toList();
    }

    public Spread spread() {
        return spread;
    }

    /** The totals, how many gain and lose, the largest moves, and a chart in characters. */
    public List<Text> lines() {
        List<Text> lines = new ArrayList<>(List.of(
                Text.key("archive.totalBeforeAfter", path, before, after, after.subtract(before)),
                Text.key("archive.rowsGainLose", rows, gain, lose, totals().unchanged(), apart)));
        largest()
                .forEach(moved -> lines.add(
                        Text.key("archive.lineOf", moved.line, Typed.quote(moved.name), moved.before, moved.after)));
        lines.add(Text.EMPTY);
        lines.addAll(spread.lines());
        return lines;
    }
}
