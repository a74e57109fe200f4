package org.regelwerk.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** One column of a file on the time axis: hours and quarter-hours in order, perhaps with gaps and repetitions. */
final class TimeSeries {
    private final Place file;
    private final long[] starts;
    private final int[] quarters;
    private final double[] values;
    private final int[] lines;

    /** Times are in quarter-hours, and starts are counted from 1970. */
    TimeSeries(Place file, long[] starts, int[] quarters, double[] values, int[] lines) {
        this.file = file;
        this.starts = starts;
        this.quarters = quarters;
        this.values = values;
        this.lines = lines;
    }

    /** The values times a factor; if they are amounts for their step, also turned into amounts per hour. */
    TimeSeries scaled(double factor, boolean perStep) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> values[i] * factor * (perStep ? (double) Steps.QUARTERS / quarters[i] : 1));
        return new TimeSeries(file, starts, quarters, scaled, lines);
    }

    /**
     * Joins series by time into a whole year: of quarter-hours if any of them has one there, else of hours. A gap, or
     * two different values for one time, is refused.
     *
     * @param field the field of the case that names the files
     */
    static Steps join(List<TimeSeries> parts, SwissYear year, String field) {
        long origin = SeriesRows.quarterOf(year.start());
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
            if (Double.isNaN(joined[step])) {
                throw gap(parts, steps, step, field);
            }
        }
        if (conflict < joined.length) {
            throw conflict(parts, origin + (long) conflict * width, field);
        }
        return steps;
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
                Text.of(
                        "there is no value for {0}, and {1} h are missing in all. Every hour from {2} is needed, and none is filled in. {3}.",
                        "für {0} fehlt der Wert, insgesamt fehlen {1} h. Benötigt wird jede Stunde von {2}; ergänzt wird keine. {3}.",
                        SwissYear.stamp(steps.moment(first)),
                        missing * steps.stepHours(),
                        steps.year().text(),
                        Text.join("; ", parts.stream().map(TimeSeries::extent).toList())));
    }

    private Text extent() {
        return starts.length == 0
                ? Text.of("{0} has no values", "{0} enthält keine Werte", file.file())
                : Text.of(
                        "{0} runs from {1} to {2}",
                        "{0} reicht von {1} bis {2}",
                        file.file(),
                        SwissYear.stamp(SeriesRows.momentOf(starts[0])),
                        SwissYear.stamp(SeriesRows.momentOf(starts[starts.length - 1])));
    }

    private static Refusal conflict(List<TimeSeries> parts, long quarter, String field) {
        Map<Double, Text> claims = new LinkedHashMap<>();
        for (TimeSeries part : parts) {
            for (int i = 0; i < part.starts.length && claims.size() < 2; i++) {
                if (part.starts[i] <= quarter && quarter < part.starts[i] + part.quarters[i]) {
                    Place place = new Place(part.file.file(), part.file.sheet(), "", part.lines[i], "");
                    claims.putIfAbsent(
                            part.values[i], Text.of("{0} in {1}", "{0} in {1}", part.values[i], place.text()));
                }
            }
        }
        return Refusal.of(
                field,
                Text.of(
                        "{0} has two different values: {1}. Keep the one that holds.",
                        "für {0} gibt es zwei verschiedene Werte: {1}. Behalten Sie den gültigen.",
                        SwissYear.stamp(SeriesRows.momentOf(quarter)),
                        Text.join("; ", List.copyOf(claims.values()))));
    }
}
