package org.regelwerk.hydro.dispatch;

/**
 * The fractions of its capacity between which a reservoir's content stays. A year starts and ends at the highest.
 *
 * @param held the fraction by which the lowest content is raised from step {@code holdFrom} to before {@code holdUntil}
 */
public record Corridor(double lowest, double highest, double held, int holdFrom, int holdUntil) {

    public Corridor(double lowest, double highest) {
        this(lowest, highest, 0, 0, 0);
    }

    public Corridor holding(double fraction, int from, int until) {
        return new Corridor(lowest, highest, fraction, from, until);
    }

    /** The lowest content at the end of a step. A reserve must be there when its first step begins. */
    double floor(int step) {
        return step + 1 >= holdFrom && step < holdUntil ? Math.min(highest, lowest + held) : lowest;
    }
}
