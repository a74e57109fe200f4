package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.pv.Plants.quick;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Shipped.dec;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Determination;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.pv.PriceFacts.FeedInPrice;

@Tag("rules")
class PvPriceRulesTest {
    private static final String TERMS =
            "feedIn={valueCtKwh: 10, extraRevenueCtKwh: 0.5, marketingCostCtKwh: 0.2, exchangeCtKwh: 4}";

    @ParameterizedTest
    @CsvSource({
        "FIXED_TARIFF, 12, 10",
        "MARKET_PREMIUM, 9.99, 10.3",
        "MARKET_PREMIUM, 10.01, 10.31",
        "FALLBACK, 12, 8.3",
        "NONE, 12, 4"
    })
    void theRemunerationSetsThePriceUntilTheExchangeTakesOver(String remuneration, String marketValue, double price) {
        Determination<?> result = quick(
                "remuneration=" + remuneration,
                TERMS,
                "feedIn.supportYears=2",
                "feedIn.exchangeGrowthPct=10",
                "feedIn.marketValueCtKwh=" + marketValue);

        assertThat(numbers(result, "yearly.prices.feedInCtKwh"))
                .startsWith(price, remuneration.equals("NONE") ? 4.4 : price, 4.84);
    }

    @ParameterizedTest
    @CsvSource({"FIXED_TARIFF, '', 20", "FIXED_TARIFF, 21, 21", "FALLBACK, 0, 0", "NONE, '', 0", "NONE, 21, 0"})
    void supportLastsTheTermUnlessTheCaseGivesItsYears(String remuneration, String given, int years) {
        assertThat(number(quick("remuneration=" + remuneration, "feedIn.supportYears=" + given), "supportYears"))
                .isEqualTo(years);
    }

    @ParameterizedTest
    @CsvSource({"9.9, 12.56", "10, 12.56", "20, 12.39", "40, 12.305", "50, 12.028", "1000, 10.9754"})
    void eachSizeClassPaysForItsPartOfTheCapacity(String kwp, double value) {
        assertThat(number(quick("plant.capacityKwp=" + kwp), "feedInValueCtKwh"))
                .isEqualTo(value);
    }

    @Test
    void theTraceNamesTheRulesFromTheRowToThePrice() {
        Determination<?> result = quick("plant.startYear=2025", "use=FULL_FEED_IN");

        assertThat(result.trace().entries().stream().map(TraceEntry::rule))
                .contains(
                        "Each size class pays for the capacity in it",
                        "The applicable value is the blend of the size classes",
                        "The fixed tariff pays the value");
    }

    /** Drools turns a constraint into byte code after it has run some twenty times, so this runs more often. */
    @Test
    void aPlainSessionGivesThePriceThatIsPaid() {
        KieContainer container = KieServices.get().getKieClasspathContainer();
        for (int kwp = 5; kwp <= 150; kwp += 5) {
            Use use = kwp % 2 == 0 ? Use.FULL_FEED_IN : Use.SELF_SUPPLY;
            Remuneration remuneration = List.of(
                            Remuneration.FIXED_TARIFF, Remuneration.MARKET_PREMIUM, Remuneration.FALLBACK)
                    .get(kwp % 3);
            try (KieSession session = container.newKieSession("pv")) {
                session.insert(new PlantFacts.Start(2025));
                session.insert(new PlantFacts.Installation(
                        2025, YearMonth.of(2025, 8), dec(kwp + ".0"), use, remuneration, false));
                session.insert(new PriceFacts.FeedInTerms(null, null, 7.0, null, 0.25));
                session.fireAllRules();

                List<FeedInPrice> prices =
                        session.getQueryResults("FeedInPrice").toList("$fact");
                Determination<?> facade = quick(
                        "plant.startYear=2025",
                        "plant.startMonth=8",
                        "plant.capacityKwp=" + kwp,
                        "use=" + use,
                        "remuneration=" + remuneration,
                        "feedIn={marketValueCtKwh: 7, marketingCostCtKwh: 0.25}");
                assertThat(prices)
                        .extracting(price -> price.ctKwh().doubleValue())
                        .containsExactly(
                                facade.number("yearly.prices.feedInCtKwh.0").doubleValue());
            }
        }
    }

    @Test
    void aPlainSessionGivesEachYearsDutyFromTheLeviedPlantAlone() {
        try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("pv")) {
            session.insert(
                    new LevyFacts.LeviedPlant(Law.EEG_2014, Use.SELF_SUPPLY, LevyFacts.Size.LARGE, 2015, 3, false));
            session.fireAllRules();

            List<LevyFacts.Duty> duties = session.getQueryResults("Duty").toList("$fact");
            assertThat(duties)
                    .extracting(duty -> duty.year() + ": " + ((LevyFacts.Share) duty.row()).sharePct())
                    .containsExactlyInAnyOrder("2015: 30", "2016: 35", "2017: 40");
        }
    }
}
