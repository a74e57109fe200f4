package org.regelwerk;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.regelwerk.archive.ReplayTests;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> shippedCasesHold() {
        return ReplayTests.of(Shipped.regelwerk(), Shipped.ROOT.resolve("cases"));
    }

    @TestFactory
    Stream<DynamicTest> casesOnRealDataHold() {
        return ReplayTests.of(Shipped.regelwerk(), SharedData.path("cases"));
    }
}
