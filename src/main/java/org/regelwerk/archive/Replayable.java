package org.regelwerk.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;

/** Finds the cases and records under some paths. */
public final class Replayable {
    private Replayable() {}

    /** The named files, and those in the named folders at any depth. A folder without any is refused. */
    public static List<Path> under(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(existing(path)))
                .distinct()
                .toList();
    }

    /** Whether a path is that of a file which the workbench stored with a case, and so no case of its own. */
    public static boolean isAttachment(String path) {
        return path.replace('\\', '/').matches("(.*/)?files/[0-9a-f]{16}/[^/]+");
    }

    private static boolean isVisibleCase(String name) {
        return Case.isFileName(name) && !name.startsWith(".") && !name.startsWith("~");
    }

    private static Path existing(Path file) {
        if (!Files.exists(file)) {
            throw Refusal.unreadable(file.toString(), new NoSuchFileException(file.toString()));
        }
        return file;
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> all = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = all.filter(
                            file -> Files.isRegularFile(file) && isVisibleCase(String.valueOf(file.getFileName())))
                    .filter(file -> !isAttachment(file.toString()))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw Refusal.of(Place.file(folder.toString()), Text.key("archive.folderHoldsNoCaseOrRecord"));
            }
            return found;
        } catch (IOException e) {
            throw Refusal.unreadable(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw Refusal.unreadable(folder.toString(), requireNonNull(e.getCause()));
        }
    }
}
