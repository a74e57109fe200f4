package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.testing.Shipped;
import org.regelwerk.wacc.Parameter;
import org.regelwerk.wacc.Scheme;
import org.regelwerk.wacc.WaccFacts;

class SessionsTest {
    private static void observeBeta(KieSession session) {
        session.insert(new WaccFacts.Scope(Scheme.SUPPORT, 2023));
        session.insert(new WaccFacts.InForce(Parameter.UNLEVERED_BETA, new BigDecimal("0.6")));
        session.insert(new WaccFacts.Observed(Parameter.UNLEVERED_BETA, 0, new BigDecimal("0.68")));
        session.fireAllRules();
    }

    private static void assertTraced(KieSession session) {
        Supplier<Trace> trace = Shipped.regelwerk().listenTo(session);
        assertThat(trace.get().entries()).isEmpty();
        observeBeta(session);
        assertThat(trace.get().entries())
                .anyMatch(entry -> entry.sheet().equals("Unlevered beta") && entry.row() == 16)
                .extracting(TraceEntry::rule)
                .contains("A value stays until a limit has been crossed in every year of the period");
    }

    @Test
    void aSessionTellsWhichRowsAndRulesFired() {
        try (KieSession session = Shipped.regelwerk().newKieSession("wacc")) {
            assertTraced(session);
        }
    }

    @Test
    void soDoesOneFromTheClassPath() {
        try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("wacc")) {
            assertTraced(session);
        }
    }

    @Test
    void whatFiredBeforeIsNotInTheTrace() {
        try (KieSession session = Shipped.regelwerk().newKieSession("wacc")) {
            observeBeta(session);
            Supplier<Trace> trace = Shipped.regelwerk().listenTo(session);
            session.fireAllRules();
            assertThat(trace.get().entries()).isEmpty();
        }
    }

    @Test
    void aSessionOfAnotherRulebookIsRefused() {
        try (KieSession session = Shipped.regelwerk().newKieSession("wacc")) {
            assertThatThrownBy(() -> Regelwerk.open(Shipped.ROOT).listenTo(session))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("newKieSession");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LevyYear", "NegativeYear", "SupportMonths"})
    void aTypeThatARuleGetsFromAVariableOrAMethodHasItsQuery(String type) {
        try (KieSession session = Shipped.regelwerk().newKieSession("pv")) {
            assertThat(session.getQueryResults(type)).isEmpty();
        }
    }
}
