package org.regelwerk.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Batch;
import org.regelwerk.archive.BatchFormat;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.archive.BatchRow;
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

    @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path out;

    @Mixin
    RegisterOptions register;

    @Mixin
    Overrides overrides;

    @Override
    public Integer call() {
        BatchFormat chosen = Output.format(format, out, BatchFormat.CSV);
        char sign = sign(chosen);
        Output.requireNotAmong(out, List.of(base, rows));
        BatchPlan plan = register.plan(overrides.applyTo(Case.read(base)));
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
