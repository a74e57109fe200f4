package org.regelwerk.input;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** The weekly content and capacity of the Swiss reservoirs, as the Federal Office of Energy publishes them. */
public record ReservoirLevels(String file, NavigableMap<LocalDate, Double> levelsPct) {
    /** Readings are a week apart, and some days more around a holiday. */
    private static final int LONGEST_INTERVAL_DAYS = 13;

    /** The levels of the region whose columns start with this name, such as {@code Wallis} or {@code TotalCH}. */
    public static ReservoirLevels read(DataFile file, String region) {
        return file.parsed(ReservoirLevels.class, region, data -> parse(data, region));
    }

    private static ReservoirLevels parse(DataFile file, String region) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        try (Tabular table = Tabular.open(file)) {
            int[] at = table.columns(
                    List.of("Datum", "Date"),
                    List.of(region + "_speicherinhalt_gwh"),
                    List.of(region + "_max_speicherinhalt_gwh"));
            table.forEach(row -> {
                double content = row.decimal(at[1]).doubleValue();
                double capacity = row.decimal(at[2]).doubleValue();
                if (capacity <= 0 || content < 0 || content > capacity) {
                    throw Refusal.of(
                            row.place(at[1]),
                            Text.of(
                                    "a content of {0} GWh does not fit a capacity of {1} GWh.",
                                    "ein Inhalt von {0} GWh passt nicht zu einem Speichervermögen von {1} GWh.",
                                    content,
                                    capacity));
                }
                double level = 100 * content / capacity;
                Double before = levels.put(row.date(at[0]), level);
                if (before != null && before != level) {
                    throw Refusal.of(
                            row.place(),
                            Text.of(
                                    "{0} has a second, different reading.",
                                    "für {0} gibt es einen zweiten, anderen Stand.", row.date(at[0])));
                }
            });
        }
        return new ReservoirLevels(file.name(), Collections.unmodifiableNavigableMap(levels));
    }

    /** The level on a day, on the straight line between the readings around it. */
    public double levelPct(LocalDate day) {
        Map.Entry<LocalDate, Double> before = levelsPct.floorEntry(day);
        Map.Entry<LocalDate, Double> after = levelsPct.ceilingEntry(day);
        if (before == null
                || after == null
                || ChronoUnit.DAYS.between(before.getKey(), after.getKey()) > LONGEST_INTERVAL_DAYS) {
            throw Refusal.of(
                    Place.file(file),
                    Text.of(
                            "the weekly readings before and after {0} are needed, and one is missing. Download a file that covers the whole year.",
                            "die Wochenstände vor und nach dem {0} werden benötigt, und einer fehlt. Laden Sie eine Datei für das ganze Jahr herunter.",
                            day));
        }
        double span = (double) ChronoUnit.DAYS.between(before.getKey(), after.getKey());
        double part = span == 0 ? 0 : (double) ChronoUnit.DAYS.between(before.getKey(), day) / span;
        return before.getValue() + part * (after.getValue() - before.getValue());
    }
}
