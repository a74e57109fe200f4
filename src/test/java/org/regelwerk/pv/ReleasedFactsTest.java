package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Shipped.dec;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.regelwerk.Regelwerk;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.TariffFacts.DegressionMonth;
import org.regelwerk.rulebook.Release;
import org.regelwerk.testing.Shipped;

/** A program that inserts only an {@link Installation} reads the size classes from the rows of {@code pv-tariff}. */
@Tag("rules")
class ReleasedFactsTest {

    private static List<String> answers(KieBase base, String month, Use use, Remuneration remuneration) {
        YearMonth start = YearMonth.parse(month);
        try (KieSession session = base.newKieSession()) {
            session.insert(new Installation(start.getYear(), start, dec("600"), use, remuneration, false));
            session.fireAllRules();
            return Stream.of(
                            "Tranche",
                            "FullFeedInBonus",
                            "Cuts",
                            "Conversion",
                            "Deduction",
                            "TooLarge",
                            "OnlyTemporary")
                    .flatMap(query -> session.getQueryResults(query).toList("$fact").stream())
                    .map(Object::toString)
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theyAreThoseOfReleaseOneWhereThatWasRight() {
        KieBase released = Regelwerk.open(Release.FIRST.shipped().orElseThrow()).kieBase("pv");
        KieBase present = Shipped.regelwerk().kieBase("pv");
        for (String month : List.of("2014-08", "2016-03", "2023-01", "2024-01", "2024-02", "2026-08")) {
            for (Use use : List.of(Use.FULL_FEED_IN, Use.SELF_SUPPLY)) {
                for (Remuneration remuneration :
                        month.startsWith("201") ? List.of(Remuneration.FIXED_TARIFF) : List.of(Remuneration.values())) {
                    assertThat(answers(present, month, use, remuneration))
                            .as("%s %s %s", month, use, remuneration)
                            .isEqualTo(answers(released, month, use, remuneration));
                }
            }
        }
        try (KieSession session = present.newKieSession()) {
            session.insert(new DegressionMonth(YearMonth.of(2025, 1)));
            session.fireAllRules();
            assertThat(session.getQueryResults("Degression").toList("$fact").toString())
                    .contains("everyMonths=6, cutPct=1, decimals=2");
        }
    }

    @Test
    void thePremiumHasTheApplicableValuesAndNothingIsAddedToATariff() {
        assertThat(answers(Shipped.regelwerk().kieBase("pv"), "2016-01", Use.SELF_SUPPLY, Remuneration.MARKET_PREMIUM))
                .extracting(fact -> fact.replaceAll(".*roofCtKwh=([\\d.]+).*", "$1"))
                .containsExactlyInAnyOrder("12.7", "12.36", "11.09");
    }
}
