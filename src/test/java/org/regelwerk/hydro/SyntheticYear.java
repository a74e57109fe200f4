package org.regelwerk.hydro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** Invented series for a year: the samples that ship with the examples, and plain ones for tests. */
public final class SyntheticYear {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx", Locale.ROOT);

    private SyntheticYear() {}

    public static SwissYear water(int year) {
        return SwissYear.from(YearMonth.of(year, Month.OCTOBER));
    }

    public static ZonedDateTime at(SwissYear year, int hour) {
        return year.start().plus(Duration.ofHours(hour)).atZone(SwissYear.ZONE);
    }

    /** Dear winters, two peaks a day, cheap weekends, noise, and a summer noon that falls below zero. */
    public static Steps prices(SwissYear year, int perHour, long seed) {
        Random random = new Random(seed);
        double[] prices = new double[year.hours() * perHour];
        double drift = 0;
        for (int step = 0; step < prices.length; step++) {
            ZonedDateTime time = at(year, step / perHour);
            drift += (-0.02 * drift) / perHour + 2.5 * (random.nextDouble() - 0.5) * StrictMath.sqrt(12.0 / perHour);
            prices[step] = (double) Math.round(100 * (usual(time) + drift)) / 100;
        }
        return new Steps(year, prices);
    }

    /** A price without its noise. */
    public static double usual(ZonedDateTime time) {
        double winter = StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 20) / 365);
        double peaks = 22 * bell(time.getHour(), 8, 2) + 32 * bell(time.getHour(), 19, 2.5);
        double sun = 32 * (1 - winter) * bell(time.getHour(), 13, 2.5);
        double weekend = time.getDayOfWeek().getValue() > 5 ? 18 : 0;
        return 88 + 28 * winter + peaks - sun - weekend;
    }

    private static double bell(double hour, double centre, double width) {
        return StrictMath.exp(-(hour - centre) * (hour - centre) / (2 * width * width));
    }

    /** A file with one line for each hour, whose values the function writes. */
    public static String hourly(SwissYear year, String header, IntFunction<Object> values) {
        return IntStream.range(0, year.hours())
                .mapToObj(hour -> STAMP.format(at(year, hour)) + "," + values.apply(hour) + "\n")
                .collect(Collectors.joining("", "time," + header + "\n", ""));
    }

    public static DataFile file(String name, String content) {
        return new DataFile(name, content.getBytes(UTF_8));
    }

    /** The hourly samples in {@code cases/examples/data}, by name. */
    static Map<String, String> samples() {
        SwissYear year = water(2025);
        Steps prices = prices(year, 1, 2025);
        return Map.of(
                "synthetic-prices-2025-26.csv",
                hourly(year, "synthetic price (EUR/MWh)", prices::at),
                "synthetic-prices-2023-25.csv",
                SyntheticMarket.shipped().prices(-2, 0),
                "synthetic-daily-quotes.csv",
                SyntheticMarket.shipped().quotesFile(),
                "synthetic-schedule-2025-26.csv",
                hourly(
                        year,
                        "turbineMw,pumpMw",
                        hour -> prices.at(hour) > 125 ? "120,0" : prices.at(hour) < 45 ? "0,80" : "0,0"),
                "synthetic-activations-2025-26.csv",
                hourly(year, "energyMwh,priceEurMwh", hour -> hour * 7 % 31 + "," + Math.round(prices.at(hour) + 40)));
    }

    /** Writes the hourly samples anew. */
    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> sample : samples().entrySet()) {
            Files.writeString(Path.of("cases/examples/data", sample.getKey()), sample.getValue());
        }
    }
}
