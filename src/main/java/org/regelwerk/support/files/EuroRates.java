package org.regelwerk.support.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SnbExport;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.SwissYear;

/** The francs for a euro in each month of a year, from an export of the Swiss National Bank. */
public record EuroRates(SeriesFile<SnbExport> file, List<Figure> monthly) {
    private static final String MONTHLY_MEAN = "M0/EUR1";
    private static final String MONTH_END = "M1/EUR1";
    private static final Quantity EXCHANGE_RATES =
            Quantity.of(Text.key("support.exchangeRates"), Subject.EXCHANGE_RATE::isIn, "CHF/EUR", "CHF");

    /** The monthly means, or else the rates at the end of each month, with a warning. */
    public static EuroRates read(Context context, String field, FileRef named, SwissYear year) {
        SeriesFile<SnbExport> file = SnbExport.read(context, field, named, EXCHANGE_RATES);
        SnbExport export = file.content();
        String series = export.firstOf(MONTHLY_MEAN, MONTH_END);
        if (series.equals(MONTH_END)) {
            context.warn("MONTH_END_RATES", Text.key("support.noMonthlyMeans", export.file()));
        }

        List<BigDecimal> rates =
                export.months(series, year.month(0), SwissYear.MONTHS, Text.key("support.ratesCubeDevkum"));
        Text method = Text.key("support.series", series, export.file());
        List<Figure> monthly = IntStream.range(0, SwissYear.MONTHS)
                .mapToObj(month -> Figure.computed(
                        rates.get(month),
                        Text.key("support.exchangeRate", year.month(month)),
                        Unit.CHF_PER_EUR,
                        method))
                .toList();
        return new EuroRates(file, monthly);
    }
}
