package org.regelwerk.core;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number that remembers how it was calculated. A kernel that computes with figures records its formula as it goes,
 * and explanations and the live formulas of a spreadsheet are read from that record.
 *
 * <p>A figure is exact (a {@code BigDecimal}, carried to 34 digits) or a {@code double}. Arithmetic on exact figures
 * stays exact, and one {@code double} makes the result a {@code double}. A figure is never NaN or infinite: the
 * operation throws {@link ArithmeticException} instead. Figures are immutable and equal only to themselves.
 */
public final class Figure {
    public static final Figure ZERO = of(0);
    public static final Figure ONE = of(1);
    public static final Figure HUNDRED = of(100);

    static final MathContext PRECISION = MathContext.DECIMAL128;

    /** A rule that feeds on its own result would otherwise make numbers that take hours to write out. */
    private static final int MOST_PLACES = 2000;

    private final Operation operation;
    private final List<Figure> operands;
    private final @Nullable BigDecimal exact;

    /** For an exact figure, NaN until it is first needed. Threads that race here write the same value. */
    private double real;

    private final @Nullable Text label;
    private final Unit unit;
    private final @Nullable Origin origin;

    private Figure(
            Operation operation,
            List<Figure> operands,
            @Nullable BigDecimal exact,
            double real,
            @Nullable Text label,
            Unit unit,
            @Nullable Origin origin) {
        if (exact == null && !Double.isFinite(real)) {
            throw new ArithmeticException(operation + " of " + operands + " has no finite result");
        } else if (exact != null && Math.abs(exact.scale()) > MOST_PLACES) {
            throw new ArithmeticException(operation + " has a result of more than " + MOST_PLACES + " digits");
        }
        this.operation = operation;
        this.operands = operands;
        this.exact = exact;
        this.real = real;
        this.label = label;
        this.unit = unit;
        this.origin = origin;
    }

    /** A constant of a formula. */
    public static Figure of(long constant) {
        return new Figure(Operation.CONSTANT, List.of(), BigDecimal.valueOf(constant), constant, null, Unit.NONE, null);
    }

    /** A field of the case. It is exact unless the value is a {@code Double}; its unit follows from its name. */
    public static Figure input(String path, Number value) {
        return make(Operation.INPUT, value, List.of(), null, Unit.ofName(path), new Origin.Input(path));
    }

    /** The outcome of a method that is no formula (an optimiser, a simulation, a sum over a file) and what went in. */
    public static Figure computed(Number value, Text label, Unit unit, Text method, Figure... inputs) {
        return make(Operation.COMPUTED, value, List.of(inputs), label, unit, new Origin.Method(method));
    }

    /** A function whose value a kernel has worked out, such as {@link Operation#NPV} or {@link Operation#IRR}. */
    public static Figure function(Operation function, Number value, List<Figure> operands) {
        return make(function, value, List.copyOf(operands), null, Unit.NONE, null);
    }

    /** A value that a table cell holds or that rules decided. Calculators get these from {@link Decisions}. */
    public static Figure ruled(Number value, Text label, Unit unit, Origin origin, List<Figure> inputs) {
        Operation operation = origin instanceof Origin.Cell ? Operation.CELL : Operation.DECIDED;
        return make(operation, value, List.copyOf(inputs), label, unit, origin);
    }

    private static Figure make(
            Operation operation,
            Number value,
            List<Figure> operands,
            @Nullable Text label,
            Unit unit,
            @Nullable Origin origin) {
        if (value instanceof Double || value instanceof Float) {
            return new Figure(operation, operands, null, value.doubleValue(), label, unit, origin);
        }
        BigDecimal exact = value instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(value.longValue());
        return new Figure(operation, operands, exact, Double.NaN, label, unit, origin);
    }

    /** This figure as a step of its own in an explanation. Unnamed arithmetic is written inline. */
    public Figure named(Text name, Unit in) {
        return new Figure(Operation.NAMED, List.of(this), exact, real, name, in, null);
    }

    /** The same, for a figure that rules calculated. */
    public Figure named(Text name, Unit in, Origin.Rules rules) {
        return new Figure(Operation.NAMED, List.of(this), exact, real, name, in, rules);
    }

    /** The same figure as a {@code double}, so that arithmetic on it is fast. */
    public Figure inexact() {
        return exact == null ? this : new Figure(operation, operands, null, doubleValue(), label, unit, origin);
    }

    public Figure plus(Figure other) {
        return exact != null && other.exact != null
                ? exactly(Operation.ADD, other, exact.add(other.exact, PRECISION))
                : roughly(Operation.ADD, other, doubleValue() + other.doubleValue());
    }

