package org.regelwerk.facts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;

/** Lets a rule calculate with a row's number, so that the formula of its result leads to the cell. */
public final class Cells {
    private static final ThreadLocal<@Nullable Source> SOURCE = new ThreadLocal<>();

    /** Knows which row gave an answer, and which rule is firing. */
    public interface Source {
        Optional<Figure> cell(Record answer, String column);

        /** The rule that is firing, alone or with the rules and rows behind the facts that it matched. */
        List<TraceEntry> grounds(boolean whole);
    }

    private Cells() {}

    /** A number of an answer, by the name of its component. In a bare KIE session it has no cell to name. */
    public static Figure figure(Record answer, String column) {
        Source source = SOURCE.get();
        return (source == null ? Optional.<Figure>empty() : source.cell(answer, column))
                .orElseGet(() -> Figure.ruled(
                        answer instanceof TableAnswer open
                                ? open.number(column)
                                : (Number) Results.at(answer, column)
                                        .orElseThrow(() -> new IllegalArgumentException(
                                                answer.getClass().getSimpleName() + " has no number " + column)),
                        Text.plain(column),
                        Unit.ofName(column),
                        new Origin.Rules(List.of()),
                        List.of()));
    }

    /**
     * A figure as a step of its own, explained by the rule that is firing. A fact names its figure with this, so that
     * later formulas refer to the step. A constant has no formula to lead to its rows, so it cites them too.
     */
    public static Figure decided(Figure figure, Text label, Unit unit) {
        Source source = SOURCE.get();
        return source == null
                ? figure.named(label, unit)
                : figure.named(label, unit, new Origin.Rules(source.grounds(figure.operation() == Operation.CONSTANT)));
    }

    /** Fires rules on this thread, whose cells come from the source. */
    public static int during(Source source, IntSupplier firing) {
        SOURCE.set(source);
        try {
            return firing.getAsInt();
        } finally {
            SOURCE.set(null);
        }
    }
}
