package org.regelwerk.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Lists the adoptions of a workspace. */
@Command(name = "history", description = "List the adoptions in --workspace: time, person, reason, fingerprint.")
final class HistoryCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Override
    public Integer call() {
        Workspace workspace = main.workspace();
        workspace
                .history()
                .forEach(entry -> main.print(Text.join(
                        "  ",
                        List.of(
                                entry.time(),
                                oneLine(entry.by()),
                                oneLine(entry.why().in(main.style())),
                                entry.fingerprint()))));
        if (workspace.hasEditsInForce()) {
            main.say(Text.key("cli.tablesForceWere"));
        }
        return Main.DONE;
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }
}
