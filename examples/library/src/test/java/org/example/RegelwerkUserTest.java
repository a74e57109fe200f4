package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.ReplayTests;
import org.regelwerk.core.Determination;
import org.regelwerk.wacc.Observation;
import org.regelwerk.wacc.Parameter;
import org.regelwerk.wacc.Scheme;
import org.regelwerk.wacc.Technology;
import org.regelwerk.wacc.WaccFacts;
import org.regelwerk.wacc.WaccInput;
import org.regelwerk.wacc.WaccResults;

class RegelwerkUserTest {
    @Test
    void theFacadeGivesTypedResults() {
        Observation year = Observation.banded(2023, dec("1.03"), dec("5.1"), dec("0.6"), dec("0.99"), dec("150"));
        Determination<WaccResults> result =
                Regelwerk.open().determine(Calculators.WACC, new WaccInput(Scheme.SUPPORT, null, List.of(year)));
        assertEquals(
                "5.105",
                result.results()
                        .last()
                        .rates()
                        .get(Technology.LARGE_HYDRO)
                        .waccPct()
                        .toString());
    }

    @Test
    void aKieSessionDecidesOnFacts() {
        try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("wacc")) {
            session.insert(new WaccFacts.Scope(Scheme.SUPPORT, 2023));
            session.insert(new WaccFacts.InForce(Parameter.UNLEVERED_BETA, dec("0.6")));
            session.insert(new WaccFacts.Observed(Parameter.UNLEVERED_BETA, 0, dec("0.68")));
            session.fireAllRules();
            assertEquals(
                    List.of(new WaccFacts.Applied(
                            Parameter.UNLEVERED_BETA, dec("0.6"), WaccFacts.Reason.CROSSING_PENDING)),
                    session.getQueryResults("Applied").toList("$fact"));
        }
    }

    @TestFactory
    Stream<DynamicTest> pastDeterminationsStand() {
        return ReplayTests.of(Path.of("../../cases/published"), Path.of("../../src/test/resources/records"));
    }

    private static BigDecimal dec(String number) {
        return new BigDecimal(number);
    }
}
