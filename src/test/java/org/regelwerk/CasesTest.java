package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Problem;
import org.regelwerk.input.Case;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> shippedCasesHold() throws IOException {
        return tests(Shipped.ROOT.resolve("cases"));
    }

    @TestFactory
    Stream<DynamicTest> casesOnRealDataHold() throws IOException {
        return tests(SharedData.path("cases"));
    }

    private static Stream<DynamicTest> tests(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(Case::read)
                    .filter(given -> Calculators.all().stream()
                            .anyMatch(calculator -> calculator.kind().equals(given.kind())))
                    .map(given -> DynamicTest.dynamicTest(given.name(), () -> {
                        Determination<?> result = Shipped.regelwerk().determine(given);
                        assertThat(given.expectations().stream()
                                        .flatMap(each -> each.miss(result.results()).stream())
                                        .map(Problem::text))
                                .isEmpty();
                        assertThat(TextReport.of(result, Language.DE)).contains(result.fingerprint());
                    }))
                    .toList()
                    .stream();
        }
    }
}
