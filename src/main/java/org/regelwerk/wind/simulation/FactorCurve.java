package org.regelwerk.wind.simulation;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.wind.cost.Polyline;

/** Finds the correction factor as a curve over site quality, so that a simulation need not ask for each site. */
public final class FactorCurve {
    /** A jump is found to within 2 to the minus this of a point of site quality. */
    private static final int HALVINGS = 8;

    private static final double TOLERANCE = 1e-12;

    private FactorCurve() {}

    /**
     * Tries each whole per cent of a range, and halves a stretch for as long as its middle is off the straight line.
     *
     * @param corners the site qualities at which the curve is expected to bend, which it keeps
     * @param factors gives the factor at each of some site qualities
     */
    public static Polyline probe(double from, double to, Set<Double> corners, UnaryOperator<List<Double>> factors) {
        SortedSet<Double> first = new TreeSet<>(corners);
        IntStream.rangeClosed((int) from, (int) Math.ceil(to)).forEach(pct -> first.add((double) pct));
        NavigableMap<Double, Double> known = new TreeMap<>();
        ask(List.copyOf(first), factors, known);
        List<Double> starts = List.copyOf(known.subMap(Math.floor(from), Math.max(Math.floor(from), Math.ceil(to)))
                .keySet());
        for (int round = 0; round < HALVINGS && !starts.isEmpty(); round++) {
            List<Double> middles = starts.stream()
                    .map(start -> (start + known.higherKey(start)) / 2)
                    .toList();
            ask(middles, factors, known);
            starts = middles.stream()
                    .filter(middle -> !isOnLine(middle, known))
                    .flatMap(middle -> Stream.of(known.lowerKey(middle), middle))
                    .toList();
        }
        for (double quality : List.copyOf(known.keySet())) {
            if (!corners.contains(quality) && isOnLine(quality, known)) {
                known.remove(quality);
            }
        }
        return new Polyline(known);
    }

    private static void ask(List<Double> qualities, UnaryOperator<List<Double>> factors, Map<Double, Double> known) {
        Iterator<Double> answers = factors.apply(qualities).iterator();
        qualities.forEach(quality -> known.put(quality, answers.next()));
    }

    private static boolean isOnLine(double quality, NavigableMap<Double, Double> known) {
        Map.Entry<Double, Double> below = known.lowerEntry(quality);
        Map.Entry<Double, Double> above = known.higherEntry(quality);
        if (below == null || above == null) {
            return false;
        }
        double slope = (above.getValue() - below.getValue()) / (above.getKey() - below.getKey());
        return Math.abs(below.getValue()
                        + slope * (quality - below.getKey())
                        - known.ceilingEntry(quality).getValue())
                < TOLERANCE;
    }
}
