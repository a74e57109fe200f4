package org.regelwerk.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.BatchFormat;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.archive.Diff;
import org.regelwerk.archive.Reform;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Compares two rulebooks. */
@Command(name = "diff", description = "List the cells that differ between two rulebooks, and the figures that move.")
final class DiffCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(index = "0", paramLabel = "OLD", description = "The rulebook before the edit.")
    Path old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The rulebook after it.")
    Path now;

    @Option(
            names = "--cases",
            paramLabel = "PATH",
            description = "Cases and records to compare. By default the folder cases of NEW, or else of OLD.")
    List<Path> cases = new ArrayList<>();

    @Option(
            names = "--register",
            paramLabel = "ROWS",
            description = "Also determine this register under both rulebooks, on the one case that --cases names.")
    @Nullable
    Path rows;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "With --register: write its rows with both figures, as CSV, XLSX or JSON lines.")
    @Nullable
    Path out;

    @Mixin
    RegisterOptions register;

    @Override
    public Integer call() {
        List<Path> paths = cases.isEmpty()
                ? Stream.of(now, old)
                        .map(folder -> folder.resolve("cases"))
                        .filter(Files::isDirectory)
                        .limit(1)
                        .toList()
                : cases;
        if (rows == null ? out != null : cases.size() != 1 || Files.isDirectory(cases.get(0))) {
            throw Refusal.of(Place.file("--register"), Text.key("cli.registerNeedsOne"));
        }
        Regelwerk before = main.open(old);
        Regelwerk after = main.open(now);
        Diff diff = Diff.of(before, after, Replayable.under(paths));
        main.out.print(diff.text(main.style()));
        if (rows != null) {
            compare(before, after, rows);
        }
        if (paths.isEmpty() && !diff.isEmpty()) {
            main.say(Text.key("cli.noFiguresWereCompared"));
        }
        if (!diff.refused().isEmpty()) {
            return main.fail(new Refusal(diff.refused()));
        }
        return diff.isEmpty() ? Main.DONE : Main.FINDING;
    }

    private void compare(Regelwerk before, Regelwerk after, Path file) {
        BatchFormat format = Output.format(null, out, BatchFormat.CSV);
        Output.requireNotAmong(out, List.of(cases.get(0), file));
        BatchPlan plan = register.plan(Case.read(cases.get(0)));
        Output.deliver(out, new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8), stream -> {
            Reform reform = Reform.of(before, after, plan, file, format.writingTo(stream, main.style()));
            reform.notes().forEach(main::say);
            main.out.print("\n");
            reform.lines().forEach(main::print);
        });
    }
}
