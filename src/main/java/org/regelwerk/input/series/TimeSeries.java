package org.regelwerk.input.series;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;

/** One column of a file on the time axis: hours and quarter-hours in order, perhaps with gaps and repetitions. */
public final class TimeSeries {
    private static final Measure MWH = Measure.of("MWh");

    private final Source source;
    private final long[] starts;
    private final int[] quarters;
    private final double[] values;
    private final int[] lines;

    /**
     * Where the values are from, and what they are in.
     *
     * @param hint what may explain a gap
     */
    record Source(Place file, @Nullable Measure unit, Text hint) {}

    /** Times are in quarter-hours, and starts are counted from 1970. */
    TimeSeries(Source source, long[] starts, int[] quarters, double[] values, int[] lines) {
        this.source = source;
        this.starts = starts;
        this.quarters = quarters;
        this.values = values;
        this.lines = lines;
    }

    /** The series as mean MW, where it is in MW or in MWh for each step. */
    public TimeSeries asPower() {
        return MWH.equals(source.unit) ? mapped(i -> values[i] * ((double) Steps.QUARTERS / quarters[i])) : this;
    }

    /** The prices of a year in euros, where they are in euros or in francs. */
    public TimeSeries inEuros(SeriesFile<?> file, SwissYear year, List<Figure> chfPerEur) {
        Optional<IntToDoubleFunction> rate = Francs.perEuro(file, source.unit, chfPerEur);
        return rate.isEmpty()
                ? this
                : mapped(i -> values[i] / rate.get().applyAsDouble(year.monthOf(StampedRows.momentOf(starts[i]))));
    }

    private TimeSeries mapped(IntToDoubleFunction value) {
        return new TimeSeries(
                source,
                starts,
                quarters,
                IntStream.range(0, values.length).mapToDouble(value).toArray(),
                lines);
    }

    boolean spans(Instant moment) {
        long quarter = StampedRows.quarterOf(moment);
        return starts.length > 0 && starts[0] <= quarter && quarter < end();
    }

    private long end() {
        return starts[starts.length - 1] + quarters[starts.length - 1];
    }

    void describe(Page page) {
        LongFunction<String> iso =
                quarter -> SwissYear.stamp(StampedRows.momentOf(quarter)).replace(' ', 'T');
        if (starts.length > 0) {
            page.covers(iso.apply(starts[0]), iso.apply(end()), starts.length);
        }
    }

    /**
     * Joins series by time into a whole year: of quarter-hours if any of them has one there, else of hours. A gap, or
     * two different values for one time, is refused.
     *
     * @param field the field of the case that names the files
     */
    public static Steps join(List<TimeSeries> parts, SwissYear year, String field) {
        return join(parts, year, Long.MAX_VALUE, field);
    }

    /** How many whole years the series cover from this one on, which is at least one. Any gap before their end is refused. */
    static int wholeYears(List<TimeSeries> parts, SwissYear first, String field) {
        long end = parts.stream()
                .filter(part -> part.starts.length > 0)
                .mapToLong(TimeSeries::end)
                .max()
                .orElse(0);
        for (int count = 0; ; count++) {
            SwissYear year = SwissYear.from(first.month(count * SwissYear.MONTHS));
            Steps steps = join(parts, year, count == 0 ? Long.MAX_VALUE : end, field);
            if (Double.isNaN(steps.at(steps.size() - 1))) {
                return count;
            }
        }
    }

    /** Values may be missing from the quarter-hour {@code until} on. */
    private static Steps join(List<TimeSeries> parts, SwissYear year, long until, String field) {
        long origin = StampedRows.quarterOf(year.start());
        long end = origin + (long) Steps.QUARTERS * year.hours();
        int width = parts.stream().anyMatch(part -> part.splitsHours(origin, end)) ? 1 : Steps.QUARTERS;
        double[] joined = new double[(int) (end - origin) / width];
        Arrays.fill(joined, Double.NaN);
        int conflict = joined.length;
        for (TimeSeries part : parts) {
            conflict = Math.min(conflict, part.fill(joined, origin, width));
        }
        Steps steps = new Steps(year, joined);
        for (int step = 0; step < conflict; step++) {
            if (Double.isNaN(joined[step]) && origin + (long) step * width < until) {
                throw gap(parts, steps, step, field);
            }
        }
        if (conflict < joined.length) {
            throw conflict(parts, origin + (long) conflict * width, field);
        }
        return steps;
    }

