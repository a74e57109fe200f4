package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Shipped.dec;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.definition.rule.Query;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Figure;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.PremiumFacts;
import org.regelwerk.hydro.Project;
import org.regelwerk.hydro.SettlementFacts;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.support.AwardFacts;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ContributionResult.Bound;
import org.regelwerk.support.MarketPremiumFacts;
import org.regelwerk.support.PayoutFacts;
import org.regelwerk.testing.Shipped;
import org.regelwerk.wacc.Observation;
import org.regelwerk.wacc.Parameter;
import org.regelwerk.wacc.Scheme;
import org.regelwerk.wacc.ValuesInForce;
import org.regelwerk.wacc.WaccFacts;
import org.regelwerk.wacc.WaccFacts.Applied;
import org.regelwerk.wacc.WaccFacts.InForce;
import org.regelwerk.wacc.WaccFacts.Observed;
import org.regelwerk.wacc.WaccInput;

class KieSessionTest {
    private static final KieContainer CONTAINER = KieServices.get().getKieClasspathContainer();

    /** Drools turns a constraint into byte code after it has run some twenty times, so this runs more often. */
    @Test
    void aPlainSessionGivesTheFacadesAnswer() {
        for (int hundredths = 20; hundredths <= 95; hundredths++) {
            BigDecimal beta = BigDecimal.valueOf(hundredths, 2);
            WaccInput input = new WaccInput(
                    Scheme.SUPPORT,
                    new ValuesInForce(null, null, dec("0.60"), null, null),
                    List.of(
                            Observation.banded(2022, dec("1"), dec("5"), dec("0.66"), dec("1"), dec("150")),
                            Observation.banded(2023, dec("1"), dec("5"), beta, dec("1"), dec("150"))));
            Figure expected = Shipped.regelwerk()
                    .determine(Calculators.WACC, input)
                    .results()
                    .last()
                    .applied()
                    .get("unleveredBeta");
            try (KieSession session = CONTAINER.newKieSession("wacc")) {
                session.insert(new WaccFacts.Scope(Scheme.SUPPORT, 2023));
                session.insert(new InForce(Parameter.UNLEVERED_BETA, dec("0.60")));
                session.insert(new Observed(Parameter.UNLEVERED_BETA, 1, dec("0.66")));
                session.insert(new Observed(Parameter.UNLEVERED_BETA, 0, beta));
                session.fireAllRules();
                List<Applied> applied = session.getQueryResults("Applied").toList("$fact");
                assertThat(applied).extracting(Applied::value).containsExactly(expected.value());
            }
        }
    }

    @Test
    void eachTopicHasASessionWithAllItsRowsAndAQueryForEachAnswer() {
        for (Topic topic : Calculators.topics()) {
            try (KieSession session = CONTAINER.newKieSession(topic.name())) {
                assertThat(ruleNames(session.getKieBase()))
                        .containsAll(rows(sheet -> topic.tables().contains(sheet.table())));
                assertThat(session.getKieBase().getKiePackages().stream()
                                .flatMap(each -> each.getQueries().stream())
                                .map(Query::getName))
                        .containsAll(topic.tables().stream()
                                .map(table -> table.answer().getSimpleName())
                                .toList());
            }
        }
    }

    private static List<String> rows(Predicate<TableSheet> tables) {
        return Shipped.regelwerk().rulebook().tables().stream()
                .filter(tables)
                .flatMap(sheet -> sheet.rows().stream())
                .map(TableRow::rule)
                .toList();
    }

    private static List<String> ruleNames(KieBase base) {
        return base.getKiePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(Rule::getName)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2024, RUN_OF_RIVER, 5.5, -7539659, RATE, 9000000",
        "2020, STORAGE, 5.5, -7539659, NON_AMORTISABLE_COST, 7539659",
        "2024, RECIRCULATING, 5.5, -7539659, , 0"
    })
    void aSessionAloneGivesTheContributionThatIsPaid(
            int year, PlantType type, String power, long npv, Bound binding, String paid) {
        Application application = new Application(year, Project.RENEWAL, type, dec(power));
        Application tooSmall = new Application(year, Project.RENEWAL, type, dec("0.1"));
        try (KieSession session = CONTAINER.newKieSession("support")) {
            session.insert(application);
            session.insert(tooSmall);
            session.insert(new AwardFacts.Outlay(application, Figure.of(30_000_000), true));
            session.insert(new AwardFacts.Appraisal(application, Figure.of(30_000_000), Figure.of(npv)));
            session.fireAllRules();
            List<AwardFacts.Contribution> found =
                    session.getQueryResults("Contribution").toList("$fact");

            assertThat(found).hasSize(1);
            assertThat(found.get(0).amountChf().value()).isEqualByComparingTo(paid);
            assertThat(found.get(0).binding()).isEqualTo(binding);
        }
    }

    @Test
    void aSessionAloneGivesTheMarketPremiumThatIsPaid() {
        try (KieSession session = CONTAINER.newKieSession("support")) {
            session.insert(new MarketPremiumFacts.BusinessYear(2020));
            session.insert(new MarketPremiumFacts.ClaimedPlant(dec("50")));
            session.insert(new PayoutFacts.Accounts(
                    "Gorge", Figure.HUNDRED, Figure.of(100), Figure.of(4_500_000), Figure.of(5_000_000), Figure.ZERO));
            session.insert(new PayoutFacts.Applicant("A", Figure.of(20)));
            session.insert(new PayoutFacts.Fund(Figure.of(300_000)));
            session.fireAllRules();
            List<PayoutFacts.Payment> paid = session.getQueryResults("Payment").toList("$fact");

            assertThat(paid)
                    .map(each -> each.amountChf() + " of " + each.claim().amountChf())
                    .containsExactly("300000 of 400000");
        }
    }

    @Test
    void aSessionAloneSettlesTheSlidingPremium() {
        try (KieSession session = CONTAINER.newKieSession("hydro")) {
            session.insert(new PremiumFacts.PremiumClaim(2025, Project.NEW, PlantType.STORAGE, dec("5")));
            session.insert(new SettlementFacts.Earnings(
                    Figure.of(10), Figure.of(12), Collections.nCopies(12, Figure.ONE), Figure.of(1_500_000)));
            session.fireAllRules();
            List<SettlementFacts.Settlement> found =
                    session.getQueryResults("Settlement").toList("$fact");

            assertThat(found).map(each -> each.paymentChf().round(2).toString()).containsExactly("-290000");
        }
    }
}
