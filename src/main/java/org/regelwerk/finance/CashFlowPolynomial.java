package org.regelwerk.finance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.regelwerk.core.Figure;

/**
 * The net present value of flows as a polynomial in the discount factor x, and all of its positive roots.
 *
 * <p>The roots are isolated as in the proof of Descartes' rule of signs. For an m between two coefficients of opposite
 * sign, the derivative of P(x) / x^m has one change of sign less than P, and between two of its roots P has at most
 * one. So no root is missed, however close two lie. The search runs over y = x / (1 + x), which puts every rate above
 * -100 % between 0 and 1.
 */
final class CashFlowPolynomial {
    /** A flow that is this small beside the largest is what rounding left of a zero. */
    private static final double DUST = 1e-14;

    /** A turning point that is this near to zero, beside the sum of its terms, touches it. */
    private static final double TOUCHING = 1e-14;

    private static final double ACCURACY = 2e-16;
    private static final int MOST_EVALUATIONS = 10_000;

    /** Scaled so that the largest is 1 in size. Neither the first nor the last is zero. */
    private final double[] coefficients;

    private CashFlowPolynomial(double[] raw, double dust) {
        double largest = 0;
        for (double coefficient : raw) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        int first = raw.length;
        int end = raw.length;
        for (int t = 0; t < raw.length; t++) {
            raw[t] = Math.abs(raw[t]) <= dust * largest ? 0 : raw[t] / largest;
            if (raw[t] != 0) {
                first = Math.min(first, t);
                end = t + 1;
            }
        }
        coefficients = Arrays.copyOfRange(raw, first, end);
    }

    static CashFlowPolynomial of(List<Figure> flows) {
        double[] values = new double[flows.size()];
        Arrays.setAll(values, t -> flows.get(t).doubleValue());
        return new CashFlowPolynomial(values, DUST);
    }

    /** Whether a flow has this sign. */
    boolean has(int sign) {
        return Arrays.stream(coefficients).anyMatch(coefficient -> coefficient * sign > 0);
    }

    /** The rates at which the value is zero, ascending. */
    List<Double> ratesPct() {
        List<Double> rates = roots();
        rates.replaceAll(y -> (1 / y - 2) * 100);
        Collections.reverse(rates);
        return rates;
    }

    private List<Double> roots() {
        List<Double> roots = new ArrayList<>();
        int change = firstChangeOfSign();
        if (change < 0) {
            return roots;
        }
        List<Double> limits = turningPoints(change - 0.5).roots();
        limits.add(1.0);
        double from = 0;
        double before = coefficients[0];
        for (double to : limits) {
            double after = to < 1 && Math.abs(at(to)) <= TOUCHING * sizeAt(to) ? 0 : at(to);
            if (after == 0) {
                roots.add(to);
            } else if (Math.signum(before) == -Math.signum(after)) {
                roots.add(new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0).solve(MOST_EVALUATIONS, this::at, from, to));
            }
            from = to;
            before = after;
        }
        return roots;
    }

    private int firstChangeOfSign() {
        for (int t = 1; t < coefficients.length; t++) {
            if (coefficients[t] * Math.signum(coefficients[0]) < 0) {
                return t;
            }
        }
        return -1;
    }

    private CashFlowPolynomial turningPoints(double m) {
        double[] derived = new double[coefficients.length];
        Arrays.setAll(derived, t -> (t - m) * coefficients[t]);
        return new CashFlowPolynomial(derived, 0);
    }

    private double at(double y) {
        return horner(coefficients, y);
    }

    private double sizeAt(double y) {
        return horner(Arrays.stream(coefficients).map(Math::abs).toArray(), y);
    }

    /** P(x) up to x = 1, and P(x) / x^n beyond, which has the same sign and cannot overflow. */
    private static double horner(double[] terms, double y) {
        boolean forward = y > 0.5;
        double x = forward ? (1 - y) / y : y / (1 - y);
        double value = 0;
        for (int i = 0; i < terms.length; i++) {
            value = value * x + terms[forward ? i : terms.length - 1 - i];
        }
        return value;
    }
}
