package org.regelwerk.archive.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;

/** A folder of a workspace, such as that of its cases. No name leads out of it, and no file is replaced unseen. */
public final class Shelf {

    private final Path workspace;
    private final Path folder;
    private final Turns turns;

    Shelf(Path workspace, Path folder, Turns turns) {
        this.workspace = workspace;
        this.folder = folder;
        this.turns = turns;
    }

    public Shelf below(String name) {
        return new Shelf(workspace, folder.resolve(Names.ofFile(name)), turns);
    }

    public Path folder() {
        return Names.inside(workspace, folder);
    }

    /** Where the file of this name is, or would be. */
    public Path file(String name) {
        return Names.inside(workspace, folder.resolve(Names.ofFile(name)));
    }

    /** The names of its files, the latest first. */
    public List<String> names() {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing((Path file) -> -file.toFile().lastModified())
                            .thenComparing(Comparator.naturalOrder()))
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(Names::isFile)
                    .toList();
        } catch (IOException e) {
            throw Refusal.unreadable(folder.toString(), e);
        }
    }

    /** Stores a file, and gives the name that it has here: its own, or a numbered one if another file has that. */
    public String add(DataFile file) {
        String own = Names.ofFile(file.name());
        return turns.alone(() -> {
            String name = own;
            for (int number = 2; !version(name).isEmpty() && !version(name).equals(file.sha256()); number++) {
                name = own.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1");
            }
            if (version(name).isEmpty()) {
                WholeFile.write(file(name), file.bytes());
            }
            return name;
        });
    }

    /**
     * Stores a file under its own name.
     *
     * @param seen the hash of the file that it is meant to replace, or empty. If another is there, it is refused
     */
    public void put(DataFile file, String seen) {
        Path path = file(file.name());
        turns.alone(() -> {
            String present = version(file.name());
            if (!List.of("", seen, file.sha256()).contains(present)) {
                throw Refusal.of(
                        Place.NOWHERE,
                        seen.isEmpty()
                                ? Text.key("archive.fileExistsChoose", file.name())
                                : Text.key("archive.fileWasSavedSince", file.name()));
            }
            WholeFile.write(path, file.bytes());
            return path;
        });
    }

    private String version(String name) {
        Path path = file(name);
        return Files.exists(path)
                ? DataFile.read(path, name, Limit.SERIES_BYTES).sha256()
                : "";
    }
}
