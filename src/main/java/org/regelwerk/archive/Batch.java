package org.regelwerk.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Branch;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Determination;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Cell;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.tables.TableFile;

/** One determination for each row of a file. Rows stream through all cores and come out in their order. */
public final class Batch {
    private static final Pattern CODE_LISTS = Pattern.compile("(.*\\.)?(reasons|" + NotTested.PATH + ")");
    private static final int PROBED_ROWS = 1000;
    private static final int LARGEST_CHUNK = 128;
    private static final int CHUNKS_A_THREAD = 4;
    private static final int LISTED_WARNINGS = 20;

    private final Regelwerk regelwerk;
    private final BatchPlan plan;
    private final Tabular table;
    private final BatchRegister register;
    private final Deque<BatchRegister.Entry> probed = new ArrayDeque<>();
    private final Set<Text> assumptions = new LinkedHashSet<>();
    private final Set<String> neverSeen = new LinkedHashSet<>();
    private long rows;
    private long refused;

    /** How a batch went, with what the user should know about its columns and assumptions. */
    public record Summary(long rows, long refused, List<Text> notes) {}

    private Batch(Regelwerk regelwerk, BatchPlan plan, Tabular table, BatchRegister register) {
        this.regelwerk = regelwerk;
        this.plan = plan;
        this.table = table;
        this.register = register;
    }

    /** Runs a batch. A row that is refused gets its own error, and the rest go on. */
    public static Summary run(
            Regelwerk regelwerk, BatchPlan plan, Path rows, BatchRow.Sink sink, Effort.Progress progress)
            throws IOException {
        Calculator<?, ?> calculator = regelwerk.calculator(plan.base());
        InputType input = regelwerk.rulebook().input(calculator);
        BatchLabels labels = new BatchLabels(input, plan.base().input());
        BatchSheet sheet = new BatchSheet(plan, labels);
        List<Text> notes = new ArrayList<>();
        TableFile file = TableFile.at(rows);
        try (sink;
                Tabular table = sheet.open(file, notes)) {
            regelwerk.rulebook().prepare(calculator.topic());
            Row header = sheet.header(table);
            BatchColumns columns = new BatchColumns(table, header, plan, input, labels);
            Set<String> dated = regelwerk.rulebook().vocabulary().fields(calculator).stream()
                    .filter(field -> field.type().type() == LocalDate.class)
                    .map(CaseField::path)
                    .collect(Collectors.toSet());
            BatchDays days = new BatchDays(
                    columns.inputs().stream()
                            .filter(each -> dated.contains(each.path().replaceAll("\\.\\d+", "")))
                            .map(BatchInput::column)
                            .toList(),
                    plan.days(),
                    header,
                    () -> file.open(table.place().sheet()));
            return new Batch(regelwerk, plan, table, new BatchRegister(table, columns, days))
                    .run(sink, progress, notes);
        }
    }

    private Summary run(BatchRow.Sink sink, Effort.Progress progress, List<Text> notes) throws IOException {
        List<String> paths = resultPaths();
        neverSeen.addAll(paths);
        Effort effort = Effort.FULL.only(paths).on(1);
        sink.start(table.headers(), paths);
        ExecutorService pool = Executors.newFixedThreadPool(plan.threads());
        try {
            Deque<CompletableFuture<List<BatchRow>>> running = new ArrayDeque<>();
            for (List<BatchRegister.Entry> chunk = chunk(); !chunk.isEmpty() || !running.isEmpty(); chunk = chunk()) {
                List<BatchRegister.Entry> work = chunk;
                if (!work.isEmpty()) {
                    running.add(CompletableFuture.supplyAsync(
                            () -> work.stream()
                                    .map(row -> determine(row, effort))
                                    .toList(),
                            pool));
                }
                if (work.isEmpty() || running.size() > CHUNKS_A_THREAD * plan.threads()) {
                    for (BatchRow row : running.remove().join()) {
                        count(row, paths);
                        sink.accept(row);
                    }
                    progress.reached(rows, 0);
                }
            }
        } finally {
            pool.shutdownNow();
        }
        sink.finish();
        notes.addAll(register.notes());
        notes.addAll(assumptions);
        if (rows > refused && !neverSeen.isEmpty()) {
            notes.add(Text.key("archive.noRowHasValue", List.copyOf(neverSeen)));
        }
        return new Summary(rows, refused, notes);
    }

