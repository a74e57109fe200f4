package org.regelwerk.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Files on disk. One that has not changed is read once, however many rows of a batch name it. */
final class FolderFiles implements CaseFiles {
    private static final int REMEMBERED = 64;

    private final Path folder;
    private final Map<List<Object>, SoftReference<DataFile>> read = new ConcurrentHashMap<>();

    FolderFiles(Path folder) {
        this.folder = folder;
    }

    @Override
    public DataFile open(String path, Limit limit) {
        Path file = resolve(path);
        String name = file.normalize().toString();
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> key = List.of(path, limit, state.size(), state.lastModifiedTime());
            SoftReference<DataFile> reference = read.get(key);
            DataFile known = reference == null ? null : reference.get();
            if (known == null) {
                known = DataFile.read(file, name, limit);
                if (read.size() >= REMEMBERED) {
                    read.clear();
                }
                read.put(key, new SoftReference<>(known));
            }
            return known;
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }

    private Path resolve(String path) {
        try {
            Path file = folder.resolve(path);
            if (Files.exists(file)) {
                return file;
            }
            Path reached = file.isAbsolute() ? requireNonNull(file.getRoot()) : Path.of("");
            for (Path step : file) {
                Path above = reached;
                reached = FileNames.forms(step.toString())
                        .map(above::resolve)
                        .filter(Files::exists)
                        .findFirst()
                        .orElse(above.resolve(step));
            }
            return reached;
        } catch (InvalidPathException e) {
            throw Refusal.of(Place.file(Typed.quote(path)), Text.key("input.systemCannotOpenFile"))
                    .causedBy(e);
        }
    }
}
