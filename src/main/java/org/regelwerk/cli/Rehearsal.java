package org.regelwerk.cli;

import java.nio.file.Path;
import java.util.List;
import org.regelwerk.Installation;
import org.regelwerk.rulebook.Preheating;

/** The trial run from which the launcher learns which classes to archive for a fast start. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        Preheating.start();
        Path cases = Installation.folder().orElseThrow().resolve("cases/published");
        for (String format : List.of("text", "json")) {
            Main.run(
                    System.out,
                    System.err,
                    "run",
                    cases.resolve("wacc-support-2024.yaml").toString(),
                    "--format",
                    format);
        }
        Main.run(
                System.out,
                System.err,
                "run",
                cases.resolve("wind-auction-2023.yaml").toString(),
                "--set",
                "draws=1000");
    }
}
