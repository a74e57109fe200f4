package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

    /**
     * The stored file, under the name that it had, from this archive or the nearest one above it that has it whole. One
     * that is missing or altered is refused.
     */
    DataFile load(String name, String hash) {
        String key = hash.matches("[0-9a-f]{64}") ? hash : "invalid";
        Path altered = null;
        for (Path folder = archive.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            Path stored = new Blobs(folder).path(key);
            if (Files.isRegularFile(stored)) {
                Optional<DataFile> whole = asStored(DataFile.read(stored, name, Limit.SERIES_BYTES), hash);
                if (whole.isPresent()) {
                    return whole.get();
                }
                altered = requireNonNullElse(altered, stored);
            }
        }
        throw Refusal.of(
                Place.file(requireNonNullElse(altered, path(key)).toString()),
                Text.key(
                        "archive.storedCopy",
                        name,
                        altered == null ? Text.key("archive.isMissing") : Text.key("archive.wasAltered")));
    }

    /** The file with the line ends that give its hash, since git may have changed them either way. */
    private static Optional<DataFile> asStored(DataFile file, String hash) {
        if (file.sha256().equals(hash)) {
            return Optional.of(file);
        }
        String bytes = new String(file.bytes(), ISO_8859_1);
        return Stream.<Supplier<String>>of(() -> bytes.replace("\r\n", "\n"), () -> bytes.replaceAll("\r*\n", "\r\n"))
                .map(ends -> new DataFile(file.name(), ends.get().getBytes(ISO_8859_1)))
                .filter(restored -> restored.sha256().equals(hash))
                .findFirst();
    }

    static boolean isStored(Path file) {
        return file.toAbsolutePath().normalize().toString().matches(".*[/\\\\]" + FOLDER + "[/\\\\][0-9a-f]{64}");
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
