package org.regelwerk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.regelwerk.core.WholeFile;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.KieSources;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.Zips;

/** The step of the build that puts the rulebook, the cases and the KIE sessions' rules among the jar's resources. */
final class Packaging {
    private Packaging() {}

    /** Takes the project's folder, that of its compiled classes, and "true" to leave out the KIE sessions. */
    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path classes = Path.of(arguments[1]);
        Rulebook rulebook = Regelwerk.open(project).rulebook();
        WholeFile.write(
                classes.resolve("org/regelwerk/rulebook/" + RulebookFiles.PACKED),
                Zips.pack(rulebook.files().content()));
        WholeFile.write(
                classes.resolve("org/regelwerk/" + Installation.PACKED_CASES), Zips.pack(Installation.cases(project)));
        Path sessions = classes.resolve("META-INF/kmodule.xml");
        Files.deleteIfExists(sessions);
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path stale :
                    files.filter(file -> file.toString().endsWith(".drl")).toList()) {
                Files.delete(stale);
            }
        }
        if (Boolean.parseBoolean(arguments[2])) {
            return;
        }
        for (Topic topic : rulebook.catalogue().topics()) {
            KieSources.of(rulebook, topic)
                    .forEach((path, drl) -> WholeFile.write(classes.resolve(path), drl.getBytes(UTF_8)));
        }
        WholeFile.write(sessions, Files.readAllBytes(project.resolve("src/assembly/kmodule.xml")));
    }
}
