package org.regelwerk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Installation;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Folders;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.Dressing;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Copies the rulebook and the cases to a folder of the user's. */
@Command(
        name = "init",
        description = "Make an editable copy of the rulebook and the cases, with workbooks in the language of --lang.")
final class InitCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Override
    public Integer call() {
        main.say(Text.key("cli.copiedFiles", copy(main.open(), main.rulebook(), folder, main.language), folder));
        return Main.DONE;
    }

    /** Copies a rulebook and the cases of its folder, and gives the number of files. If one cannot be written, none stays. */
    static int copy(Regelwerk regelwerk, @Nullable Path from, Path folder, Language language) {
        requireEmpty(folder);
        RulebookFiles rulebook = regelwerk.rulebook().files();
        if (!rulebook.unreadable().isEmpty()) {
            throw new Refusal(rulebook.unreadable().values().stream()
                    .flatMap(List::stream)
                    .toList());
        }
        Map<String, DataFile> files = new TreeMap<>((language == Language.EN
                        ? rulebook
                        : new Dressing(regelwerk.rulebook())
                                .in(language, read -> Regelwerk.open(read).rulebook()))
                .content());
        Optional.ofNullable(rulebook.aside().get(Release.ORIGIN))
                .ifPresent(origin -> files.put(Release.ORIGIN, origin));
        files.putAll(Installation.cases(from));
        boolean existed = Files.exists(folder);
        try {
            files.forEach((path, file) -> WholeFile.write(folder.resolve(path), file.bytes()));
        } catch (Refusal refusal) {
            files.keySet().stream()
                    .map(path -> existed ? folder.resolve(Path.of(path).getName(0)) : folder)
                    .distinct()
                    .forEach(Folders::delete);
            throw refusal;
        }
        return files.size();
    }

    /** Hidden files, such as those of a fresh git repository, do not count. */
    static void requireEmpty(Path folder) {
        try (Stream<Path> entries = Files.isDirectory(folder)
                ? Files.list(folder)
                : Stream.of(folder).filter(Files::exists)) {
            if (entries.anyMatch(entry -> !String.valueOf(entry.getFileName()).startsWith("."))) {
                throw Refusal.of(Place.file(folder.toString()), Text.key("cli.existsAndIsNotEmpty"));
            }
        } catch (IOException e) {
            throw Refusal.unreadable(folder.toString(), e);
        }
    }
}
