package org.regelwerk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.regelwerk.archive.Diff;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import picocli.CommandLine.Command;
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

    @Override
    public Integer call() {
        List<Path> paths = cases.isEmpty()
                ? Stream.of(now, old)
                        .map(folder -> folder.resolve("cases"))
                        .filter(Files::isDirectory)
                        .limit(1)
                        .toList()
                : cases;
        Diff diff = Diff.of(main.open(old), main.open(now), Replayable.under(paths));
        main.out.print(diff.text(main.style()));
        if (paths.isEmpty() && !diff.isEmpty()) {
            main.say(Text.key("cli.noFiguresWereCompared"));
        }
        if (!diff.refused().isEmpty()) {
            return main.fail(new Refusal(diff.refused()));
        }
        return diff.isEmpty() ? Main.DONE : Main.FINDING;
    }
}
