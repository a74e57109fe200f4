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
            Quantity.of(Text.key("wacc.yields"), Wording.has("yield|rendite|rendement"), "%");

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
        List<BigDecimal> yields =
                export.months(series, YearMonth.of(year, 1), MONTHS, Text.key("wacc.yieldsCubeRendeiduebm"));
        if (!export.cube().isEmpty() && !CUBES.contains(export.cube())) {
            file.doubt(Text.key("wacc.cubeNotOne", export.cube(), CUBES));
        }
        if (export.series().values().stream()
                .flatMap(values -> values.values().stream())
                .allMatch(value -> value.abs().compareTo(LEAST_PEAK_PCT) < 0)) {
            file.doubt(Text.key("wacc.noYieldReaches", LEAST_PEAK_PCT));
        }
        double[] values = yields.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double median = Jump.median(values, 0, MONTHS);
        IntStream.range(0, MONTHS)
                .filter(month -> Math.abs(values[month] - median) > WIDEST_SWING)
                .limit(1)
                .forEach(month -> file.doubt(Text.key(
                        "wacc.seriesOutlierWhere", series, yields.get(month), YearMonth.of(year, month + 1), median)));
        return yields;
    }
}
