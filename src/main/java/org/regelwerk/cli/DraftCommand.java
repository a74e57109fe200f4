package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Starts a draft in a workspace. */
@Command(
        name = "draft",
        description = "Copy the rulebook in force in --workspace, or the one --as-known, to drafts/NAME.")
final class DraftCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "NAME", description = "The name of the draft.")
    String name;

    @Override
    public Integer call() {
        Workspace workspace = main.workspace();
        Path draft = workspace.draft(
                name, main.asKnown == null ? null : workspace.asKnown(main.asKnown), System.getProperty("user.name"));
        main.say(Text.key("cli.draft", draft));
        return Main.DONE;
    }
}
