package org.regelwerk.hydro.files;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.input.series.ValueColumn;

/** The weekly content and capacity of the Swiss reservoirs, as the Federal Office of Energy publishes them. */
public record ReservoirLevels(String file, NavigableMap<LocalDate, Double> levelsPct) {
    /** Readings are a week apart, and some days more around a holiday. */
    private static final int LONGEST_INTERVAL_DAYS = 13;

    private static final Quantity CONTENT =
            Quantity.of(Text.key("hydro.reservoirContents"), Subject.LEVEL::isIn, "GWh");

    /** No region's reservoirs fill or empty by this factor within a week. */
    private static final double JUMP_FACTOR = 4;

    /** The levels of the region whose columns start with this name, such as {@code Wallis} or {@code TotalCH}. */
    public static SeriesFile<ReservoirLevels> read(Context context, String field, FileRef file, String region) {
        return SeriesFile.read(context, field, file, ReservoirLevels.class, region, page -> {
            int date = KeyedSeries.dayColumn(page);
            ValueColumn contents =
                    page.find(CONTENT).named(region + "_speicherinhalt").one();
            ValueColumn capacities =
                    page.find(CONTENT).named(region + "_max_speicherinhalt").one();
            return () -> rows(page, date, contents, capacities);
        });
    }

    /** What cannot be right in the readings of a year. */
    public Optional<Text> doubt(SwissYear year) {
        SortedMap<LocalDate, Double> read = levelsPct.subMap(year.date(0), year.date(year.days()));
        double[] levels = read.values().stream()
                .mapToDouble(level -> Math.max(level, Double.MIN_NORMAL))
                .toArray();
        return Jump.in(levels, 1, JUMP_FACTOR)
                .map(jump -> jump.text(List.copyOf(read.keySet()).get(jump.at())));
    }

    private static ReservoirLevels rows(Page page, int date, ValueColumn contents, ValueColumn capacities) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        page.forEach(row -> {
            double content = contents.decimal(row).doubleValue();
            double capacity = capacities.decimal(row).doubleValue();
            if (capacity <= 0 || content < 0 || content > capacity) {
                throw Refusal.of(row.place(contents.index()), Text.key("hydro.contentGWhDoes", content, capacity));
            }
            double level = 100 * content / capacity;
            Double before = levels.put(KeyedSeries.day(row, date), level);
            if (before != null && before != level) {
                throw Refusal.of(row.place(), Text.key("hydro.secondDifferentReading", KeyedSeries.day(row, date)));
            }
        });
        page.covers(levels.firstKey(), levels.lastKey(), levels.size());
        return new ReservoirLevels(page.place().file(), Collections.unmodifiableNavigableMap(levels));
    }

    /** The level on a day, on the straight line between the readings around it. */
    public double levelPct(LocalDate day) {
        Map.Entry<LocalDate, Double> before = levelsPct.floorEntry(day);
        Map.Entry<LocalDate, Double> after = levelsPct.ceilingEntry(day);
        if (before == null
                || after == null
                || ChronoUnit.DAYS.between(before.getKey(), after.getKey()) > LONGEST_INTERVAL_DAYS) {
            throw Refusal.of(Place.file(file), Text.key("hydro.weeklyReadingsBefore", day));
        }
        double span = (double) ChronoUnit.DAYS.between(before.getKey(), after.getKey());
        double part = span == 0 ? 0 : (double) ChronoUnit.DAYS.between(before.getKey(), day) / span;
        return before.getValue() + part * (after.getValue() - before.getValue());
    }
}
