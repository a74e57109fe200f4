package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.KieProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes the rulebook as a KIE project. */
@Command(name = "export", description = "Write the rulebook as a KIE project that stock Drools builds.")
final class ExportCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Override
    public Integer call() {
        InitCommand.requireEmpty(folder);
        Map<String, byte[]> files = KieProject.of(main.open().rulebook());
        files.forEach((path, content) -> WholeFile.write(folder.resolve(path), content));
        main.say(Text.key("cli.wroteFiles", files.size(), folder));
        return Main.DONE;
    }
}
