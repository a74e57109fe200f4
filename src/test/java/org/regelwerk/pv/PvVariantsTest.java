package org.regelwerk.pv;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.pv.Plants.full;
import static org.regelwerk.pv.Plants.quick;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Determination;

class PvVariantsTest {
    private static final String DIRECT = "consumption.directCtKwh=17";
    private static final String REFERENCE = "consumption.referenceCtKwh=20";

    @ParameterizedTest
    @CsvSource({
        "systemCost.10, investment.systemEurKwp=1375",
        "yield.0, plant.yieldKwhKwp=855",
        "autarky.1, consumption.directUsePct=52.631578947368",
        "priceGrowth.10, consumption.gridGrowthPct=7;consumption.directGrowthPct=7;feedIn.exchangeGrowthPct=8"
    })
    void aPointOfASensitivityIsTheCaseWithThatInput(String point, String change) {
        String base = "use=DIRECT_SUPPLY;plant.years=25;consumption.directCtKwh=22;consumption.directGrowthPct=2;";
        Determination<?> changed = quick((base + change).split(";"));
        assertThat(numbers(full(base.split(";")), "sensitivities." + point).subList(1, 4))
                .isEqualTo(Stream.of("project.irrAfterTaxPct", "equity.irrAfterTaxPct", "dscr.minimum")
                        .map(path -> numbers(changed, path).get(0))
                        .toList());
    }

    @Test
    void theComparisonRanksEveryModelThatTheInputAllows() {
        List<Alternative> all = requireNonNull(full(DIRECT, REFERENCE).results().comparison());
        assertThat(all).hasSize(32).filteredOn(Alternative::chosen).hasSize(1);
        assertThat(all.stream()
                        .map(each -> -each.combinedNpvEur().doubleValue())
                        .toList())
                .isSorted();
        for (Alternative each : all) {
            Determination<?> alone = quick(
                    DIRECT,
                    REFERENCE,
                    "use=" + each.use(),
                    "remuneration=" + each.remuneration(),
                    "financing=" + each.financing());
            double lessee = each.financing() == Financing.LEASE ? number(alone, "lessee.npvEur") : 0;
            assertThat(each.combinedNpvEur().doubleValue())
                    .isCloseTo(number(alone, "equity.npvEur") + lessee, within(1e-6));
        }
        assertThat(full("lease=").results().comparison()).hasSize(8);
        assertThat(full("lease=", "remuneration=NONE", "plant.startYear=2029")
                        .results()
                        .comparison())
                .hasSize(2);
    }

    @Test
    void modelsThatTheLawDoesNotAllowRankLastAndRaiseNoWarning() {
        Determination<PvResult> result =
                full("plant.startYear=2025", "plant.capacityKwp=200", "remuneration=MARKET_PREMIUM", "lease=");
        assertThat(requireNonNull(result.results().comparison()).stream().map(Alternative::permitted))
                .containsExactly(true, true, true, true, false, false, false, false);
        assertThat(result.warnings()).isEmpty();
    }
}