    public Figure minus(Figure other) {
        return exact != null && other.exact != null
                ? exactly(Operation.SUBTRACT, other, exact.subtract(other.exact, PRECISION))
                : roughly(Operation.SUBTRACT, other, doubleValue() - other.doubleValue());
    }

    public Figure times(Figure other) {
        return exact != null && other.exact != null
                ? exactly(Operation.MULTIPLY, other, exact.multiply(other.exact, PRECISION))
                : roughly(Operation.MULTIPLY, other, doubleValue() * other.doubleValue());
    }

    public Figure times(long constant) {
        return times(of(constant));
    }

    public Figure dividedBy(Figure other) {
        return exact != null && other.exact != null
                ? exactly(Operation.DIVIDE, other, exact.divide(other.exact, PRECISION))
                : roughly(Operation.DIVIDE, other, doubleValue() / other.doubleValue());
    }

    public Figure dividedBy(long constant) {
        return exact != null && constant == 100
                ? exactly(Operation.DIVIDE, HUNDRED, exact.movePointLeft(2))
                : dividedBy(of(constant));
    }

    public Figure power(int exponent) {
        return exact != null
                ? exactly(Operation.POWER, of(exponent), exact.pow(exponent, PRECISION))
                : roughly(Operation.POWER, of(exponent), StrictMath.pow(real, exponent));
    }

    public Figure negate() {
        return unary(Operation.NEGATE, exact == null ? null : exact.negate(), -real);
    }

    public Figure abs() {
        return unary(Operation.ABS, exact == null ? null : exact.abs(), Math.abs(real));
    }

    /** A figure in per cent as a fraction: 40 gives 0.4. */
    public Figure percent() {
        return unary(Operation.PERCENT, exact == null ? null : exact.movePointLeft(2), real / 100);
    }

    public Figure floor() {
        return unary(Operation.FLOOR, exact == null ? null : exact.setScale(0, RoundingMode.FLOOR), Math.floor(real));
    }

    /** Rounded half up, where the law rounds. The result is exact. */
    public Figure round(int decimals) {
        return exactly(Operation.ROUND, of(decimals), value().setScale(decimals, RoundingMode.HALF_UP));
    }

    public Figure min(Figure other) {
        return choose(Operation.MIN, other, other.isBelow(this) ? other : this);
    }

    public Figure max(Figure other) {
        return choose(Operation.MAX, other, other.isAbove(this) ? other : this);
    }

    public boolean isAbove(Figure other) {
        return (exact != null && other.exact != null)
                ? exact.compareTo(other.exact) > 0
                : doubleValue() > other.doubleValue();
    }

    public boolean isBelow(Figure other) {
        return other.isAbove(this);
    }

    public int signum() {
        return exact != null ? exact.signum() : (int) Math.signum(real);
    }

    /** The number. A whole one has no exponent. */
    public BigDecimal value() {
        BigDecimal number = exact != null ? exact : BigDecimal.valueOf(real);
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    public double doubleValue() {
        double known = real;
        if (exact != null && Double.isNaN(known)) {
            known = exact.doubleValue();
            real = known;
        }
        return known;
    }

    public boolean isExact() {
        return exact != null;
    }

    public Operation operation() {
        return operation;
    }

    public List<Figure> operands() {
        return operands;
    }

    /** The figure's name; an input's is its path. Constants and unnamed arithmetic have none. */
    public Optional<Text> label() {
        return origin instanceof Origin.Input input
                ? Optional.of(Text.plain(input.path()))
                : Optional.ofNullable(label);
    }

    public Unit unit() {
        return unit;
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** Its plain digits, which is also how Jackson writes it. */
    @JsonValue
    @JsonRawValue
    @Override
    public String toString() {
        return value().stripTrailingZeros().toPlainString();
    }

    private Figure choose(Operation choice, Figure other, Figure chosen) {
        return exact != null && other.exact != null
                ? exactly(choice, other, chosen.value())
                : roughly(choice, other, chosen.doubleValue());
    }

    private Figure unary(Operation applied, @Nullable BigDecimal exactResult, double realResult) {
        return new Figure(applied, List.of(this), exactResult, realResult, null, Unit.NONE, null);
    }

    private Figure exactly(Operation applied, Figure other, BigDecimal result) {
        return new Figure(applied, List.of(this, other), result, Double.NaN, null, Unit.NONE, null);
    }

    private Figure roughly(Operation applied, Figure other, double result) {
        return new Figure(applied, List.of(this, other), null, result, null, Unit.NONE, null);
    }
}
