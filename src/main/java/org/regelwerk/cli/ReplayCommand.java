package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.regelwerk.archive.JUnitXml;
import org.regelwerk.archive.Replay;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.core.table.Validity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Replays cases and records. */
@Command(name = "replay", description = "Replay cases against what they expect, and records against themselves.")
final class ReplayCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A case, a record, or a folder of them.")
    List<Path> paths;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the outcome as JUnit XML.")
    @Nullable
    Path junit;

    @Override
    public Integer call() {
        List<Path> files = Replayable.under(paths);
        Output.requireNotAmong(junit, files);
        Replay replay = main.rulebook() == null ? Replay.asRecorded(main.trust()) : Replay.under(main.open());
        List<Replay.Result> results =
                files.stream().map(replay::of).map(this::shown).toList();
        unreached(replay);
        long differ = results.stream()
                .filter(result -> result.verdict() == Replay.Verdict.DIFFERS)
                .count();
        long refused = results.stream()
                .filter(result -> result.verdict() == Replay.Verdict.REFUSED)
                .count();
        main.print(Text.key("cli.holdDiffer", results.size() - differ - refused, differ, refused));
        if (junit != null) {
            WholeFile.write(junit, JUnitXml.of(results, main.style()));
        }
        return refused > 0 ? Main.BAD_INPUT : differ > 0 ? Main.FINDING : Main.DONE;
    }

    private Replay.Result shown(Replay.Result result) {
        Text line = switch (result.verdict()) {
            case HOLDS -> result.compared() == 0 ? Text.key("cli.runsItExpectsNothing") : Text.key("cli.holdsCompared");
            case DIFFERS -> Text.key("cli.differs");
            case REFUSED -> Text.key("cli.refused");
        };
        main.print(line.with(result.file(), result.compared()));
        result.warnings()
                .forEach(warning -> main.print(Text.key("cli.indentedLabelled", warning.code(), warning.message())));
        main.out.flush();
        result.findings()
                .forEach(
                        result.verdict() == Replay.Verdict.REFUSED
                                ? main::say
                                : finding -> main.print(Text.key("cli.indented", finding)));
        return result;
    }

    private void unreached(Replay replay) {
        Map<Place, List<Validity>> bySheet = new LinkedHashMap<>();
        replay.unreached()
                .forEach(row -> bySheet.computeIfAbsent(row.layout().place(), key -> new ArrayList<>())
                        .add(Validity.of(row.number())));
        if (!bySheet.isEmpty()) {
            main.print(Text.key("cli.tableRowsThatNoCaseReached"));
            bySheet.forEach((sheet, rows) -> main.print(Text.key(
                    "cli.indentedLabelled",
                    sheet.text(),
                    Validity.union(rows).stream().map(Validity::text).toList())));
        }
        List<String> untouched = replay.untouched();
        if (!untouched.isEmpty()) {
            main.print(Text.key("cli.noCaseReachedAnyRow", untouched));
        }
    }
}
