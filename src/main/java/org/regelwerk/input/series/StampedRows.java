package org.regelwerk.input.series;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;

/** The rows of a file of hours or quarter-hours, which it places on the time axis. */
final class StampedRows {
    static final String STAMPS_UNCLEAR = "STAMPS_UNCLEAR";
    static final int UNNUMBERED = -1;

    private static final Duration QUARTER = Duration.ofMinutes(15);

    /** Fewer whole hours than a day has, in a file of quarter-hours, are quarter-hours whose neighbours are missing. */
    private static final int SHORTEST_HOURLY_RUN = 23;

    private final Page page;
    private final FileRef.@Nullable Stamps stated;
    private final StatedZone statedZone;
    private final List<Entry> entries = new ArrayList<>();
    private Text hint = Text.EMPTY;

    private static final class Entry {
        final int number;
        final int line;
        final double[] values;
        Stamp stamp;
        long quarter;
        int quarters;

        Entry(Stamp stamp, int number, int line, double[] values) {
            this.stamp = stamp;
            this.number = number;
            this.line = line;
            this.values = values;
        }

        boolean hasValue() {
            return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
        }
    }

    StampedRows(Page page, FileRef.@Nullable Stamps stated, StatedZone statedZone) {
        this.page = page;
        this.stated = stated;
        this.statedZone = statedZone;
    }

    static long quarterOf(Instant moment) {
        return Math.floorDiv(moment.getEpochSecond(), QUARTER.toSeconds());
    }

    static Instant momentOf(long quarter) {
        return Instant.ofEpochSecond(quarter * QUARTER.toSeconds());
    }

    /** @param values NaN for a missing one */
    void add(Stamp stamp, int number, int line, double[] values) {
        entries.add(new Entry(stamp, number, line, values));
    }

    /** Places the rows, and gives the series of each column. */
    List<TimeSeries> series(ValueColumn... columns) {
        if (entries.get(0).stamp.local().isAfter(last().stamp.local())) {
            Collections.reverse(entries);
        }
        if (entries.get(0).number != UNNUMBERED) {
            stampNumbered();
        }
        ZoneId zone = statedZone.of(entries.stream()
                .filter(entry -> entry.stamp.offset() == null && entry.hasValue())
                .map(entry -> entry.stamp.local())
                .toList());
        boolean ends = entries.get(0).stamp.quarters() == 0 && areEnds(zone);
        place(zone, ends);
        entries.sort(Comparator.comparingLong(entry -> entry.quarter));
        measure(ends);
        List<TimeSeries> series = IntStream.range(0, columns.length)
                .mapToObj(position -> series(position, columns[position].unit()))
                .toList();
        series.get(0).describe(page);
        return series;
    }

    private Entry last() {
        return entries.get(entries.size() - 1);
    }

    private void stampNumbered() {
        NumberedSteps steps = new NumberedSteps(
                page.place(),
                entries.stream().mapToInt(entry -> entry.number).min().orElseThrow(),
                entries.stream()
                        .collect(Collectors.toMap(entry -> entry.stamp.local(), entry -> entry.number, Math::max)),
                statedZone.zone());
        entries.forEach(entry -> entry.stamp = steps.stamp(entry.stamp.local(), entry.number));
    }

