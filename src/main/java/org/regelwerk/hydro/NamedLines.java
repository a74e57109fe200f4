package org.regelwerk.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.report.Line;

/** Report lines that take their labels from their figures. */
public final class NamedLines {
    private NamedLines() {}

    /** The figures that exist, each under its own name. */
    public static List<Line> of(@Nullable Figure... figures) {
        return Arrays.stream(figures)
                .filter(Objects::nonNull)
                .map(figure -> Line.of(figure.label().orElseThrow(), figure))
                .toList();
    }
}
