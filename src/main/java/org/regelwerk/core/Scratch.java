package org.regelwerk.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A folder of one's own in the temporary folder. It is deleted when it is closed, or when the program is stopped. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread onStop = new Thread(this::delete);

    private Scratch(Path folder) {
        this.folder = folder;
        WholeFile.unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(onStop));
    }

    public static Scratch open() {
        try {
            return new Scratch(Files.createTempDirectory(Path.of(temporary()), "regelwerk"));
        } catch (IOException e) {
            throw unusable().causedBy(e);
        }
    }

    /** Refuses unless the temporary folder can be written to, and has this much room. */
    public static void require(long bytes) {
        try (Scratch trial = open()) {
            if (trial.folder.toFile().getUsableSpace() < bytes) {
                throw unusable();
            }
        }
    }

    private static Refusal unusable() {
        return Refusal.of(Place.file(temporary()), Text.key("core.temporaryFolderIsUnusable"));
    }

    private static String temporary() {
        return System.getProperty("java.io.tmpdir");
    }

    public Path folder() {
        return folder;
    }

    private void delete() {
        FileUtils.deleteQuietly(folder.toFile());
    }

    @Override
    public void close() {
        delete();
        WholeFile.unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(onStop));
    }
}
