package org.regelwerk.hydro.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Measure;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/**
 * Inflow by day or by month: a column of dates or months, and one of amounts or of mean flows.
 *
 * @param flow whether the values are rates, and not amounts for their day or month
 * @param inGwh whether they are energies
 */
public record InflowFile(KeyedSeries<LocalDate> values, boolean flow, boolean inGwh) {
    private static final Quantity INFLOW = Quantity.of(
                    Text.key("hydro.inflows"),
                    Subject.FLOW::isIn,
                    "GWh",
                    "GWh/month",
                    "m³",
                    "m³/month",
                    "%",
                    "MW",
                    "m³/s",
                    "l/s/km²")
            .unsaidIn(null)
            .notToBeTakenFor(Subject.LEVEL, Subject.LOAD, Subject.WEATHER, Subject.EXTREME)
            .withOutliersUpTo(200);
    private static final Predicate<String> MEAN_FLOW = Wording.has(
            "(monats|tages)mittel|(monthly|daily) (mean|average)|moyenne (mensuelle|journaliere)|discharge|debit|durchfluss");
    private static final Set<String> RATES = Set.of("MW", "m³/s", "l/s/km²");

    /** A flood or a thaw multiplies a flow, but not by this much for a week or a month on end. */
    private static final double JUMP_FACTOR = 100;

    private static final int JUMP_DAYS = 7;

    public static SeriesFile<InflowFile> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, InflowFile.class, "", InflowFile::locate);
    }

    private static Supplier<InflowFile> locate(Page page) {
        int time = KeyedSeries.dayColumn(page);
        boolean ends = page.namedStamps() == FileRef.Stamps.END;
        ValueColumn column = page.find(INFLOW).named(page.namedColumn()).one();
        page.only(row -> !column.isMissing(row));
        return () -> {
            KeyedSeries<LocalDate> values = KeyedSeries.read(
                    page,
                    time,
                    (row, at) -> Dates.monthAlone(row.text(at))
                            .map(month -> month.atDay(1))
                            .orElseGet(() -> KeyedSeries.day(row, at).minusDays(ends ? 1 : 0)),
                    Bounds.between(0, Double.POSITIVE_INFINITY),
                    column);
            Measure unit = column.unit();
            InflowFile inflow = new InflowFile(
                    values,
                    unit == null ? MEAN_FLOW.test(column.words()) : RATES.contains(unit.symbol()),
                    unit != null && unit.symbol().startsWith("GWh"));
            inflow.describe(page);
            return inflow;
        };
    }

    private void describe(Page page) {
        LocalDate first = values.rows().firstKey();
        LocalDate last = values.rows().lastKey();
        if (isMonthly()) {
            page.covers(
                    YearMonth.from(first), YearMonth.from(last), values.rows().size());
        }
        values.jump(first, last, 0, isMonthly() ? 1 : JUMP_DAYS, JUMP_FACTOR, Jump::text)
                .ifPresent(jump -> page.warn(SeriesFile.IMPLAUSIBLE, jump));
    }

    private boolean isMonthly() {
        return values.rows().keySet().stream().map(YearMonth::from).distinct().count()
                == values.rows().size();
    }

    /** The inflow of each day. A month's amount is spread over its hours, and a flow is multiplied by them. */
    public double[] daily(SwissYear year) {
        boolean monthly = isMonthly();
        double[] daily = new double[year.days()];
        for (int month = 0; month < SwissYear.MONTHS; month++) {
            int monthHours = year.dayStart(year.firstDay(month + 1)) - year.dayStart(year.firstDay(month));
            YearMonth whole = year.month(month);
            for (int day = year.firstDay(month); day < year.firstDay(month + 1); day++) {
                double hours = year.dayStart(day + 1) - year.dayStart(day);
                double value = monthly
                        ? between(whole.atDay(1), whole.atEndOfMonth(), whole, year)
                        : between(year.date(day), year.date(day), year.date(day), year);
                daily[day] = flow ? value * hours : monthly ? value * hours / monthHours : value;
            }
        }
        return daily;
    }

    private double between(LocalDate first, LocalDate last, Object time, SwissYear year) {
        Map.Entry<LocalDate, List<BigDecimal>> found = values.rows().ceilingEntry(first);
        if (found == null || found.getKey().isAfter(last)) {
            throw Refusal.of(Place.file(values.file()), Text.key("hydro.thereNoInflow", time, year.text()));
        }
        return found.getValue().get(0).doubleValue();
    }
}
