package org.regelwerk.testing;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Lazy;
import org.regelwerk.input.Case;

/** The project's own rulebook and cases. The mutation run puts a changed rulebook in its place. */
public final class Shipped {
    public static final Path ROOT = Path.of("").toAbsolutePath();

    private static final Lazy<Regelwerk> ORIGINAL = new Lazy<>(() -> Regelwerk.open(ROOT));
    private static volatile @Nullable Regelwerk replacement;

    private static volatile boolean givenUp;

    private Shipped() {}

    /** Ask for it in each test and keep it in no static field, so that a replacement takes effect. */
    public static Regelwerk regelwerk() {
        Assumptions.assumeFalse(givenUp);
        Regelwerk other = replacement;
        return other == null ? ORIGINAL.get() : other;
    }

    /** Whether a mutant is in its place. */
    public static boolean isReplaced() {
        return replacement != null;
    }

    /** Skips the tests that are still to come for this mutant, since one has failed. */
    public static void giveUp() {
        givenUp = true;
    }

    public static void replaceWith(@Nullable Regelwerk other) {
        givenUp = false;
        replacement = other;
    }

    /** A case by its path under {@code cases/}, such as {@code published/wacc-support-2024.yaml}. */
    public static Case load(String path) {
        return Case.read(ROOT.resolve("cases").resolve(path));
    }

    public static Determination<?> determine(String yaml) {
        return regelwerk().determine(Case.parse(yaml));
    }

    public static BigDecimal dec(String number) {
        return new BigDecimal(number);
    }

    public static List<Path> caseFiles() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("cases"))) {
            return files.filter(file -> Case.isFileName(file.toString()))
                    .sorted()
                    .toList();
        }
    }
}
