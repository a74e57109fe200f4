package org.regelwerk.report;

import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;

/** Writes the arithmetic of a figure, down to the figures that stand on their own. */
final class Formula {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    /** How a formula is spelt: for a reader, or for a spreadsheet. */
    interface Notation {
        /** What stands for the figure, or nothing if its own arithmetic is to be written in its place. */
        Optional<String> reference(Figure figure);

        String operator(Operation operation);

        /** A function, whose operands are written by the given formula. */
        String function(Figure figure, Formula formula);
    }

    private final Notation notation;

    Formula(Notation notation) {
        this.notation = notation;
    }

    /** Whether a figure is a step of its own, and not a part of another's arithmetic. */
    static boolean standsAlone(Figure figure) {
        return figure.label().isPresent();
    }

    /** Whether a figure has a formula. Inputs, cells, the outcomes of methods and what rules merely chose have none. */
    static boolean isCalculated(Figure figure) {
        return figure.operation() == Operation.NAMED
                || (figure.origin().isEmpty() && figure.operation() != Operation.CONSTANT);
    }

    /** The arithmetic that gives this figure. */
    String of(Figure figure) {
        return figure.operation() == Operation.NAMED ? operand(figure.operands().get(0)) : arithmetic(figure);
    }

    String operand(Figure figure) {
        return notation.reference(figure).orElseGet(() -> of(figure));
    }

    private String arithmetic(Figure figure) {
        Operation operation = figure.operation();
        List<Figure> operands = figure.operands();
        int level = level(operation);
        if (operation == Operation.NEGATE) {
            return "-" + bracketed(operands.get(0), ATOM);
        } else if (operation == Operation.PERCENT) {
            return bracketed(operands.get(0), ATOM) + notation.operator(operation);
        } else if (level == ATOM) {
            return notation.function(figure, this);
        }
        return bracketed(operands.get(0), level == POWER ? ATOM : level)
                + notation.operator(operation)
                + bracketed(operands.get(1), level + 1);
    }

    private String bracketed(Figure operand, int needed) {
        Optional<String> reference = notation.reference(operand);
        String text = reference.orElseGet(() -> of(operand));
        boolean weak = reference.isEmpty() && level(operand.operation()) < needed;
        return weak || (text.startsWith("-") && needed > SUM) ? "(" + text + ")" : text;
    }

    private static int level(Operation operation) {
        return switch (operation) {
            case ADD, SUBTRACT, NEGATE -> SUM;
            case MULTIPLY, DIVIDE -> PRODUCT;
            case POWER, PERCENT -> POWER;
            default -> ATOM;
        };
    }
}
