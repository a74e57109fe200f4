package org.regelwerk.rulebook.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.regelwerk.core.WholeFile;

/** The files that a user has approved at a terminal, each as a note under its hash. As a trust, it allows only those. */
public record Approvals(Path folder) implements Trust {

    /** In the user's own settings, and never in a rulebook, which others could hand over with approvals in it. */
    public static Approvals ofUser() {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path settings = Stream.of(System.getenv("XDG_CONFIG_HOME"), System.getenv("APPDATA"))
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElse(Path.of(
                        home,
                        System.getProperty("os.name", "").startsWith("Mac")
                                ? "Library/Application Support"
                                : ".config"));
        return new Approvals(settings.resolve("regelwerk/approved-rules"));
    }

    @Override
    public boolean allows(Doubtful file) {
        return Files.isRegularFile(folder.resolve(file.sha256()));
    }

    public void remember(Doubtful file) {
        WholeFile.write(
                folder.resolve(file.sha256()), (file.findings().get(0).place().file() + "\n").getBytes(UTF_8));
    }
}
