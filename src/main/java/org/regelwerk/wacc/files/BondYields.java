package org.regelwerk.wacc.files;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SnbExport;
import org.regelwerk.input.series.Wording;

/** The spot rates of federal bonds in an export of the Swiss National Bank. */
public record BondYields(SeriesFile<SnbExport> file) {
    private static final Quantity YIELDS =
            Quantity.of(Text.of("yields", "Renditen"), Wording.has("yield|rendite|rendement"), "%");

    /** The first ends in July 2025. Its successor has a dimension for the currency. */
    private static final List<String> CUBES = List.of("rendoblim", "rendeiduebm");

    private static final int MONTHS = 12;

    /** Yields that stay below this in every series for a year or more are fractions. */
    private static final BigDecimal LEAST_PEAK_PCT = new BigDecimal("0.05");

    /** No monthly yield has been this many points away from its year's median. */
    private static final double WIDEST_SWING = 3;

    public static BondYields read(Context context, String field, FileRef file) {
        return new BondYields(SnbExport.read(context, field, file, YIELDS));
    }

    /** The name of the series in francs with this maturity. */
    public String series(Figure years) {
        return file.content().firstOf(years + "J", "CHF/" + years + "J", years + "J/CHF");
    }

    /** The twelve rates of a year, with a warning where they cannot be right. */
    public List<BigDecimal> of(String series, int year) {
        SnbExport export = file.content();
        List<BigDecimal> yields = export.months(
                series,
                YearMonth.of(year, 1),
                MONTHS,
                Text.of(
                        "The yields are in the cube rendeiduebm, for CHF, and until July 2025 also in rendoblim.",
                        "Die Renditen stehen im Cube rendeiduebm, für CHF, und bis Juli 2025 auch in rendoblim."));
        if (!export.cube().isEmpty() && !CUBES.contains(export.cube())) {
            file.doubt(Text.of(
                    "this is the cube {0}, and not one of the yields of federal bonds: {1}.",
                    "das ist der Cube {0} und keiner der Renditen von Bundesobligationen: {1}.", export.cube(), CUBES));
        }
        if (export.series().values().stream()
                .flatMap(values -> values.values().stream())
                .allMatch(value -> value.abs().compareTo(LEAST_PEAK_PCT) < 0)) {
            file.doubt(Text.of(
                    "no yield reaches {0}. They are read in per cent: write 1.5, not 0.015.",
                    "keine Rendite erreicht {0}. Sie werden in Prozent gelesen: Schreiben Sie 1.5 statt 0.015.",
                    LEAST_PEAK_PCT));
        }
        double[] values = yields.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double median = Jump.median(values, 0, MONTHS);
        IntStream.range(0, MONTHS)
                .filter(month -> Math.abs(values[month] - median) > WIDEST_SWING)
                .limit(1)
                .forEach(month -> file.doubt(Text.of(
                        "the series {0} has the outlier {1} in {2}, where the year's median is {3}.",
                        "die Reihe {0} hat im {2} den Ausreisser {1}; der Median des Jahres ist {3}.",
                        series,
                        yields.get(month),
                        YearMonth.of(year, month + 1),
                        median)));
        return yields;
    }
}
