package org.regelwerk.rulebook.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/** The words for a gap and for an overlap. Each ends with a case that falls into it. */
final class Findings {
    private Findings() {}

    /** A gap between the stretch of one row and that of another. */
    static Problem between(Stretch gap, TableRow before, TableRow after) {
        Validity days = gap.days();
        if (days != null) {
            return Problem.error(
                    after.place(Column.FROM),
                    Text.key(
                            "rulebook.rowStarts",
                            after.value(Column.FROM),
                            before.place(Column.UNTIL).cell(),
                            before.value(Column.UNTIL),
                            days.text()));
        }
        Column lower = limit(gap, after, true).orElseThrow();
        Column upper = limit(gap, before, false).orElseThrow();
        return Problem.error(
                after.place(lower.key()),
                Text.key(
                        "rulebook.bandStarts",
                        after.value(lower.key()),
                        before.place(upper.key()).cell(),
                        before.value(upper.key())));
    }

    static Text missing(Validity days) {
        return Text.key("rulebook.noRowApplies", days.text());
    }

    static Text gone(TableRow shipped, Validity days) {
        return Text.key(
                "rulebook.shippedRowIsGone",
                shipped.number(),
                shipped.summary(),
                (days.isOpen() ? shipped.validity() : days).text());
    }

    static Problem overlap(TableRow one, TableRow other, List<Stretch> path) {
        Text shared = Proof.days(path).text();
        for (Stretch stretch : path) {
            Optional<Column> lower = limit(stretch, other, true);
            Optional<Column> upper = limit(stretch, one, false);
            if (lower.isPresent()
                    && upper.isPresent()
                    && !one.find(lower.get().key())
                            .equals(other.find(lower.get().key()))) {
                return Problem.error(
                        other.place(lower.get().key()),
                        Text.key(
                                "rulebook.bandStartsAtButOne",
                                other.value(lower.get().key()),
                                one.number(),
                                one.value(upper.get().key()),
                                one.place(upper.get().key()).cell(),
                                shared));
            }
        }
        if (one.validity().equals(other.validity())) {
            return Problem.error(
                    other.place(Column.FROM),
                    Text.key("rulebook.rowHasSameConditionsAsRow", other.number(), one.number(), shared));
        }
        boolean inOrder = !one.validity().first().isAfter(other.validity().first());
        return Problem.error(
                (inOrder ? other : one).place(Column.FROM),
                Text.key(
                        "rulebook.rowsAndBothApply",
                        one.number(),
                        other.number(),
                        shared,
                        (inOrder ? one : other).place(Column.UNTIL).cell()));
    }

    /** The message, followed by what the stretches say of a case. */
    static Text withCase(Text message, List<String> scope, List<Stretch> path) {
        List<Text> parts = new ArrayList<>(List.of(message));
        List<Text> words =
                path.stream().flatMap(stretch -> stretch.words().stream()).toList();
        if (!words.isEmpty()) {
            parts.add(Text.key("rulebook.thisConcerns", words));
        }
        List<String> settings = Stream.concat(
                        scope.stream(), path.stream().flatMap(stretch -> stretch.settings().stream()))
                .toList();
        if (!settings.isEmpty()) {
            parts.add(Text.key("rulebook.suchCase", String.join(" ", settings)));
        }
        return Text.join(" ", parts);
    }

    /** The column in which a row starts or ends on the axis of a stretch. */
    private static Optional<Column> limit(Stretch stretch, TableRow row, boolean lower) {
        if (!(stretch.axis() instanceof OrderedAxis axis)) {
            return Optional.empty();
        }
        return axis.subject().columns().stream()
                .filter(column -> row.values().containsKey(column.key()))
                .filter(column -> column.role() == Column.Role.KEY
                        ? !lower
                        : !column.role().admits(lower ? -1 : 1))
                .findFirst();
    }
}
