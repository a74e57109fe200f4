package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Shipped.dec;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.Determination;
import org.regelwerk.rulebook.RuleFile;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.testing.Shipped;
import org.regelwerk.wacc.Observation;
import org.regelwerk.wacc.Scheme;
import org.regelwerk.wacc.Technology;
import org.regelwerk.wacc.WaccInput;

class RegelwerkTest {
    @Test
    void aTypedInputGivesTypedResultsAndIsCheckedLikeAFile() {
        assertThat(rate(Shipped.regelwerk(), dec("150"))).isEqualByComparingTo("5.105");
        assertThatThrownBy(() -> rate(Shipped.regelwerk(), dec("-1")))
                .hasMessage("observations.0.creditSpreadBp: -1 is not possible here: it must be at least 0.");
    }

    @Test
    void manyThreadsShareOneFreshInstance() throws Exception {
        Regelwerk shared = Regelwerk.open(Shipped.ROOT);
        ExecutorService pool = Executors.newFixedThreadPool(16);
        try {
            List<Future<BigDecimal>> rates = pool.invokeAll(IntStream.range(40, 290)
                    .<Callable<BigDecimal>>mapToObj(spread -> () -> rate(shared, BigDecimal.valueOf(spread)))
                    .toList());
            for (int spread = 40; spread < 290; spread++) {
                BigDecimal band = BigDecimal.valueOf(Math.min(275, 25 * Math.round(spread / 25.0)));
                assertThat(rates.get(spread - 40).get())
                        .isEqualByComparingTo(dec("4.355").add(band.multiply(dec("0.005"))));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void everyShippedRuleFileOfACalculatorInJavaIsOneThatARulebookMustHave() {
        assertThat(Calculators.topics().stream().flatMap(topic -> topic.ruleFiles().stream()))
                .containsExactlyInAnyOrderElementsOf(Shipped.regelwerk().rulebook().ruleFiles().stream()
                        .map(RuleFile::path)
                        .filter(path -> Calculators.topics().stream()
                                .anyMatch(topic -> path.startsWith("rules/" + topic.name() + "/")))
                        .toList());
    }

    @Test
    void theJarCarriesTheSameRulebook() {
        assertThat(Regelwerk.open(RulebookFiles.packed()).rulebook().fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
    }

    @Test
    void aPathThatIsNoResultSaysWhatThereIs() {
        Determination<?> result = Shipped.regelwerk().determine(Shipped.load("published/wacc-grid-2016-data.yaml"));
        assertThatThrownBy(() -> result.number("years.2016.rates.WIND.waccPct"))
                .hasMessage(
                        "there is no result years.2016.rates.WIND.waccPct. Under years.2016.rates there are: GRID.");
    }

    private static BigDecimal rate(Regelwerk regelwerk, BigDecimal spread) {
        WaccInput input = new WaccInput(
                Scheme.SUPPORT,
                null,
                List.of(Observation.banded(2023, dec("1.03"), dec("5.1"), dec("0.6"), dec("0.99"), spread)));
        return regelwerk
                .determine(Calculators.WACC, input)
                .results()
                .last()
                .rates()
                .get(Technology.LARGE_HYDRO)
                .waccPct()
                .value();
    }
}