    /** The columns, checked against the results of the first row that can be determined, or else of the base case. */
    private List<String> resultPaths() {
        Effort effort = Effort.FULL.only(plan.columns().isEmpty() ? List.of("") : plan.columns());
        Optional<Determination<?>> sample = Optional.empty();
        Problems first = new Problems();
        for (var row = register.next();
                row != null;
                row = sample.isEmpty() && probed.size() < PROBED_ROWS ? register.next() : null) {
            BatchRegister.Entry tried = row;
            sample = (probed.isEmpty() ? first : new Problems())
                    .attempt(() -> regelwerk.determine(tried.applyTo(plan.base(), new ArrayList<>()), effort));
            probed.add(row);
        }
        if (probed.isEmpty()) {
            throw Refusal.of(
                    table.place(),
                    plan.filters().isEmpty()
                            ? Text.key("archive.noRowsUnderHeader")
                            : Text.key("archive.noRowPassesFilter"));
        }
        Determination<?> found = sample.or(() -> new Problems().attempt(() -> regelwerk.determine(plan.base(), effort)))
                .orElseThrow(() -> new Refusal(first.all()));
        for (String path : plan.columns()) {
            if (CODE_LISTS.matcher(path).matches()
                    && Results.at(found.results(), path).orElse(null) instanceof List) {
                continue;
            }
            if (found.results() instanceof Branch
                    ? Results.at(found.results(), path)
                            .filter(value -> !Results.isBranch(value))
                            .isEmpty()
                    : !Results.canBeLeaf(found.results().getClass(), path)) {
                throw Refusal.of(
                        Place.file("--columns"),
                        Results.whyNot(
                                found.results(),
                                Results.at(found.results(), path).isPresent() ? path + ".*" : path));
            }
        }
        return plan.columns().isEmpty()
                ? Stream.concat(
                                found.headline().stream(),
                                Results.at(found.results(), NotTested.PATH).map(list -> NotTested.PATH).stream())
                        .toList()
                : plan.columns();
    }

    /** A list of reasons or conditions takes one cell, with their codes. */
    private static @Nullable Object cell(Object result) {
        return result instanceof List<?> list
                ? list.stream()
                        .map(entry -> Results.at(entry, "code").orElse(entry).toString())
                        .collect(Collectors.joining(" "))
                : Results.plain(result, Style.ENGLISH);
    }

    /** Chunks start small, so that a few slow rows still spread over the cores. */
    private List<BatchRegister.Entry> chunk() {
        List<BatchRegister.Entry> chunk = new ArrayList<>();
        long size = Math.min(LARGEST_CHUNK, 1 + rows / 64);
        while (chunk.size() < size) {
            BatchRegister.Entry row = probed.isEmpty() ? register.next() : probed.remove();
            if (row == null) {
                break;
            }
            chunk.add(row);
        }
        return chunk;
    }

    private BatchRow determine(BatchRegister.Entry entry, Effort effort) {
        Row row = entry.row();
        List<Cell> cells =
                IntStream.range(0, table.headers().size()).mapToObj(row::cell).toList();
        List<Warning> warnings = new ArrayList<>();
        try {
            Determination<?> result = regelwerk.determine(entry.applyTo(plan.base(), warnings), effort);
            List<@Nullable Object> values = new ArrayList<>();
            effort.paths()
                    .forEach(path ->
                            values.add(cell(Results.at(result.results(), path).orElse(Results.NULL))));
            warnings.addAll(result.warnings());
            return new BatchRow(row.number(), cells, values, warnings, result.filesRead(), null);
        } catch (RuntimeException e) {
            return new BatchRow(row.number(), cells, List.of(), List.of(), List.of(), Refusal.from(e));
        }
    }

    private void count(BatchRow row, List<String> paths) {
        rows++;
        refused += row.refusal() == null ? 0 : 1;
        for (int i = 0; i < row.results().size() && !neverSeen.isEmpty(); i++) {
            if (row.results().get(i) != null) {
                neverSeen.remove(paths.get(i));
            }
        }
        for (Warning warning : row.warnings()) {
            if (warning.code().equals(Warning.ASSUMED) && assumptions.size() < LISTED_WARNINGS) {
                assumptions.add(warning.message());
            }
        }
    }
}
