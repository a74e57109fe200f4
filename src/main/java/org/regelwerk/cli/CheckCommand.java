package org.regelwerk.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.Rulebook;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Reports every fault of a rulebook. */
@Command(name = "check", description = "Report every fault of the rulebook, and the tables that end before next year.")
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Override
    public Integer call() {
        Rulebook rulebook = main.open().rulebook();
        List<Problem> found = rulebook.check();
        found.forEach(problem -> main.print(Text.key("cli.labelled", problem.severity(), problem.text())));
        long errors = found.stream().filter(Problem::isError).count();
        main.print(Text.key(
                "cli.checkedTablesWithRows",
                rulebook.tables().size(),
                rulebook.tables().stream()
                        .mapToInt(sheet -> sheet.rows().size())
                        .sum(),
                rulebook.ruleFiles().stream()
                        .mapToInt(file -> file.rules().size())
                        .sum(),
                errors,
                found.stream()
                        .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                        .count()));
        return errors > 0 ? Main.FINDING : Main.DONE;
    }
}
