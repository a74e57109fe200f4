package org.regelwerk.hydro.trading;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.input.series.SwissYear;

/** Counts hours from the start of a water year, also before and after it, and knows the peak hours. It belongs to one thread. */
public final class Clock {
    private final SwissYear year;
    private final Peak peak;
    private final Map<LocalDate, Integer> starts = new HashMap<>();
    private final Map<Product, int[]> hours = new HashMap<>();

    /** The local hours from one to before another, on so many days from Monday. */
    public record Peak(int fromHour, int untilHour, int weekdays) {}

    public Clock(SwissYear year, Peak peak) {
        this.year = year;
        this.peak = peak;
    }

    public SwissYear year() {
        return year;
    }

    /** The hour in which a day starts. */
    public int start(LocalDate day) {
        return starts.computeIfAbsent(day, key -> hour(day, 0));
    }

    /** The first hour whose price is not known on an evening. */
    int firstOpen(LocalDate evening) {
        return start(evening.plusDays(TradingYear.LEAD_DAYS));
    }

    /** The hours in which a product delivers, in order. The array must not be changed. */
    int[] hours(Product product) {
        return hours.computeIfAbsent(
                product,
                key -> !product.peak()
                        ? IntStream.range(start(product.first()), start(product.end()))
                                .toArray()
                        : product.first()
                                .datesUntil(product.end())
                                .filter(day -> day.getDayOfWeek().getValue() <= peak.weekdays())
                                .flatMapToInt(
                                        day -> IntStream.range(hour(day, peak.fromHour()), hour(day, peak.untilHour())))
                                .toArray());
    }

    String stamp(int hour) {
        return SwissYear.stamp(year.start().plus(Duration.ofHours(hour)));
    }

    private int hour(LocalDate day, int localHour) {
        return year.hourOf(
                day.atStartOfDay().plusHours(localHour).atZone(SwissYear.ZONE).toInstant());
    }
}
