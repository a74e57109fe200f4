package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.report.ExplanationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Explains a figure. */
@Command(name = "explain", description = "Show the tree from a figure through its formulas to inputs and table rows.")
final class ExplainCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(index = "0", paramLabel = "CASE", description = "A YAML or JSON case file.")
    Path file;

    @Parameters(
            index = "1",
            paramLabel = "RESULT_PATH",
            arity = "0..1",
            description = "A dotted path in the results. By default the main figure.")
    String path = "";

    @Option(names = "--depth", paramLabel = "N", description = "Show only so many levels.")
    int depth = Integer.MAX_VALUE;

    @Mixin
    Overrides overrides;

    @Override
    public Integer call() {
        Determination<?> determination = main.determine(main.open(), overrides.applyTo(Case.read(file)));
        String asked = path.isEmpty() ? determination.mainFigure() : path.replaceFirst("^results\\.", "");
        main.out.print(ExplanationText.of(determination, asked, main.language, depth));
        determination.warnings().forEach(warning -> main.say(Text.key("cli.warning", warning.message())));
        return Main.DONE;
    }
}
