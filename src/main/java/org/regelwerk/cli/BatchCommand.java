package org.regelwerk.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Batch;
import org.regelwerk.archive.BatchDays;
import org.regelwerk.archive.BatchFormat;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.archive.BatchRow;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Country;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Determines one case for each row of a file. */
@Command(name = "batch", description = "Determine the case once for each row of a CSV or XLSX file.")
final class BatchCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(index = "0", paramLabel = "CASE", description = "The base case.")
    Path base;

    @Parameters(
            index = "1",
            paramLabel = "ROWS",
            description = "Columns headed by an input's path or label override it; the others pass through.")
    Path rows;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet. By default the first visible one with inputs.")
    String sheet = "";

    @Option(
            names = "--map",
            paramLabel = "COLUMN=PATH",
            description = "Let a column of another name give an input. Without a path, it only passes through.")
    List<String> mapping = new ArrayList<>();

    @Option(
            names = {"--where", "--filter"},
            paramLabel = "COLUMN=VALUE",
            description = "Take only rows with this value. Repeat a column for alternatives.")
    List<String> filters = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "PATH",
            split = ",",
            description = "The results to write. By default the headline figures.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, xlsx or jsonl. By default the ending of --out, or else csv.")
    @Nullable
    BatchFormat format;

    @Option(
            names = "--separator",
            paramLabel = "SIGN",
            description =
                    "Between the fields of the CSV that is written: a comma by default, ';' for a Swiss or German Excel, or tab.")
    @Nullable
    String separator;

    @Option(
            names = "--days",
            paramLabel = "ORDER",
            description = "day-first or month-first, for days such as 3/4/2016 in a column that does not show which.")
    @Nullable
    String days;

    @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path out;

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    int threads = Effort.FULL.threads();

    @Mixin
    Overrides overrides;

    @Override
    public Integer call() {
        BatchFormat chosen = Output.format(format, out, BatchFormat.CSV);
        char sign = sign(chosen);
        Output.requireNotAmong(out, List.of(base, rows));
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        filters.stream()
                .map(filter -> Overrides.split("--where", filter))
                .forEach(filter -> wanted.computeIfAbsent(filter.getKey(), key -> new ArrayList<>())
                        .add(filter.getValue()));
        BatchPlan plan = new BatchPlan(
                overrides.applyTo(Case.read(base)),
                mapping.stream().map(each -> Overrides.split("--map", each)).toList(),
                wanted,
                columns.stream().map(String::strip).distinct().toList(),
                Math.max(1, threads),
                sheet.strip(),
                days == null ? null : order(days));
        Regelwerk regelwerk = main.open();
        AtomicReference<Batch.Summary> outcome = new AtomicReference<>();
        try (ProgressLine progress = new ProgressLine(main)) {
            Output.deliver(
                    out,
                    main.out,
                    stream -> outcome.set(Batch.run(
                            regelwerk,
                            plan,
                            rows,
                            sink(chosen, sign, regelwerk.calculator(plan.base()).country(), stream),
                            (done, total) -> {
                                progress.reached(done, total);
                                if (out == null && main.out.checkError()) {
                                    throw Refusal.unwritable("stdout", new IOException("it was closed"));
                                }
                            })));
        }
        Batch.Summary summary = requireNonNull(outcome.get());
        summary.notes().forEach(main::say);
        main.say(Text.key("cli.rowsWithError", summary.rows(), summary.refused()));
        return summary.refused() > 0 ? Main.BAD_INPUT : Main.DONE;
    }

    private BatchRow.Sink sink(BatchFormat chosen, char sign, Country country, OutputStream stream) throws IOException {
        return chosen == BatchFormat.CSV
                ? BatchFormat.csv(stream, main.style(), sign, country)
                : chosen.writingTo(stream, main.style());
    }

    private static BatchDays.Order order(String typed) {
        return Choices.find(BatchDays.Order.class, typed)
                .map(BatchDays.Order.class::cast)
                .orElseThrow(() -> Refusal.of(Place.file("--days"), Text.key("cli.writeDayFirst", Typed.quote(typed))));
    }

    private char sign(BatchFormat chosen) {
        if (separator == null) {
            return ',';
        } else if (chosen != BatchFormat.CSV) {
            throw Refusal.of(Place.file("--separator"), Text.key("cli.onlyCsvHasSeparator"));
        }
        return switch (separator.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ";", "semicolon" -> ';';
            case "\t", "\\t", "tab" -> '\t';
            default ->
                throw Refusal.of(Place.file("--separator"), Text.key("cli.notPossibleWrite", Typed.quote(separator)));
        };
    }
}