    /** Joins series into the means of all their hours that lie within so many years of a year. Two different values for one time are refused. */
    static Hours around(List<TimeSeries> parts, SwissYear year, int years, String field) {
        long zero = StampedRows.quarterOf(year.start());
        long reach = (long) years * year.hours();
        List<TimeSeries> filled =
                parts.stream().filter(part -> part.starts.length > 0).toList();
        int first = (int) Math.min(
                reach,
                Math.max(
                        -reach,
                        filled.stream()
                                .mapToLong(part -> Math.floorDiv(part.starts[0] - zero, Steps.QUARTERS))
                                .min()
                                .orElse(0)));
        long end = Math.min(
                reach,
                filled.stream()
                        .mapToLong(part -> Math.floorDiv(part.end() - zero, Steps.QUARTERS))
                        .max()
                        .orElse(0));
        long origin = zero + (long) first * Steps.QUARTERS;
        double[] hours = new double[(int) Math.max(0, end - first)];
        int width = parts.stream().anyMatch(part -> part.splitsHours(origin, zero + end * Steps.QUARTERS))
                ? 1
                : Steps.QUARTERS;
        int perHour = Steps.QUARTERS / width;
        double[] joined = new double[hours.length * perHour];
        Arrays.fill(joined, Double.NaN);
        int conflict = parts.stream()
                .mapToInt(part -> part.fill(joined, origin, width))
                .reduce(joined.length, Math::min);
        if (conflict < joined.length) {
            throw conflict(parts, origin + (long) conflict * width, field);
        }
        for (int step = 0; step < joined.length; step++) {
            hours[step / perHour] += joined[step] / perHour;
        }
        return new Hours(first, hours);
    }

    /** The mean of its values, if it has any. */
    OptionalDouble mean() {
        return Arrays.stream(values).average();
    }

    private boolean splitsHours(long from, long to) {
        for (int i = 0; i < starts.length; i++) {
            if (starts[i] >= from && starts[i] < to && (quarters[i] == 1 || starts[i] % Steps.QUARTERS != 0)) {
                return true;
            }
        }
        return false;
    }

    /** Writes the values that fall into the year, and gives the first step that already had another. */
    private int fill(double[] joined, long origin, int width) {
        int conflict = joined.length;
        for (int i = 0; i < starts.length; i++) {
            long first = Math.floorDiv(starts[i] - origin, width);
            long last = Math.min(joined.length, first + quarters[i] / width);
            for (int step = (int) Math.max(0, Math.min(first, last)); step < last; step++) {
                if (!Double.isNaN(joined[step]) && joined[step] != values[i]) {
                    conflict = Math.min(conflict, step);
                }
                joined[step] = values[i];
            }
        }
        return conflict;
    }

    private static Refusal gap(List<TimeSeries> parts, Steps steps, int first, String field) {
        long missing = IntStream.range(first, steps.size())
                .filter(step -> Double.isNaN(steps.at(step)))
                .count();
        return Refusal.of(
                field,
                Text.key(
                        "input.noValue",
                        SwissYear.stamp(steps.moment(first)),
                        missing * steps.stepHours(),
                        steps.year().text(),
                        Text.join("; ", parts.stream().map(TimeSeries::extent).toList())));
    }

    private Text extent() {
        return starts.length == 0
                ? Text.key("input.hasNoValues", source.file.file())
                : Text.key(
                        "input.runsFrom",
                        source.file.file(),
                        SwissYear.stamp(StampedRows.momentOf(starts[0])),
                        SwissYear.stamp(StampedRows.momentOf(starts[starts.length - 1])),
                        source.hint);
    }

    private static Refusal conflict(List<TimeSeries> parts, long quarter, String field) {
        Map<Double, Text> claims = new LinkedHashMap<>();
        for (TimeSeries part : parts) {
            for (int i = 0; i < part.starts.length && claims.size() < 2; i++) {
                if (part.starts[i] <= quarter && quarter < part.starts[i] + part.quarters[i]) {
                    Place place = new Place(part.source.file.file(), part.source.file.sheet(), "", part.lines[i], "");
                    claims.putIfAbsent(part.values[i], Text.key("input.in", part.values[i], place.text()));
                }
            }
        }
        return Refusal.of(
                field,
                Text.key(
                        "input.hasTwoDifferentValues",
                        SwissYear.stamp(StampedRows.momentOf(quarter)),
                        Text.join("; ", List.copyOf(claims.values()))));
    }
}
