package org.regelwerk.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;

/** The folder {@code objects} of an archive, in which each file is stored once, under the SHA-256 of its content. */
record Blobs(Path archive) {
    static final String FOLDER = "objects";

    /** Stores the files, mending a copy that was damaged, and gives their hashes by path. */
    Map<String, Object> store(Map<String, DataFile> files) {
        Map<String, Object> hashes = new TreeMap<>();
        files.forEach((path, file) -> {
            if (!holds(file)) {
                WholeFile.write(path(file.sha256()), out -> file.open().transferTo(out));
            }
            hashes.put(path, file.sha256());
        });
        return hashes;
    }

    /** The stored file, under the name that it had. One that is missing or altered is refused. */
    DataFile load(String name, String hash) {
        Path stored = path(hash.matches("[0-9a-f]{64}") ? hash : "invalid");
        DataFile file = Files.isRegularFile(stored) ? DataFile.read(stored, name, Limit.SERIES_BYTES) : null;
        if (file == null || !file.sha256().equals(hash)) {
            throw Refusal.of(
                    Place.file(stored.toString()),
                    Text.of(
                            "the stored copy of {0} {1}. Restore it from a backup; a record needs the folder objects beside it.",
                            "die gespeicherte Kopie von {0} {1}. Stellen Sie sie aus einer Sicherung wieder her; ein Beleg braucht den Ordner objects neben sich.",
                            name,
                            file == null ? Text.of("is missing", "fehlt") : Text.of("was altered", "wurde verändert")));
        }
        return file;
    }

    private boolean holds(DataFile file) {
        try (InputStream stored = Files.newInputStream(path(file.sha256()))) {
            return org.apache.commons.io.IOUtils.contentEquals(stored, file.open());
        } catch (IOException e) {
            return false;
        }
    }

    private Path path(String hash) {
        return archive.resolve(FOLDER).resolve(hash);
    }
}
