package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Shipped.dec;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.definition.rule.Query;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Figure;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.sheet.TableSheet;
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
}
