package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.List;
import org.regelwerk.Installation;

/** The trial run from which the launcher learns which classes to archive for a fast start. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        Path example = Installation.folder().orElseThrow().resolve("cases/published/wacc-support-2024.yaml");
        for (String format : List.of("text", "json")) {
            Main.run(System.out, System.err, "run", example.toString(), "--format", format);
        }
    }
}
