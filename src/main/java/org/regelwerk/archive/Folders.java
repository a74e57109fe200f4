package org.regelwerk.archive;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Refusal;

/** Reads, writes and deletes folders as a whole. */
public final class Folders {

    private Folders() {}

    /** All files of a rulebook's two folders, notes included, but for hidden ones and the locks of Excel and LibreOffice. */
    public static Map<String, DataFile> ofRulebook(Path folder) {
        Map<String, DataFile> files = new TreeMap<>();
        for (Path file : inRulebook(folder)) {
            String path = folder.relativize(file).toString().replace('\\', '/');
            if (!path.contains("/.") && !path.contains("/~$")) {
                files.put(path, DataFile.read(file, path, Limit.WORKBOOK_BYTES));
            }
        }
        return files;
    }

    /** Every file under {@code decision-tables} and {@code rules}. */
    public static List<Path> inRulebook(Path folder) {
        List<Path> files = new ArrayList<>();
        for (Path part : Stream.of("decision-tables", "rules")
                .map(folder::resolve)
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> found = Files.walk(part, FileVisitOption.FOLLOW_LINKS)) {
                found.filter(Files::isRegularFile).forEach(files::add);
            } catch (IOException e) {
                throw Refusal.unreadable(part.toString(), e);
            }
        }
        return files;
    }

    /** Makes a new folder appear whole or not at all: it is filled under a hidden name, and then renamed. */
    public static void write(Path folder, Consumer<Path> filling) {
        Path draft = folder.resolveSibling("." + folder.getFileName() + "-draft");
        delete(draft);
        try {
            Files.createDirectories(draft);
            filling.accept(draft);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Refusal.unwritable(folder.toString(), e);
        } finally {
            delete(draft);
        }
    }

    /** Makes a folder disappear whole or not at all: it is renamed, and then deleted. */
    public static void remove(Path folder) {
        Path hidden = folder.resolveSibling("." + folder.getFileName() + "-draft");
        delete(hidden);
        try {
            delete(Files.move(folder, hidden, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            throw Refusal.unwritable(folder.toString(), e);
        }
    }

    /** Deletes a file, or a folder with all in it. A link is deleted and not followed. */
    public static void delete(Path path) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> found = Files.walk(path)) {
                for (Path each : found.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            } catch (IOException e) {
                throw Refusal.unwritable(path.toString(), e);
            }
        }
    }
}
