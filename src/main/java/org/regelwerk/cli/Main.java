package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Product;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.Preheating;
import org.regelwerk.rulebook.plain.Approvals;
import org.regelwerk.rulebook.plain.Trust;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command {@code regelwerk}, with the options that every subcommand takes. */
@Command(
        name = "regelwerk",
        description = "Calculates Swiss and German renewable-energy support from decision tables.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        footer = "%nExit status: 0 done, 1 a finding (check, replay, diff, adopt, upgrade), 2 bad input or usage.")
public final class Main {
    static final int DONE = 0;
    static final int FINDING = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ExplainCommand.class,
            CheckCommand.class,
            TablesCommand.class,
            ReplayCommand.class,
            DiffCommand.class,
            BatchCommand.class,
            ServeCommand.class,
            InitCommand.class,
            DraftCommand.class,
            AdoptCommand.class,
            HistoryCommand.class,
            UpgradeCommand.class,
            ExportCommand.class,
            CommandLine.HelpCommand.class);

    @Option(
            names = "--rulebook",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The rulebook to use in place of the installed one.")
    @Nullable
    Path rulebook;

    @Option(
            names = "--lang",
            paramLabel = "en|de|fr",
            scope = ScopeType.INHERIT,
            description = "The language of reports and messages.")
    Language language = Language.EN;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "An office's folder, whose rulebook in force is used.")
    @Nullable
    Path workspace;

    @Option(
            names = "--as-known",
            paramLabel = "WHEN",
            scope = ScopeType.INHERIT,
            description =
                    "With --workspace: use the rulebook that was in force at the end of this day, or at this time.")
    @Nullable
    String asKnown;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = "--plain-only",
            scope = ScopeType.INHERIT,
            description = "Refuse DRL that does more than test facts and insert facts.")
    boolean plainOnly;

    final PrintStream out;
    final PrintStream err;
    private final Lazy<Trust> consent = new Lazy<>(() -> new Consent(
            this::say, Terminal.IN.isAttached() && Terminal.ERR.isAttached() ? System.in : null, Approvals.ofUser()));

    private Main(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        if (arguments.length > 1 && Set.of("run", "explain", "batch").contains(arguments[0])) {
            Preheating.start();
        }
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false, UTF_8);
        System.exit(run(out, new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8), arguments));
    }

    /** Runs a command, and gives its exit status. */
    public static int run(PrintStream out, PrintStream err, String... arguments) {
        Main main = new Main(out, err);
        CommandLine line = new CommandLine(main);
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(out, true, UTF_8))
                .setErr(new PrintWriter(err, true, UTF_8))
                .setExecutionExceptionHandler((thrown, command, parsed) -> main.fail(thrown));
        line.getCommandSpec().version("Regelwerk " + Product.version());
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError e) {
            status = main.fail(e);
        }
        if (out.checkError()) {
            main.say(Text.key("cli.outputCouldNotBeWritten"));
            return BAD_INPUT;
        }
        return status;
    }

    /** Describing all commands takes a twentieth of a run, so one that is named first stands alone. */
    private static List<Class<?>> commandsFor(String... arguments) {
        return COMMANDS.stream()
                .filter(command -> command != CommandLine.HelpCommand.class
                        && arguments.length > 0
                        && requireNonNull(command.getAnnotation(Command.class))
                                .name()
                                .equals(arguments[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS);
    }

    Regelwerk open() {
        return open(rulebook());
    }

    /** The folder of the rulebook that the options name, if they name one. */
    @Nullable
    Path rulebook() {
        if (workspace == null && asKnown == null) {
            return rulebook;
        }
        Workspace opened = workspace();
        return asKnown == null ? workspace : opened.asKnown(asKnown).folder();
    }

    Workspace workspace() {
        if (workspace == null || rulebook != null) {
            throw Refusal.of(Place.file("--workspace"), Text.key("cli.nameOfficeFolder"));
        }
        return Workspace.open(workspace, Clock.system(ZoneId.systemDefault()));
    }

    Regelwerk open(@Nullable Path folder) {
        return (folder == null ? Regelwerk.open() : Regelwerk.open(folder)).trusting(trust());
    }

    /** Who decides on DRL that is not plain. */
    Trust trust() {
        return plainOnly ? Trust.PLAIN_ONLY : consent.get();
    }

    Style style() {
        return Style.of(language);
    }

    /** Writes a line to standard error. */
    void say(Text message) {
        err.print(message.in(style()) + "\n");
    }

    /** Writes a line of results. */
    void print(Text line) {
        out.print(line.in(style()) + "\n");
    }

    Determination<?> determine(Regelwerk regelwerk, Case given) {
        try (ProgressLine progress = new ProgressLine(this)) {
            return regelwerk.determine(given, Effort.FULL.reporting(progress));
        }
    }

    /** Reports why something could not be done. */
    int fail(Throwable thrown) {
        Refusal.from(thrown).problems().forEach(problem -> say(problem.text()));
        if (debug) {
            thrown.printStackTrace(err);
        }
        return BAD_INPUT;
    }
}
