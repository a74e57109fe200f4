package org.regelwerk.archive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.report.TextPage;

/** The edits between two rulebooks, and what they do to some cases. */
public record Diff(List<Edit> edits, List<Impact> impacts, int cases, List<Problem> refused) {
    /** Compares over case and record files. A rulebook with errors is refused: its faulty rows would look removed. */
    public static Diff of(Regelwerk old, Regelwerk now, List<Path> files) {
        return over(old, now, files, (file, edits) -> Impact.of(file, old, now, edits));
    }

    public static Diff ofCases(Regelwerk old, Regelwerk now, List<Case> cases) {
        return over(
                old, now, cases, (given, edits) -> Impact.of(given, Impact.isPublished(given.name()), old, now, edits));
    }

    private static <T> Diff over(
            Regelwerk old, Regelwerk now, List<T> subjects, BiFunction<T, List<Edit>, Impact> compare) {
        List<Problem> errors = Stream.concat(
                        errors(old, Text.key("archive.oldRulebook")), errors(now, Text.key("archive.newRulebook")))
                .toList();
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
        List<Edit> edits = Edit.between(old.rulebook(), now.rulebook());
        List<Impact> impacts = new ArrayList<>();
        List<Problem> refused = new ArrayList<>();
        boolean same = old.rulebook().fingerprint().equals(now.rulebook().fingerprint());
        for (T subject : same ? List.<T>of() : subjects) {
            try {
                impacts.add(compare.apply(subject, edits));
            } catch (Refusal refusal) {
                refused.addAll(refusal.problems());
            }
        }
        int cases = impacts.size();
        impacts.removeIf(Impact::isNone);
        impacts.sort(Comparator.comparing(each -> !each.altersPublished()));
        return new Diff(List.copyOf(edits), List.copyOf(impacts), cases, List.copyOf(refused));
    }

    private static Stream<Problem> errors(Regelwerk regelwerk, Text which) {
        return regelwerk.rulebook().errors().stream()
                .map(error -> Problem.error(Place.NOWHERE, Text.key("archive.labelled", which, error.text())));
    }

    public boolean isEmpty() {
        return edits.isEmpty() && impacts.isEmpty();
    }

    public List<Impact> published() {
        return impacts.stream().filter(Impact::altersPublished).toList();
    }

    /** The outcome in one sentence. */
    public Text summary() {
        if (isEmpty()) {
            return Text.key("archive.rulebooksHaveSameCellsAndRules");
        }
        return Text.key(
                "archive.casesCompared",
                edits.size(),
                cases,
                impacts.size(),
                published().size());
    }

    /** The lead for figures that move with these rows and rules in their trace. */
    public static Text through(List<Place> causes) {
        return causes.isEmpty()
                ? Text.key("archive.withNoEditedRowInTheir")
                : Text.key(
                        "archive.through",
                        Text.join("; ", causes.stream().map(Place::text).toList()));
    }

    public String text(Style style) {
        TextPage page = new TextPage();
        if (!edits.isEmpty()) {
            page.heading(Text.key("archive.changedCellsAndRules").in(style), '=');
            edits.forEach(edit -> page.line("  " + edit.text().in(style)));
        }
        for (Impact impact : impacts) {
            page.heading(impact.title().isEmpty() ? impact.name() : impact.name() + ": " + impact.title(), '-');
            impact.notes().forEach(note -> page.line("  " + note.in(style)));
            impact.moves().forEach((causes, moves) -> {
                page.line("  " + through(causes).in(style));
                moves.forEach(move -> page.line("    " + move.text().in(style)));
            });
        }
        if (!published().isEmpty()) {
            page.heading(Text.key("archive.altersPublishedDeterminations").in(style), '!');
            published().forEach(impact -> page.line("  " + impact.name() + ": " + impact.title()));
        }
        return page.gap().line(summary().in(style)).toString();
    }
}
