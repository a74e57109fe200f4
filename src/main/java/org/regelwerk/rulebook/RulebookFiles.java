package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * The files of a rulebook as they were at one moment, by their paths below its folder.
 *
 * @param unreadable why a file that is there could not be read
 */
public record RulebookFiles(SortedMap<String, DataFile> content, Map<String, List<Problem>> unreadable) {
    static final String TABLES = "decision-tables/";
    static final String RULES = "rules/";

    /** The name of the copy in the jar. */
    public static final String PACKED = "rulebook.zip";

    /** Lock files, hidden files, what file managers leave behind, and notes. */
    private static final Pattern PASSED_OVER = Pattern.compile(
            "(?i).*/(~\\$|\\.|__MACOSX).*|.*(/thumbs\\.db|/desktop\\.ini|\\.md|\\.txt|\\.pdf|\\.tmp|\\.bak|~|/[0-9A-F]{8})");

    public static RulebookFiles of(Map<String, DataFile> content) {
        return new RulebookFiles(Collections.unmodifiableSortedMap(new TreeMap<>(content)), Map.of());
    }

    public static boolean isRulebook(Path folder) {
        return Files.isDirectory(folder.resolve(TABLES));
    }

    public static RulebookFiles in(Path folder) {
        SortedMap<String, DataFile> content = new TreeMap<>();
        Map<String, List<Problem>> unreadable = new TreeMap<>();
        list(folder).forEach((name, file) -> {
            try {
                content.put(name, DataFile.read(file, name, Limit.WORKBOOK_BYTES));
            } catch (Refusal refusal) {
                unreadable.put(name, refusal.problems());
            }
        });
        return new RulebookFiles(Collections.unmodifiableSortedMap(content), Collections.unmodifiableMap(unreadable));
    }

    /** The copy that was packed into the jar. */
    public static RulebookFiles packed() {
        return of(Zips.unpack(RulebookFiles.class, PACKED));
    }

    /** Something that changes whenever a file of the rulebook does, and is cheap to find out. */
    public static String state(Path folder) {
        StringBuilder state = new StringBuilder();
        list(folder).forEach((name, file) -> {
            try {
                state.append(name)
                        .append(Files.size(file))
                        .append(Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS));
            } catch (IOException e) {
                state.append(name).append(e.getClass());
            }
        });
        return state.toString();
    }

    private static SortedMap<String, Path> list(Path folder) {
        if (!isRulebook(folder)) {
            throw Refusal.of(
                    Place.file(folder.toString()),
                    Text.of(
                            "this is not a rulebook: it has no folder decision-tables. \"regelwerk init\" makes one.",
                            "das ist kein Regelwerk: Der Ordner decision-tables fehlt. \"regelwerk init\" legt eines an."));
        }
        SortedMap<String, Path> files = new TreeMap<>();
        for (String part : List.of(TABLES, RULES)) {
            if (Files.isDirectory(folder.resolve(part))) {
                try (Stream<Path> found = Files.walk(folder.resolve(part), FileVisitOption.FOLLOW_LINKS)) {
                    found.filter(file -> !Files.isDirectory(file))
                            .forEach(file ->
                                    files.put(folder.relativize(file).toString().replace('\\', '/'), file));
                } catch (IOException e) {
                    throw Refusal.unreadable(folder.resolve(part).toString(), e);
                } catch (UncheckedIOException e) {
                    throw Refusal.unreadable(folder.resolve(part).toString(), requireNonNull(e.getCause()));
                }
            }
        }
        files.keySet().removeIf(PASSED_OVER.asMatchPredicate());
        return files;
    }

    /** Every path, whether its file could be read or not. */
    List<String> paths() {
        return Stream.concat(content.keySet().stream(), unreadable.keySet().stream())
                .sorted()
                .toList();
    }

    DataFile open(String path) {
        DataFile file = content.get(path);
        if (file == null) {
            throw new Refusal(
                    unreadable.getOrDefault(
                            path,
                            List.of(
                                    Problem.error(
                                            Place.file(path),
                                            Text.of(
                                                    "the rulebook lacks this file. Restore it, or copy it from a folder that \"regelwerk init\" makes.",
                                                    "dem Regelwerk fehlt diese Datei. Stellen Sie sie wieder her, oder kopieren Sie sie aus einem Ordner, den \"regelwerk init\" anlegt.")))));
        }
        return file;
    }
}
