package org.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.regelwerk.archive.ReplayTests;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

class CasesTest {
    /** The folder of real data also has cases of law and of methods that the product does not cover. */
    private static final Pattern BUILT = Pattern.compile("(?!swiss-(?!pv)).*\\.yaml");

    @TestFactory
    Stream<DynamicTest> shippedCasesHold() {
        return ReplayTests.of(Shipped.regelwerk(), Shipped.ROOT.resolve("cases"));
    }

    @TestFactory
    Stream<DynamicTest> casesOnRealDataHold() throws IOException {
        try (Stream<Path> files = Files.walk(SharedData.path("cases"))) {
            return ReplayTests.of(
                    Shipped.regelwerk(),
                    files.filter(file ->
                                    BUILT.matcher(file.getFileName().toString()).matches())
                            .sorted()
                            .toArray(Path[]::new));
        }
    }
}
