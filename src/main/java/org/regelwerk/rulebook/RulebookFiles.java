package org.regelwerk.rulebook;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * The files of a rulebook as they were at one moment, by their paths below its folder.
 *
 * @param unreadable why a file that is there could not be read
 * @param aside the notes and backups that may hold rules by mistake, and the {@link Release#ORIGIN}. They are no part of the rulebook
 * @param isRelease whether the files count as shipped themselves, so that nothing can be missing from them
 */
public record RulebookFiles(
        SortedMap<String, DataFile> content,
        Map<String, List<Problem>> unreadable,
        SortedMap<String, DataFile> aside,
        boolean isRelease) {
    static final String TABLES = "decision-tables/";
    static final String RULES = "rules/";

    /** The folder that is there while an upgrade is being written. */
    public static final String PENDING_UPGRADE = TABLES + ".upgrade";

    /** The name of the copy in the jar. */
    public static final String PACKED = "rulebook.zip";

    /** Lock files, hidden files, what file managers leave behind, and notes. */
    private static final Pattern PASSED_OVER = Pattern.compile(
            "(?i).*/(~\\$|\\.|__MACOSX).*|.*(/thumbs\\.db|/desktop\\.ini|\\.md|\\.txt|\\.pdf|\\.tmp|\\.bak|~|/[0-9A-F]{8})");

    private static final Pattern MAY_HOLD_RULES =
            Pattern.compile("(?i)(?!.*/(~\\$|\\.|__MACOSX)).*(\\.txt|\\.drl(\\.\\w+|~))");

    public static RulebookFiles of(Map<String, DataFile> content) {
        return new RulebookFiles(
                Collections.unmodifiableSortedMap(new TreeMap<>(content)),
                Map.of(),
                Collections.emptySortedMap(),
                false);
    }

    /** The same files, with no warning of a shipped row or rule that they lack. */
    public RulebookFiles asRelease() {
        return new RulebookFiles(content, unreadable, aside, true);
    }

    /** What these files were when they were shipped, if this build knows their {@link Release}. */
    public Optional<RulebookFiles> shipped() {
        DataFile origin = aside.get(Release.ORIGIN);
        if (isRelease || origin == null) {
            return isRelease ? Optional.of(this) : Release.of(this).shipped();
        }
        return Optional.of(origin.parsed(RulebookFiles.class, "", zip -> of(Zips.unpack(zip))));
    }

    public static boolean isRulebook(Path folder) {
        return Files.isDirectory(folder.resolve(TABLES));
    }

    public static RulebookFiles in(Path folder) {
        if (Files.isDirectory(folder.resolve(PENDING_UPGRADE))) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("rulebook.upgradeOfThisRulebook"));
        }
        SortedMap<String, DataFile> content = new TreeMap<>();
        Map<String, List<Problem>> unreadable = new TreeMap<>();
        SortedMap<String, DataFile> aside = new TreeMap<>();
        list(folder).forEach((name, file) -> {
            if (name.equals(Release.ORIGIN) || (PASSED_OVER.matcher(name).matches() && !name.equals(Release.FILE))) {
                if (name.equals(Release.ORIGIN) || MAY_HOLD_RULES.matcher(name).matches()) {
                    new Problems()
                            .attempt(() -> DataFile.read(file, name, Limit.CASE_BYTES))
                            .ifPresent(read -> aside.put(name, read));
                }
                return;
            }
            try {
                content.put(name, DataFile.read(file, name, Limit.WORKBOOK_BYTES));
            } catch (Refusal refusal) {
                unreadable.put(name, refusal.problems());
            }
        });
        return new RulebookFiles(
                Collections.unmodifiableSortedMap(content),
                Collections.unmodifiableMap(unreadable),
                Collections.unmodifiableSortedMap(aside),
                false);
    }

    /** The copy that was packed into the jar. */
    public static RulebookFiles packed() {
        return of(Zips.unpack(RulebookFiles.class, PACKED));
    }

    /** Something that changes whenever a file of the rulebook does, and is cheap to find out. */
    public static String state(Path folder) {
        StringBuilder state = new StringBuilder();
        walk(
                folder,
                (file, attributes) -> state.append(file)
                        .append(attributes.size())
                        .append(attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)));
        return state.toString();
    }

    private static SortedMap<String, Path> list(Path folder) {
        SortedMap<String, Path> files = new TreeMap<>();
        walk(
                folder,
                (file, attributes) ->
                        files.put(folder.relativize(file).toString().replace('\\', '/'), file));
        return files;
    }

    private static void walk(Path folder, BiConsumer<Path, BasicFileAttributes> visitor) {
        if (!isRulebook(folder)) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("rulebook.notRulebook"));
        }
        for (Path part : List.of(folder.resolve(TABLES), folder.resolve(RULES))) {
            try {
                Files.walkFileTree(
                        part, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                            @Override
                            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                                visitor.accept(file, attributes);
                                return FileVisitResult.CONTINUE;
                            }

                            /** A draft may vanish while Excel saves. A file that is needed is missed by name later. */
                            @Override
                            public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                                return cause instanceof NoSuchFileException
                                        ? FileVisitResult.CONTINUE
                                        : super.visitFileFailed(file, cause);
                            }
                        });
            } catch (IOException e) {
                throw Refusal.unreadable(part.toString(), e);
            }
        }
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
            throw new Refusal(unreadable.getOrDefault(
                    path, List.of(Problem.error(Place.file(path), Text.key("rulebook.rulebookLacksThisFile")))));
        }
        return file;
    }
}
