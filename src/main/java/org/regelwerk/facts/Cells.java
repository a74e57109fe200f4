package org.regelwerk.facts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** Lets a rule calculate with a row's number, so that the formula of its result leads to the cell. */
public final class Cells {
    private static final ThreadLocal<@Nullable Source> SOURCE = new ThreadLocal<>();

    /** Knows which row gave an answer. */
    @FunctionalInterface
    public interface Source {
        Optional<Figure> cell(Record answer, String column);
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

    /** Fires rules on this thread, whose cells come from the source. */
    public static int during(Source source, IntSupplier firing) {
        SOURCE.set(source);
        try {
            return firing.getAsInt();
        } finally {
            SOURCE.remove();
        }
    }
}
