package org.regelwerk.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * Inflow by day or by month: a column of dates or months, and one of amounts or of mean flows.
 *
 * @param unit the header of the values, in lower case and without punctuation
 */
public record InflowFile(String file, String unit, NavigableMap<LocalDate, Double> values) {
    private static final List<String> TIME = List.of("date", "datum", "day", "tag", "month", "monat");
    private static final Pattern INFLOW = Pattern.compile(".*(inflow|zufluss|abfluss|wh|m3).*");

    public static InflowFile read(DataFile file) {
        return file.parsed(InflowFile.class, "", InflowFile::parse);
    }

    private static InflowFile parse(DataFile file) {
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        try (Tabular table = Tabular.open(file)) {
            int time = table.columns(TIME)[0];
            int column = valueColumn(table, time);
            table.forEach(row -> {
                LocalDate day = row.read(
                        time,
                        cell -> Dates.monthAlone(cell.value())
                                .map(month -> month.atDay(1))
                                .orElseGet(() -> Dates.date(cell.value())));
                double value = row.decimal(column).doubleValue();
                if (value < 0) {
                    throw Refusal.of(
                            row.place(column),
                            Text.of("an inflow cannot be negative.", "ein Zufluss kann nicht negativ sein."));
                } else if (values.put(day, value) != null) {
                    throw Refusal.of(
                            row.place(),
                            Text.of("{0} has a second value.", "für {0} gibt es einen zweiten Wert.", row.text(time)));
                }
            });
            String unit = Choices.fold(table.headers().get(column));
            return new InflowFile(file.name(), unit, Collections.unmodifiableNavigableMap(values));
        }
    }

    private static int valueColumn(Tabular table, int time) {
        List<String> headers = table.headers();
        List<Integer> others = IntStream.range(0, headers.size())
                .filter(column -> column != time && !headers.get(column).isEmpty())
                .boxed()
                .toList();
        List<Integer> found = others.size() == 1
                ? others
                : others.stream()
                        .filter(column -> INFLOW.matcher(Choices.fold(headers.get(column)))
                                .matches())
                        .toList();
        if (found.size() != 1) {
            throw Refusal.of(
                    table.place(),
                    Text.of(
                            "the file needs one column of inflows beside its dates, such as inflowGwh.",
                            "die Datei braucht neben dem Datum eine Spalte mit Zuflüssen, etwa inflowGwh."));
        }
        return found.get(0);
    }

    /** How many GWh a unit of {@link #daily} is, where the header names an energy. */
    public OptionalDouble gwhPerUnit() {
        if (unit.endsWith("gwh")) {
            return OptionalDouble.of(1);
        }
        return unit.endsWith("mwh") ? OptionalDouble.of(1e-3) : OptionalDouble.empty();
    }

    /** The inflow of each day. A month's amount is spread over its hours, and a flow is multiplied by them. */
    public double[] daily(SwissYear year) {
        boolean monthly =
                values.keySet().stream().map(YearMonth::from).distinct().count() == values.size();
        boolean flow = unit.endsWith("m3s") || unit.endsWith("mw");
        double[] daily = new double[year.days()];
        for (int month = 0; month < SwissYear.MONTHS; month++) {
            int monthHours = year.dayStart(year.firstDay(month + 1)) - year.dayStart(year.firstDay(month));
            for (int day = year.firstDay(month); day < year.firstDay(month + 1); day++) {
                double hours = year.dayStart(day + 1) - year.dayStart(day);
                double value = monthly ? ofMonth(year.month(month), year) : ofDay(year.date(day), year);
                daily[day] = flow ? value * hours : monthly ? value * hours / monthHours : value;
            }
        }
        return daily;
    }

    private double ofMonth(YearMonth month, SwissYear year) {
        return values.subMap(month.atDay(1), true, month.atEndOfMonth(), true).values().stream()
                .findFirst()
                .orElseThrow(() -> missing(month, year));
    }

    private double ofDay(LocalDate day, SwissYear year) {
        return Optional.ofNullable(values.get(day)).orElseThrow(() -> missing(day, year));
    }

    private Refusal missing(Object time, SwissYear year) {
        return Refusal.of(
                Place.file(file),
                Text.of(
                        "there is no inflow for {0}. Give every day, or every month, from {1}.",
                        "für {0} fehlt der Zufluss. Geben Sie jeden Tag oder jeden Monat von {1} an.",
                        time,
                        year.text()));
    }
}
