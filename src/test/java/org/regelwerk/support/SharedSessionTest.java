package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Figure;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.testing.Shipped;

/** Several applications in one session are each decided as they would be alone. */
@Tag("rules")
class SharedSessionTest {
    private static final List<Application> APPLICATIONS = List.of(
            new Application(2024, Project.RENEWAL, PlantType.RUN_OF_RIVER, new BigDecimal("5.5")),
            new Application(2024, Project.RENEWAL, PlantType.RUN_OF_RIVER, new BigDecimal("7")),
            new Application(2021, Project.EXPANSION, PlantType.PUMPED_STORAGE, new BigDecimal("45")),
            new Application(2021, Project.EXPANSION, PlantType.PUMPED_STORAGE, new BigDecimal("50")),
            new Application(2024, Project.EXPANSION, PlantType.STORAGE, new BigDecimal("45")),
            new Application(2024, Project.EXPANSION, PlantType.STORAGE, new BigDecimal("50")));

    private static List<String> decided(List<Application> applications, boolean fundsFallShort) {
        try (KieSession session = Shipped.regelwerk().newKieSession("support")) {
            session.insert(new ContributionFacts.WinterBenefit(true, BigDecimal.TEN, BigDecimal.TEN));
            for (Application each : applications) {
                Figure cost = Figure.of(30_000_000);
                session.insert(each);
                session.insert(new AwardFacts.Outlay(each, cost, true));
                session.insert(new AwardFacts.Appraisal(each, cost, Figure.of(-20_000_000)));
                if (each.type() == PlantType.PUMPED_STORAGE) {
                    session.insert(new AwardFacts.PumpCycling(each, Figure.of(30)));
                }
                if (fundsFallShort) {
                    session.insert(new AwardFacts.Funds(each, Figure.input("availableChf", each.capacityMw())));
                }
            }
            session.fireAllRules();
            return Stream.of("Contribution", "Maximum", "GrantedRate", "EligibleCost")
                    .flatMap(type -> session.getQueryResults(type).toList("$fact").stream())
                    .map(Object::toString)
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noApplicationStandsInTheWayOfAnother(boolean fundsFallShort) {
        List<String> alone = APPLICATIONS.stream()
                .flatMap(each -> decided(List.of(each), fundsFallShort).stream())
                .toList();
        assertThat(alone).filteredOn(fact -> fact.startsWith("Contribution")).hasSameSizeAs(APPLICATIONS);
        assertThat(decided(APPLICATIONS, fundsFallShort)).containsExactlyInAnyOrderElementsOf(alone);
    }
}
