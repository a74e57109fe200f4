package org.regelwerk.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real public files, which may not be committed. A test that asks for one is skipped where they are absent. */
public final class SharedData {
    private static final Path FOLDER = Shipped.ROOT.resolveSibling("shared");

    private SharedData() {}

    /** A file or folder by its path, such as {@code data/snb}. */
    public static Path path(String path) {
        assumeTrue(
                Files.isDirectory(FOLDER.resolve("data")),
                "needs the real data in ../shared, which is not part of the project");
        return FOLDER.resolve(path);
    }
}
