package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Language;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.plain.Approvals;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.web.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Serves the workbench and the API until it is stopped. */
@Command(name = "serve", description = "Serve the workbench and the HTTP API on 127.0.0.1.")
final class ServeCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Option(names = "--port", paramLabel = "N", description = "By default ${DEFAULT-VALUE}. 0 takes a free one.")
    int port = 8080;

    @Override
    public Integer call() throws InterruptedException {
        if (main.workspace != null) {
            setUp(main.workspace, main.language);
        }
        Trust trust = main.workspace == null || main.plainOnly ? main.trust() : Approvals.ofUser();
        boolean keepsWork = main.workspace != null && main.asKnown == null;
        try (Server server = keepsWork
                ? Server.on(main.workspace(), port, main.language, trust)
                : Server.start(main.rulebook(), port, main.language, trust)) {
            main.say(
                    keepsWork
                            ? Text.key("cli.workbenchOnWorkspace", server.entrance())
                            : Text.key("cli.workbenchIsAtCtrlCStops", server.address()));
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }

    /** Makes a workspace of a missing or empty folder, as {@code init} does. */
    static void setUp(Path folder, Language language) {
        if (!RulebookFiles.isRulebook(folder)) {
            InitCommand.copy(Regelwerk.open(), null, folder, language);
        }
    }
}
