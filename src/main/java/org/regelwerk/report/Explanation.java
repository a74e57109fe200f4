package org.regelwerk.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;

/**
 * How a figure came about, down to inputs and table rows. It is read from what the kernels recorded while they
 * calculated.
 *
 * @param steps the figure itself first. A step that several others use is here once
 */
public record Explanation(List<Step> steps) {
    private static final MathContext SHOWN_DIGITS = new MathContext(10, RoundingMode.HALF_UP);

    /**
     * One figure.
     *
     * @param formula its arithmetic with the numbers filled in; or else, in words, where it comes from
     * @param cell the address of the table cell that holds it, or empty
     * @param grounds the rows and rules that gave it
     * @param parts the positions of the steps that it uses
     */
    public record Step(
            String label,
            BigDecimal value,
            String shown,
            String formula,
            boolean calculated,
            String cell,
            List<TraceEntry> grounds,
            List<Integer> parts) {}

    /** Explains a figure, which goes by the given name if it has none of its own. */
    public static Explanation of(Figure figure, String name, Style style) {
        IdentityHashMap<Figure, Integer> positions = new IdentityHashMap<>();
        positions.put(figure, 0);
        List<Figure> figures = new ArrayList<>(List.of(figure));
        List<Step> steps = new ArrayList<>();
        while (steps.size() < figures.size()) {
            Figure next = figures.get(steps.size());
            Reader reader = new Reader(style, new LinkedHashSet<>());
            String formula = Formula.isCalculated(next)
                    ? new Formula(reader).of(next)
                    : origin(next).in(style);
            if (!Formula.isCalculated(next)) {
                next.operands().stream()
                        .filter(operand -> operand.operation() != Operation.CONSTANT)
                        .forEach(reader.used()::add);
            }
            List<Integer> parts = new ArrayList<>();
            for (Figure part : reader.used()) {
                if (positions.putIfAbsent(part, figures.size()) == null) {
                    figures.add(part);
                }
                parts.add(requireNonNull(positions.get(part)));
            }
            steps.add(new Step(
                    next.label()
                            .orElse(steps.isEmpty() ? Text.plain(name) : Text.key("report.intermediateValue"))
                            .in(style),
                    next.value(),
                    next.unit().after(number(next, style), style),
                    formula,
                    Formula.isCalculated(next),
                    next.origin().orElse(null) instanceof Origin.Cell cell ? cell.address() : "",
                    grounds(next),
                    List.copyOf(parts)));
        }
        return new Explanation(List.copyOf(steps));
    }

    /** The rows and rules that gave this very figure, without those behind its operands. */
    public static List<TraceEntry> grounds(Figure figure) {
        Origin origin = figure.origin().orElse(null);
        if (origin instanceof Origin.Cell cell) {
            return List.of(cell.row());
        }
        return origin instanceof Origin.Rules rules ? rules.grounds() : List.of();
    }

    /** Where a figure without a formula comes from. */
    static Text origin(Figure figure) {
        Origin origin = figure.origin().orElse(null);
        if (origin instanceof Origin.Cell cell) {
            return Text.key("report.tableCell", cell.row().sheet(), cell.address());
        } else if (origin instanceof Origin.Method method) {
            return method.description();
        } else if (origin instanceof Origin.Rules) {
            return Text.key("report.decidedByRules");
        }
        return origin == null ? Text.key("report.constant") : Text.key("report.input");
    }

    private static String number(Figure figure, Style style) {
        BigDecimal value = figure.value();
        boolean large = value.precision() - value.scale() > SHOWN_DIGITS.getPrecision() - 2;
        return large ? style.number(value, 2) : style.number(value.round(SHOWN_DIGITS));
    }

    /** Writes numbers in place of figures, and notes which steps those were. */
    private record Reader(Style style, Set<Figure> used) implements Formula.Notation {
        @Override
        public Optional<String> reference(Figure figure) {
            if (Formula.standsAlone(figure) || Sizes.isTooLongToInline(figure)) {
                used.add(figure);
            } else if (figure.operation() != Operation.CONSTANT) {
                return Optional.empty();
            }
            return Optional.of(number(figure, style));
        }

        @Override
        public String operator(Operation operation) {
            return switch (operation) {
                case ADD -> " + ";
                case SUBTRACT -> " − ";
                case MULTIPLY -> " × ";
                case DIVIDE -> " / ";
                case POWER -> "^";
                default -> " %";
            };
        }

        @Override
        public String function(Figure figure, Formula formula) {
            String name = switch (figure.operation()) {
                case SUM -> Text.key("report.sum").in(style);
                case MEAN -> Text.key("report.mean").in(style);
                case MEDIAN -> Text.key("report.median").in(style);
                case ROUND -> Text.key("report.round").in(style);
                case FLOOR -> Text.key("report.floor").in(style);
                case NPV -> Text.key("report.npv").in(style);
                case IRR -> Text.key("report.irr").in(style);
                default -> figure.operation().name().toLowerCase(Locale.ROOT);
            };
            return figure.operands().stream().map(formula::operand).collect(Collectors.joining("; ", name + "(", ")"));
        }
    }
}