    /**
     * Where nothing says so, stamps from 00:15 to 00:00 are taken for ends. Hours from 01:00 to 00:00 may also be the
     * starts of whole days in UTC, and stay starts. Either way the reader is told.
     */
    private boolean areEnds(ZoneId zone) {
        if (stated != null) {
            return stated == FileRef.Stamps.END;
        } else if (entries.stream().anyMatch(entry -> entry.stamp.closesDay())) {
            return true;
        }
        Stamp start = entries.get(0).stamp;
        boolean fromMidnight = Stream.of(
                        start.local().toLocalTime(),
                        start.in(SwissYear.ZONE, zone).toLocalTime())
                .anyMatch(LocalTime.MIDNIGHT::equals);
        for (Function<Stamp, LocalTime> clock : List.<Function<Stamp, LocalTime>>of(
                stamp -> stamp.local().toLocalTime(),
                stamp -> stamp.in(SwissYear.ZONE, zone).toLocalTime())) {
            LocalTime first = clock.apply(start);
            boolean quarters = first.equals(LocalTime.MIDNIGHT.plus(QUARTER));
            boolean hours = first.equals(LocalTime.MIDNIGHT.plusHours(1)) && !fromMidnight;
            if ((quarters || hours) && clock.apply(last().stamp).equals(LocalTime.MIDNIGHT)) {
                Text doubt =
                        Text.key("input.timesRun", first, quarters ? Text.key("input.ends") : Text.key("input.starts"));
                page.warn(STAMPS_UNCLEAR, doubt);
                hint = Text.key("input.stampedRowsLine", doubt);
                return quarters;
            }
        }
        return false;
    }

    /** Of the two moments that a stamp of the autumn night can mean, it takes the first that no row before it has. */
    private void place(ZoneId zone, boolean ends) {
        Problems problems = new Problems();
        Set<Instant> taken = new HashSet<>();
        List<Entry> placed = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            List<Instant> moments = moments(entry.stamp, zone, ends);
            if (!moments.isEmpty()) {
                Instant moment = moments.get(moments.size() > 1 && !taken.add(moments.get(0)) ? 1 : 0);
                if (moments.size() > 1) {
                    taken.add(moment);
                }
                entry.quarter = quarterOf(moment) - (ends ? 1 : 0);
                placed.add(entry);
            } else if (entry.hasValue()) {
                problems.error(
                        new Place(page.place().file(), page.place().sheet(), "", entry.line, ""),
                        Text.key(
                                "input.doesNotExistInAsClocks",
                                entry.stamp.local().toString().replace('T', ' '),
                                zone.equals(SwissYear.ZONE) ? Text.key("input.swissLocalTime") : zone));
            }
        }
        problems.refuseIfAny();
        entries.clear();
        entries.addAll(placed);
    }

    /** An end at the very change of the clock may be written in the time before it or in that after it. */
    private static List<Instant> moments(Stamp stamp, ZoneId zone, boolean end) {
        LocalDateTime local = stamp.local();
        if (stamp.offset() != null) {
            return List.of(local.toInstant(stamp.offset()));
        }
        Stream<ZoneOffset> offsets = zone.getRules().getValidOffsets(local).stream();
        if (end) {
            offsets = Stream.concat(offsets, zone.getRules().getValidOffsets(local.minus(QUARTER)).stream());
        }
        return offsets.map(local::toInstant).distinct().sorted().toList();
    }

    /**
     * Gives each entry its length: the one it states, or an hour where it lies in a run of whole hours. An entry that
     * is stamped at its end stands on its last quarter-hour until then.
     */
    private void measure(boolean ends) {
        int ofWholeHour = ends ? Steps.QUARTERS - 1 : 0;
        Set<Long> splitHours = entries.stream()
                .filter(entry -> entry.quarter % Steps.QUARTERS != ofWholeHour)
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
                entry.quarter -= ends ? entry.quarters - 1 : 0;
            }
            from = to;
        }
    }

    private TimeSeries series(int position, @Nullable Measure unit) {
        List<Entry> given = entries.stream()
                .filter(entry -> !Double.isNaN(entry.values[position]))
                .toList();
        return new TimeSeries(
                new TimeSeries.Source(page.place(), unit, hint),
                given.stream().mapToLong(entry -> entry.quarter).toArray(),
                given.stream().mapToInt(entry -> entry.quarters).toArray(),
                given.stream().mapToDouble(entry -> entry.values[position]).toArray(),
                given.stream().mapToInt(entry -> entry.line).toArray());
    }
}
