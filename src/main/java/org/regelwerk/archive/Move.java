package org.regelwerk.archive;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/**
 * A result that differs between two determinations.
 *
 * @param before a {@code BigDecimal}, a boolean or a text; null where the result did not exist
 */
public record Move(
        String path, @Nullable Object before, @Nullable Object after) {
    /** Sums of doubles may differ in their last digits from one platform to the next. */
    private static final double NOISE = 1e-9;

    /** The results that differ. Phrases are not compared: their wording is no part of a determination. */
    public static List<Move> between(Map<String, Object> before, Map<String, Object> after) {
        List<Move> moves = new ArrayList<>();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .forEach(path -> {
                    Object is = after.getOrDefault(path, Results.NULL);
                    Move move = new Move(
                            path,
                            Results.plain(before.getOrDefault(path, Results.NULL), Style.ENGLISH),
                            Results.plain(is, Style.ENGLISH));
                    boolean inexact = is instanceof Double || (is instanceof Figure figure && !figure.isExact());
                    if (!(is instanceof Text)
                            && !Objects.equals(move.before, move.after)
                            && !(inexact && move.isNoise())) {
                        moves.add(move);
                    }
                });
        return moves;
    }

    public Text text() {
        Text none = Text.key("archive.none");
        return Text.key("archive.change", path, requireNonNullElse(before, none), requireNonNullElse(after, none));
    }

    private boolean isNoise() {
        return before instanceof BigDecimal was
                && after instanceof BigDecimal is
                && Math.abs(was.doubleValue() - is.doubleValue()) <= NOISE * Math.max(1, Math.abs(is.doubleValue()));
    }
}
