package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.archive.Edit;
import org.regelwerk.archive.upgrade.Upgrade;
import org.regelwerk.archive.upgrade.UpgradeFiles;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Brings a rulebook to this release. */
@Command(
        name = "upgrade",
        description = "Bring a rulebook to this release, or to the one that --rulebook names, and keep your edits.")
final class UpgradeCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "DIR",
            description = "The rulebook's folder. Its old files are kept in DIR-before-upgrade.")
    Path folder;

    @Option(names = "--dry-run", description = "Only report what would change.")
    boolean dryRun;

    @Override
    public Integer call() {
        UpgradeFiles files = new UpgradeFiles(folder);
        if (dryRun || !files.isPending()) {
            Path later = main.rulebook();
            Upgrade upgrade = Upgrade.of(
                    RulebookFiles.in(folder),
                    later == null ? Release.PRESENT.shipped().orElseThrow() : RulebookFiles.in(later));
            if (dryRun || upgrade.changesNothing()) {
                main.out.print(report(
                        upgrade,
                        upgrade.changesNothing()
                                ? Text.key("cli.rulebookIsUpToDate")
                                : Text.key("cli.nothingWasWritten")));
                return upgrade.conflicts().isEmpty() ? Main.DONE : Main.FINDING;
            }
            files.prepare(upgrade, report(upgrade, Text.key("cli.oldFiles", files.backUp())));
        }
        UpgradeFiles.Report report = files.finish();
        main.out.print(report.text());
        return report.hasConflicts() ? Main.FINDING : Main.DONE;
    }

    private String report(Upgrade upgrade, Text outcome) {
        Text summary = Text.key(
                "cli.changesFiles",
                upgrade.edits().size(),
                upgrade.files().size() + upgrade.removed().size(),
                upgrade.conflicts().size(),
                outcome);
        return Stream.of(
                        upgrade.edits().stream().map(Edit::text),
                        upgrade.corrections().stream().map(correction -> Text.key("cli.correction", correction)),
                        upgrade.conflicts().stream().map(conflict -> Text.key("cli.conflict", conflict.text())),
                        Stream.of(summary))
                .flatMap(lines -> lines)
                .map(line -> line.in(main.style()) + "\n")
                .collect(Collectors.joining());
    }
}
