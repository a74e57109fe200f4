package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Shelf;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Problems;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;

/**
 * Stores a case so that the command line runs it too. Its files go under {@code cases/files}, each in a folder named by
 * its content. The case is written last, so one that exists is whole, and an earlier version never loses a file.
 */
record SavedCase(Shelf cases, Map<String, DataFile> uploaded, Regelwerk regelwerk) {

    private static final String FILES = "files";
    private static final int HASH_DIGITS = 16;

    /**
     * Gives the file that was written.
     *
     * @param seen the hash of the version that it replaces, or empty
     */
    DataFile save(Case given, String name, String seen) {
        cases.file(name);
        List<DataFile> attached = new ArrayList<>();
        DataFile file = written(given, name, FILES + "/", List.of(), attached);
        attached.forEach(each -> shelfFor(each).file(each.name()));
        attached.forEach(each -> shelfFor(each).put(each, ""));
        cases.put(file, seen);
        return file;
    }

    private Shelf shelfFor(DataFile file) {
        return cases.below(FILES).below(file.sha256().substring(0, HASH_DIGITS));
    }

    /** @param within the cases that name this one, which it cannot name in turn */
    private DataFile written(Case given, String name, String toFiles, List<String> within, List<DataFile> attached) {
        String yaml = FormData.yaml(
                given,
                regelwerk,
                path -> named(path)
                        .filter(file -> !within.contains(file.name()))
                        .map(file -> {
                            DataFile stored = asCase(file)
                                    .map(inner -> written(
                                            inner,
                                            file.name().replaceFirst("(?i)\\.json$", ".yaml"),
                                            "../",
                                            Stream.concat(within.stream(), Stream.of(file.name()))
                                                    .toList(),
                                            attached))
                                    .orElse(file);
                            attached.add(stored);
                            return toFiles + stored.sha256().substring(0, HASH_DIGITS) + "/" + stored.name();
                        })
                        .orElse(path));
        return new DataFile(name, yaml.getBytes(UTF_8));
    }

    private Optional<DataFile> named(String path) {
        return new Problems().attempt(() -> CaseFiles.only(uploaded).open(path.replace('\\', '/'), Limit.SERIES_BYTES));
    }

    private static Optional<Case> asCase(DataFile file) {
        return Case.isFileName(file.name())
                ? new Problems().attempt(() -> Case.read(file, CaseFiles.only(Map.of())))
                : Optional.empty();
    }
}
