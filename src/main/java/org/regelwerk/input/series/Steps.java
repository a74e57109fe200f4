package org.regelwerk.input.series;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** A price or a mean power for every hour, or every quarter-hour, of a year. It has no gaps and is immutable. */
public final class Steps {
    static final int QUARTERS = 4;

    private final SwissYear year;
    private final double[] values;

    /** Takes the array over. It has one value, or four, for each hour of the year. */
    public Steps(SwissYear year, double[] values) {
        if (values.length != year.hours() && values.length != QUARTERS * year.hours()) {
            throw new IllegalArgumentException(values.length + " values for " + year.hours() + " hours");
        }
        this.year = year;
        this.values = values;
    }

    public SwissYear year() {
        return year;
    }

    public int size() {
        return values.length;
    }

    public double at(int step) {
        return values[step];
    }

    public double[] toArray() {
        return values.clone();
    }

    public int perHour() {
        return values.length / year.hours();
    }

    /** The length of a step in hours. */
    public double stepHours() {
        return 1.0 / perHour();
    }

    /** The step in which a day starts. */
    public int dayStart(int day) {
        return year.dayStart(day) * perHour();
    }

    /** The step in which a month starts. Month 12 gives the number of steps. */
    public int monthStart(int month) {
        return dayStart(year.firstDay(month));
    }

    public Instant moment(int step) {
        return year.start().plus(Duration.ofHours(step).dividedBy(perHour()));
    }

    public double mean(int from, int to) {
        double sum = 0;
        for (int step = from; step < to; step++) {
            sum += values[step];
        }
        return sum / (to - from);
    }

    /** These values in steps as short as the other's, where those are shorter. */
    public Steps asFineAs(Steps other) {
        if (other.size() <= size()) {
            return this;
        }
        double[] fine = new double[other.size()];
        Arrays.setAll(fine, step -> values[step / QUARTERS]);
        return new Steps(year, fine);
    }

    /** The mean of each hour. */
    public Steps hourly() {
        double[] hours = new double[year.hours()];
        Arrays.setAll(hours, hour -> mean(hour * perHour(), (hour + 1) * perHour()));
        return new Steps(year, hours);
    }
}
