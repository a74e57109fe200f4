package org.regelwerk.rates;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Problems;
import org.regelwerk.core.table.Table;
import org.regelwerk.rates.PublishedRates.DebtQuestion;
import org.regelwerk.rates.PublishedRates.RateQuestion;
import org.regelwerk.rates.PublishedRates.RatedTechnology;
import org.regelwerk.rulebook.CaseValues;
import org.regelwerk.rulebook.Consultation;
import org.regelwerk.testing.Shipped;

@Tag("rules")
class PublishedRatesRulesTest {
    @ParameterizedTest
    @CsvSource({
        "2017, - - - - - - -",
        "2018, 4.98 4.53 5.44 - - - 2",
        "2022, 4.98 4.53 5.44 - - - 2",
        "2023, 5.23 5.23 5.69 5.46 5.23 4.55 2.5",
        "2024, 5.11 5.11 5.56 5.33 5.11 4.42 2.25",
        "2025, 5.1 5.1 5.45 5.28 5.1 4.58 2",
        "2026, 4.28 4.28 - - 4.28 3.75 1.75",
        "2027, - - - - - - -"
    })
    void eachYearHasItsRatesAndItsCostOfDebtAndNoneIsCarriedForward(int year, String expected) {
        Stream<Supplier<BigDecimal>> rates = Stream.of(RatedTechnology.values())
                .map(technology -> () -> ask(PublishedRates.RATES, new RateQuestion(year, technology))
                        .waccPct());
        Supplier<BigDecimal> debt =
                () -> ask(PublishedRates.COST_OF_DEBT, new DebtQuestion(year)).costOfDebtPct();
        assertThat(Stream.concat(rates, Stream.of(debt))
                        .map(value -> new Problems()
                                .attempt(value)
                                .map(BigDecimal::toString)
                                .orElse("-")))
                .containsExactly(expected.split(" "));
    }

    private static <Q extends Record, A extends Record> A ask(Table<Q, A> table, Q question) {
        return new Consultation(Shipped.regelwerk().rulebook())
                .decide(PublishedRates.TOPIC, "year", List.of(question), new CaseValues("", question, Map.of()))
                .one(table, question);
    }
}
