package org.regelwerk.input.series;

/** Values for the hours around a year, counted from its start. It may have gaps, and is immutable. */
public final class Hours {
    private final int first;
    private final double[] values;

    /** Takes the array over. NaN is a gap. */
    public Hours(int first, double[] values) {
        this.first = first;
        this.values = values;
    }

    /** The value of an hour, or NaN. */
    public double at(int hour) {
        return hour < first || hour - first >= values.length ? Double.NaN : values[hour - first];
    }
}
