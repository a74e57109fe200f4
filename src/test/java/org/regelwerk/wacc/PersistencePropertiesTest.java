package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

class PersistencePropertiesTest {
    private static final List<Integer> LIMITS = List.of(25, 35, 45, 55, 65, 75, 85);
    private static final Map<Integer, Regelwerk> BY_YEARS = new HashMap<>();

    @BeforeContainer
    static void editThePeriod() throws IOException {
        String path = "decision-tables/wacc/bands.drl.xlsx";
        for (int years = 1; years <= 3; years++) {
            int period = years;
            Map<String, DataFile> files =
                    new HashMap<>(Shipped.regelwerk().rulebook().files().content());
            files.put(
                    path,
                    new DataFile(
                            path,
                            EditedRulebook.edited(
                                    files.get(path).bytes(),
                                    "Persistence",
                                    sheet -> EditedRulebook.cell(sheet, "D13").setCellValue(period))));
            BY_YEARS.put(years, Regelwerk.open(RulebookFiles.of(files)));
        }
    }

    @Property(seed = "20240125", tries = 400)
    void theRulesDoWhatTheOrdinanceSays(
            @ForAll @IntRange(min = 1, max = 3) int years,
            @ForAll @IntRange(min = 0, max = 7) int bandInForce,
            @ForAll @Size(min = 1, max = 10) List<@IntRange(min = 20, max = 95) Integer> hundredths) {
        Case history = Histories.of(
                        Scheme.SUPPORT,
                        2012,
                        "unleveredBeta",
                        hundredths.stream().map(beta -> "0." + beta).toArray(String[]::new))
                .set("inForce.unleveredBeta", "0." + (bandInForce + 2));
        assertThat(BY_YEARS.get(years)
                        .determine(Calculators.WACC, history)
                        .results()
                        .years()
                        .values())
                .extracting(year -> year.applied().get("unleveredBeta").toString())
                .isEqualTo(restated(years, bandInForce, hundredths));
    }

    /** The value passes a limit when each of the last years lay beyond that limit. */
    private static List<String> restated(int years, int bandInForce, List<Integer> observed) {
        List<String> applied = new ArrayList<>();
        int band = bandInForce;
        for (int seen = 1; seen <= observed.size(); seen++) {
            List<Integer> last = observed.subList(Math.max(0, seen - years), seen);
            while (last.size() == years && band < LIMITS.size() && Collections.min(last) >= LIMITS.get(band)) {
                band++;
            }
            while (last.size() == years && band > 0 && Collections.max(last) < LIMITS.get(band - 1)) {
                band--;
            }
            applied.add("0." + (band + 2));
        }
        return applied;
    }
}
