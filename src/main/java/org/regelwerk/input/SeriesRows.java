package org.regelwerk.input;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;

/** The rows of a series file, which it places on the time axis. */
final class SeriesRows {
    private static final long QUARTER_SECONDS = 900;

    /** Fewer whole hours than a day has, in a file of quarter-hours, are quarter-hours whose neighbours are missing. */
    private static final int SHORTEST_HOURLY_RUN = 23;

    private final Place file;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Stamp stamp;
        final int line;
        final double[] values;
        long quarter;
        int quarters;

        Entry(Stamp stamp, int line, double[] values) {
            this.stamp = stamp;
            this.line = line;
            this.values = values;
        }
    }

    /** Reads the given columns of every remaining row. */
    SeriesRows(Tabular table, SeriesLayout layout, int... columns) {
        file = table.place();
        table.forEach(row -> {
            layout.requireSameWidth(row);
            double[] values = Arrays.stream(columns)
                    .mapToDouble(at -> SeriesLayout.isMissing(row, at)
                            ? Double.NaN
                            : row.decimal(at).doubleValue())
                    .toArray();
            entries.add(new Entry(layout.stamp(row), row.number(), values));
        });
        if (entries.get(0)
                .stamp
                .local()
                .isAfter(entries.get(entries.size() - 1).stamp.local())) {
            Collections.reverse(entries);
        }
        place(layout.isInUtc() ? ZoneOffset.UTC : SwissYear.ZONE);
        entries.sort(Comparator.comparingLong(entry -> entry.quarter));
        measure();
    }

    static long quarterOf(Instant moment) {
        return Math.floorDiv(moment.getEpochSecond(), QUARTER_SECONDS);
    }

    static Instant momentOf(long quarter) {
        return Instant.ofEpochSecond(quarter * QUARTER_SECONDS);
    }

    /** The series in one of the columns that were read, by its position among them. */
    TimeSeries series(int position) {
        List<Entry> given = entries.stream()
                .filter(entry -> !Double.isNaN(entry.values[position]))
                .toList();
        return new TimeSeries(
                file,
                given.stream().mapToLong(entry -> entry.quarter).toArray(),
                given.stream().mapToInt(entry -> entry.quarters).toArray(),
                given.stream().mapToDouble(entry -> entry.values[position]).toArray(),
                given.stream().mapToInt(entry -> entry.line).toArray());
    }

    /** A stamp that the autumn night has twice is summer time when it comes first, and winter time after that. */
    private void place(ZoneId zone) {
        Problems problems = new Problems();
        Set<LocalDateTime> repeated = new HashSet<>();
        List<Entry> placed = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            LocalDateTime local = entry.stamp.local();
            ZoneOffset stated = entry.stamp.offset();
            List<ZoneOffset> offsets =
                    stated != null ? List.of(stated) : zone.getRules().getValidOffsets(local);
            if (!offsets.isEmpty()) {
                entry.quarter =
                        quarterOf(local.toInstant(offsets.get(offsets.size() > 1 && !repeated.add(local) ? 1 : 0)));
                placed.add(entry);
            } else if (Arrays.stream(entry.values).anyMatch(value -> !Double.isNaN(value))) {
                problems.error(
                        new Place(file.file(), file.sheet(), "", entry.line, ""),
                        Text.of(
                                "{0} does not exist in Swiss local time, as the clocks go forward. If the stamps are in another zone, write its offset after each, or UTC in the header.",
                                "{0} gibt es in Schweizer Ortszeit wegen der Zeitumstellung nicht. Gelten die Zeitstempel in einer anderen Zone, ergänzen Sie deren Abstand zu UTC, oder UTC in der Kopfzeile.",
                                local.toString().replace('T', ' ')));
            }
        }
        problems.refuseIfAny();
        entries.clear();
        entries.addAll(placed);
    }

    /** Gives each entry its length: the one it states, or an hour where it lies in a run of whole hours. */
    private void measure() {
        Set<Long> splitHours = entries.stream()
                .filter(entry -> entry.quarter % Steps.QUARTERS != 0)
                .map(entry -> entry.quarter / Steps.QUARTERS)
                .collect(Collectors.toSet());
        for (int from = 0; from < entries.size(); ) {
            int to = from;
            while (to < entries.size() && !splitHours.contains(entries.get(to).quarter / Steps.QUARTERS)) {
                to++;
            }
            int inferred = splitHours.isEmpty() || to - from >= SHORTEST_HOURLY_RUN ? Steps.QUARTERS : 1;
            to = Math.max(to, from + 1);
            for (Entry entry : entries.subList(from, to)) {
                entry.quarters = entry.stamp.quarters() > 0 ? entry.stamp.quarters() : inferred;
            }
            from = to;
        }
    }
}
