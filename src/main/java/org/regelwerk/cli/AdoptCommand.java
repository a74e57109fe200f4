package org.regelwerk.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.regelwerk.core.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Puts a draft in force. */
@Command(
        name = "adopt",
        description = "Put a draft of --workspace in force, and keep the earlier rulebook in the history.")
final class AdoptCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "NAME", description = "The name of the draft.")
    String name;

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why it is adopted.")
    String reason = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who adopts it. By default the name that you are logged in with.")
    String by = System.getProperty("user.name");

    @Override
    public Integer call() {
        List<Text> against = main.workspace().adopt(name, reason, by, main.trust());
        against.forEach(main::say);
        main.say(against.isEmpty() ? Text.key("cli.draftForce", name) : Text.key("cli.draftNotAdopted", name));
        return against.isEmpty() ? Main.DONE : Main.FINDING;
    }
}
