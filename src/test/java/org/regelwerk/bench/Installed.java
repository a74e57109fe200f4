package org.regelwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.regelwerk.testing.Shipped;

/** A checkout whose launcher a benchmark runs as a whole process, with a cache of its own. */
record Installed(Path root, Path cache) {
    private static final String FIRST_RELEASE = "8c636e6";

    static Installed present(Path work) {
        return new Installed(Shipped.ROOT, work.resolve("cache"));
    }

    /** Taken from the git history. Its launcher builds it. */
    static Installed firstRelease(Path work) throws IOException, InterruptedException {
        Path root = Shipped.ROOT.resolve("target/bench-" + FIRST_RELEASE);
        if (!Files.exists(root.resolve("regelwerk"))) {
            Files.createDirectories(root);
            Path archive = work.resolve("release.tar");
            Benchmarks.seconds(Map.of(), "git", "archive", "--output", archive, FIRST_RELEASE);
            Benchmarks.seconds(Map.of(), "tar", "-xf", archive, "-C", root);
        }
        return new Installed(root, work.resolve("cache-" + FIRST_RELEASE));
    }

    Path example(String path) {
        return root.resolve("cases/" + path + ".yaml");
    }

    Map<String, String> environment() {
        return Map.of("XDG_CACHE_HOME", cache.toString(), "REGELWERK_OPTS", "-Xmx512m");
    }

    double seconds(Object... arguments) throws IOException, InterruptedException {
        return Benchmarks.seconds(
                environment(),
                Stream.concat(Stream.of(root.resolve("regelwerk")), Stream.of(arguments))
                        .toArray());
    }
}
