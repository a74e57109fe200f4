package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.GraphicsEnvironment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Language;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.plain.Approvals;
import org.regelwerk.web.Desktop;
import org.regelwerk.web.Server;

/** What a double click starts: the workbench on a workspace, in the user's browser and the system's language. */
public final class Application {

    private final Language language = Stream.of(Language.values())
            .filter(each -> each.tag().equals(Locale.getDefault().getLanguage()))
            .findFirst()
            .orElse(Language.EN);

    /** The file that names the workspace which was chosen last. */
    private final Path memory = Approvals.ofUser().folder().resolveSibling("workspace.txt");

    private @Nullable Server server;

    private Application() {}

    /** Takes the workspace's folder, as when one is dropped on the program. Without a screen it runs until it is stopped. */
    public static void main(String[] arguments) throws InterruptedException {
        Application application = new Application();
        Path folder = arguments.length > 0 ? Path.of(arguments[0]) : application.usualFolder();
        if (!GraphicsEnvironment.isHeadless()) {
            SwingUtilities.invokeLater(() -> new ApplicationWindow(application).start(folder));
            return;
        }
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        try {
            URI entrance = application.serve(folder);
            err.println(application.say(Text.key("cli.workbenchOnWorkspace", entrance)));
            new Problems().attempt(application::browse);
        } catch (Refusal refusal) {
            err.println(refusal.message(application.style()));
            System.exit(Main.BAD_INPUT);
        }
        new CountDownLatch(1).await();
    }

    /** Serves a folder in place of the one before, which stays if this one is refused. */
    synchronized URI serve(Path folder) {
        ServeCommand.setUp(folder, language);
        Server next = Server.on(
                Workspace.open(folder, Clock.system(ZoneId.systemDefault())), 0, language, Approvals.ofUser());
        if (server != null) {
            server.close();
        }
        server = next;
        return next.entrance();
    }

    synchronized URI browse() {
        URI entrance = requireNonNull(server).entrance();
        Desktop.open(entrance.toString());
        return entrance;
    }

    void remember(Path folder) {
        WholeFile.write(memory, folder.toAbsolutePath().toString().getBytes(UTF_8));
    }

    Style style() {
        return Style.of(language);
    }

    String say(Text text) {
        return text.in(style());
    }

    private Path usualFolder() {
        try {
            return Path.of(Files.readString(memory).strip());
        } catch (IOException | InvalidPathException neverChosen) {
            return Path.of(System.getProperty("user.home"), "Regelwerk");
        }
    }
}
