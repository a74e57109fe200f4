package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.testing.Shipped;

/** Runs hydro cases that are written in a test, on files that are held in memory. */
public final class HydroCases {
    public static final String STORAGE = "plant: {type: STORAGE, turbineMw: 100, storageGwh: 100, inflowGwh: 200}\n";
    public static final String PUMPED =
            "plant: {type: PUMPED_STORAGE, turbineMw: 100, pumpMw: 80, storageGwh: 100, inflowGwh: 200}\n";

    private static final Map<Integer, DataFile> PRICES = new ConcurrentHashMap<>();

    private HydroCases() {}

    /** The synthetic prices of a water year, as the file {@code prices.csv}. */
    public static DataFile prices(int waterYear) {
        return PRICES.computeIfAbsent(waterYear, start -> {
            SwissYear year = SyntheticYear.water(start);
            return SyntheticYear.file(
                    "prices.csv", SyntheticYear.hourly(year, "price", SyntheticYear.prices(year, 1, 7)::at));
        });
    }

    /** A case of any kind. Of two files with one name, the later counts. */
    public static Case of(String kind, String input, DataFile... files) {
        Map<String, DataFile> named = new HashMap<>();
        Stream.of(files).forEach(file -> named.put(file.name(), file));
        return Case.read(
                SyntheticYear.file("case.yaml", "kind: " + kind + "\ninput:\n" + input.indent(2)),
                CaseFiles.only(named));
    }

    static Case hydro(int waterYear, String input, DataFile... files) {
        DataFile[] all =
                Stream.concat(Stream.of(prices(waterYear)), Stream.of(files)).toArray(DataFile[]::new);
        return of("hydro-revenue", "waterYear: " + waterYear + "\nprices: prices.csv\n" + input, all);
    }

    static Determination<HydroResult> run(String input, DataFile... files) {
        return run(hydro(2025, input, files));
    }

    static Determination<HydroResult> run(Case given) {
        return Shipped.regelwerk().determine(new HydroCalculator(), given);
    }

    public static double number(Determination<?> result, String path) {
        return result.number(path).doubleValue();
    }

    /** Holds a result to a figure that was worked out by hand. */
    public static void assertFigure(Determination<?> result, String path, double expected) {
        assertThat(number(result, path)).as(path).isCloseTo(expected, within(1e-8 * Math.max(1, Math.abs(expected))));
    }

    public static List<String> warnings(Determination<?> result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
