package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.warnings;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.input.series.Steps;
import org.regelwerk.report.Format;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.SharedData;

/** Staff let storage plants offer downward and primary control. A plant of 164.44 MW then holds 1 % of each product. */
class LeastOutputTest {
    private static final String PLANT = "plant: {type: STORAGE, turbineMw: 164.44, storageGwh: 100, inflowGwh: 200}\n";
    private static final String PRODUCT = "%s: {capacityMw: %d, capacityPaymentEur: 400000000}";

    private static Regelwerk edited;

    @BeforeAll
    static void allowDownwardControl(@TempDir Path folder) {
        edited = EditedRulebook.copyTo(folder)
                .set("Market participation", "H12", "yes")
                .set("Market participation", "J12", "yes")
                .open();
    }

    private static Determination<?> run(String input, String... products) {
        return edited.determine(HydroCases.hydro(2025, input + "\nancillary: {" + String.join(", ", products) + "}"));
    }

    @Test
    void theHeuristicCoversTheLeastOutputFirstAndSellsTheRestInTheDearestHours() {
        Determination<?> result = run(
                PLANT
                        + "inflowSharePct: [1,1,1,1,1,1,1,1,1,1,1,1]\nstretchFill: no\nfillPct: [50,50,50,50,50,50,50,50,50,50,50,50]",
                PRODUCT.formatted("SRL_DOWN", 500));
        Steps prices = SyntheticYear.prices(SyntheticYear.water(2025), 1, 7);
        double revenue = 0;
        for (int month = 0; month < 12; month++) {
            double[] rising = Arrays.stream(prices.toArray(), prices.monthStart(month), prices.monthStart(month + 1))
                    .sorted()
                    .toArray();
            double rest = 200_000.0 / 12 - 5 * rising.length;
            for (int hour = rising.length - 1; hour >= 0; hour--, rest -= 159.44) {
                revenue += rising[hour] * (5 + Math.max(0, Math.min(159.44, rest)));
            }
        }

        assertFigure(result, "ancillary.SRL_DOWN.opportunityCostEur", number(result, "dayAheadEur") - revenue);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPTIMAL", "ROLLING"})
    void severalProductsAtOnceNeedTheirSum(String method) {
        String plant = PLANT + "forwardQuartersEurMwh: [[90,110,60,70],[110,60,70],[60,70],[70]]\nmethod: " + method;
        double sum = number(run(plant, PRODUCT.formatted("SRL_DOWN", 700)), "ancillary.SRL_DOWN.opportunityCostEur");

        assertThat(sum).isGreaterThan(1e6);
        assertFigure(
                run(plant, PRODUCT.formatted("SRL_DOWN", 300), PRODUCT.formatted("TRL_DOWN", 400)),
                "ancillaryJointOpportunityCostEur",
                sum);
    }

    @Test
    void primaryControlTakesBothSides() {
        Determination<?> result = run(
                PLANT + "method: OPTIMAL",
                PRODUCT.formatted("PRL", 500),
                PRODUCT.formatted("SRL_UP", 500),
                PRODUCT.formatted("SRL_DOWN", 500));
        Determination<?> both =
                run(PLANT + "method: OPTIMAL", PRODUCT.formatted("SRL_UP", 500), PRODUCT.formatted("SRL_DOWN", 500));

        assertFigure(result, "ancillary.PRL.opportunityCostEur", number(both, "ancillaryJointOpportunityCostEur"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SEPARATE", "COUPLED"})
    void aSingleStageCostsWhatThePlantDoes(String approach) {
        String stage = PLANT.replace("plant: ", "stages:\n- ") + "method: OPTIMAL\napproach: " + approach;
        String path = "ancillary.SRL_DOWN.opportunityCostEur";

        assertThat(number(run(stage, PRODUCT.formatted("SRL_DOWN", 500)), path))
                .isCloseTo(
                        number(run(PLANT + "method: OPTIMAL", PRODUCT.formatted("SRL_DOWN", 500)), path), within(1.0));
        assertThat(warnings(run(stage, PRODUCT.formatted("SRL_DOWN", 2400)))).contains("CANNOT_BE_HELD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HEURISTIC", "OPTIMAL"})
    void aProductThatTheWaterCannotHoldDoesNotCount(String method) {
        Determination<?> result = run(PLANT + "method: " + method, PRODUCT.formatted("TRL_DOWN", 2400));

        assertThat(result.result("ancillary.TRL_DOWN.counted")).isEqualTo(false);
        assertThat(result.result("ancillary.TRL_DOWN.opportunityCostEur")).isEqualTo(Results.NULL);
        assertThat(result.result("ancillary.TRL_DOWN.netEur")).isEqualTo(Results.NULL);
        assertFigure(result, "ancillaryEur", 0);
        assertThat(new String(Format.TEXT.write(result, Language.EN), StandardCharsets.UTF_8))
                .contains("cannot hold TRL_DOWN");
    }

    @Test
    void productsThatCannotBeHeldTogetherAreNamed() {
        Determination<?> result = run(
                PLANT + "method: OPTIMAL", PRODUCT.formatted("SRL_DOWN", 1200), PRODUCT.formatted("TRL_DOWN", 1200));

        assertThat(result.warnings())
                .anySatisfy(
                        warning -> assertThat(warning.message().toString()).contains("cannot hold SRL_DOWN, TRL_DOWN"));
    }

    @Test
    void downwardControlCostsTheStudysStoragePlantMoreThanItBrings() {
        Case study = Case.read(SharedData.path("cases/published/hydro-storage-2021.yaml"))
                .set("method", "OPTIMAL");

        Determination<?> result = edited.determine(study.set("ancillary.PRL", ""));

        assertThat(result.result("ancillary.SRL_DOWN.counted")).isEqualTo(false);
        assertThat(number(result, "ancillary.SRL_DOWN.opportunityCostEur")).isCloseTo(47.2e6, within(0.05e6));
        assertThat(number(result, "ancillary.SRL_DOWN.netEur")).isCloseTo(13.3e6 - 47.2e6, within(0.1e6));
    }
}
