package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.testing.Tried;

/** Writes one invented water year, 2022/23, in the layouts of portals and spreadsheets. */
public final class Samples {
    public static final SwissYear YEAR = SyntheticYear.water(2022);
    public static final double CHF_PER_EUR = 0.95;
    public static final String REVENUE = "dayAheadEur";

    /** A storage plant that runs to a schedule, so that every misplaced hour moves its revenue. */
    public static final String SCHEDULED = """
            waterYear: 2022
            plant: {type: STORAGE, turbineMw: 10}
            method: SCHEDULE
            chfPerEur: 0.95
            """;

    private static final Steps PRICES = SyntheticYear.prices(YEAR, 1, 12);
    public static final DataFile CLEAN = text("clean.csv", "time,priceEurMwh", hour -> utc(hour) + "," + price(hour));
    public static final DataFile SCHEDULE =
            text("schedule.csv", "time,turbineMw", hour -> utc(hour) + "," + power(hour));

    private Samples() {}

    /** In EUR/MWh, for any hour. The three hours from each 50th share one price. */
    public static double price(int hour) {
        int own = Math.floorMod(hour, YEAR.hours());
        return PRICES.at(own % 50 < 3 ? own - own % 50 : own);
    }

    public static int power(int hour) {
        return Math.floorMod(hour * 7, 11);
    }

    public static ZonedDateTime at(int hour) {
        return SyntheticYear.at(YEAR, hour);
    }

    public static String utc(int hour) {
        return at(hour).toInstant().toString();
    }

    public static String local(int hour) {
        return written(at(hour), "dd.MM.uuuu HH:mm");
    }

    public static String written(TemporalAccessor time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time);
    }

    public static String plain(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    public static String comma(double value) {
        return plain(value).replace('.', ',');
    }

    public static DataFile text(String name, String head, IntFunction<String> hour) {
        return text(name, head, IntStream.range(0, YEAR.hours()).mapToObj(hour));
    }

    public static DataFile text(String name, String head, Stream<String> lines) {
        return SyntheticYear.file(name, lines.collect(Collectors.joining("\n", head + "\n", "\n")));
    }

    /** A sheet of local times and one value. */
    public static List<List<?>> sheet(String header, IntFunction<Object> value) {
        List<List<?>> rows = new ArrayList<>(List.of(List.of("Zeit", header)));
        IntStream.range(0, YEAR.hours())
                .forEach(hour -> rows.add(List.of(at(hour).toLocalDateTime(), value.apply(hour))));
        return rows;
    }

    /** ENTSO-E's document, in which a point that repeats the price before it is left out. */
    public static DataFile entsoe(String zone, String currency, int perHour, double factor) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<Publication_MarketDocument xmlns=\"urn:x\">");
        for (int day = 0; day < YEAR.days(); day++) {
            int first = YEAR.dayStart(day);
            int end = YEAR.dayStart(day + 1);
            xml.append("""
                    <TimeSeries><in_Domain.mRID>%s</in_Domain.mRID><currency_Unit.name>%s</currency_Unit.name>
                    <price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType><Period>
                    <timeInterval><start>%s</start><end>%s</end></timeInterval><resolution>PT%dM</resolution>
                    """.formatted(zone, currency, utc(first), utc(end), 60 / perHour));
            for (int hour = first; hour < end; hour++) {
                if (hour == first || price(hour) != price(hour - 1)) {
                    xml.append("<Point><position>%d</position><price.amount>%s</price.amount></Point>\n"
                            .formatted((hour - first) * perHour + 1, plain(price(hour) * factor)));
                }
            }
            xml.append("</Period></TimeSeries>");
        }
        return SyntheticYear.file("entsoe.xml", xml + "</Publication_MarketDocument>");
    }

    public static Tried withPrices(DataFile prices) {
        return withPrices(prices.name(), prices);
    }

    /** The scheduled plant at these prices, for whose file the case writes {@code named}. */
    public static Tried withPrices(String named, DataFile prices) {
        return Tried.of("hydro-revenue", SCHEDULED + "schedule: schedule.csv\nprices: " + named, prices, SCHEDULE);
    }

    public static Tried withSchedule(String named, DataFile schedule) {
        return Tried.of("hydro-revenue", SCHEDULED + "prices: clean.csv\nschedule: " + named, CLEAN, schedule);
    }

    /** The revenue of the clean files, worked out without the product. */
    public static double revenue() {
        return IntStream.range(0, YEAR.hours())
                .mapToDouble(hour -> price(hour) * power(hour))
                .sum();
    }
}
