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
                    Text.of(
                            "the row starts in {0}, but the one before it ({1}) ends in {2}, so no row covers {3}. Extend one, or add a row.",
                            "die Zeile beginnt {0}, die vorherige ({1}) endet aber {2}, sodass für {3} keine Zeile gilt. Verlängern Sie eine, oder ergänzen Sie eine Zeile.",
                            after.value(Column.FROM),
                            before.place(Column.UNTIL).cell(),
                            before.value(Column.UNTIL),
                            days.text()));
        }
        Column lower = limit(gap, after, true).orElseThrow();
        Column upper = limit(gap, before, false).orElseThrow();
        return Problem.error(
                after.place(lower.key()),
                Text.of(
                        "the band starts at {0}, but the one before it ({1}) ends at {2}. A value between them would have no row.",
                        "das Band beginnt bei {0}, das vorherige ({1}) endet aber bei {2}. Für einen Wert dazwischen gäbe es keine Zeile.",
                        after.value(lower.key()),
                        before.place(upper.key()).cell(),
                        before.value(upper.key())));
    }

    static Text missing(Validity days) {
        return Text.of(
                "no row applies ({0}). Add one, with \"none\" for its answer if the law gives nothing.",
                "keine Zeile gilt ({0}). Ergänzen Sie eine, mit \"none\" als Antwort, wenn das Recht nichts gewährt.",
                days.text());
    }

    static Text gone(TableRow shipped, Validity days) {
        return Text.of(
                "the shipped row {0} ({1}) is gone, and no row stands in its place ({2}). Restore it, or add a row with \"none\" for its answer.",
                "die ausgelieferte Zeile {0} ({1}) fehlt, und keine Zeile steht an ihrer Stelle ({2}). Stellen Sie sie wieder her, oder ergänzen Sie eine Zeile mit \"none\" als Antwort.",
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
                        Text.of(
                                "the band starts at {0}, but the one in row {1} ends at {2} ({3}), so both rows would apply ({4}). Let one start where the other ends.",
                                "das Band beginnt bei {0}, das in Zeile {1} endet aber bei {2} ({3}), sodass beide Zeilen gälten ({4}). Lassen Sie das eine beginnen, wo das andere endet.",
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
                    Text.of(
                            "row {0} has the same conditions as row {1} for some cases, so both would apply ({2}). Delete one, or change its years or conditions.",
                            "Zeile {0} hat für manche Fälle dieselben Bedingungen wie Zeile {1}, sodass beide gälten ({2}). Löschen Sie eine, oder ändern Sie ihre Jahre oder Bedingungen.",
                            other.number(),
                            one.number(),
                            shared));
        }
        boolean inOrder = !one.validity().first().isAfter(other.validity().first());
        return Problem.error(
                (inOrder ? other : one).place(Column.FROM),
                Text.of(
                        "rows {0} and {1} both apply ({2}). End the earlier one ({3}) before the later one starts.",
                        "die Zeilen {0} und {1} gelten beide ({2}). Beenden Sie die frühere ({3}), bevor die spätere beginnt.",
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
            parts.add(Text.of("This concerns {0}.", "Das betrifft {0}.", words));
        }
        List<String> settings = Stream.concat(
                        scope.stream(), path.stream().flatMap(stretch -> stretch.settings().stream()))
                .toList();
        if (!settings.isEmpty()) {
            parts.add(Text.of("Such a case has {0}", "Ein solcher Fall hat {0}", String.join(" ", settings)));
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
