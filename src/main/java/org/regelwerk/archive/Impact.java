package org.regelwerk.archive;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.report.Shown;
import org.regelwerk.input.Case;
import org.regelwerk.report.Explanation;

/**
 * What the edits between two rulebooks do to one case or record.
 *
 * @param altersPublished whether it is a record, or lies in a folder named {@code published}, and an answer or an
 *     expected figure of it moves
 * @param notes why it cannot be determined under one of the rulebooks, and what it expects and no longer gets
 * @param moves the figures that move, by the edited rows and rules in their trace
 * @param worded each of those moves by its path, with the figure's label and unit
 */
public record Impact(
        String name,
        String title,
        boolean altersPublished,
        List<Text> notes,
        Map<List<Place>, List<Move>> moves,
        Map<String, Text> worded) {

    /** One whose moves are worded by their paths. */
    public Impact(
            String name, String title, boolean altersPublished, List<Text> notes, Map<List<Place>, List<Move>> moves) {
        this(name, title, altersPublished, notes, moves, Map.of());
    }

    public Text word(Move move) {
        return worded.getOrDefault(move.path(), move.text());
    }

    public boolean isNone() {
        return notes.isEmpty() && moves.isEmpty();
    }

    static boolean isPublished(String file) {
        return file.endsWith(SealedRecord.ENDING) || file.matches("(?i).*[/\\\\]published[/\\\\].*");
    }

    static Impact of(Path file, Regelwerk old, Regelwerk now, List<Edit> edits) {
        boolean record = SealedRecord.isRecord(file);
        boolean published =
                record || isPublished(file.toAbsolutePath().normalize().toString());
        return of(record ? SealedRecord.read(file).toCase() : Case.read(file), published, old, now, edits);
    }

    /** A case that both rulebooks refuse is refused here too: nothing can be said about it. */
    static Impact of(Case given, boolean published, Regelwerk old, Regelwerk now, List<Edit> edits) {
        Problems underOld = new Problems();
        Problems underNew = new Problems();
        Optional<Determination<?>> before = underOld.attempt(() -> old.determine(given));
        Optional<Determination<?>> after = underNew.attempt(() -> now.determine(given));
        String title = given.caption().title();
        if (before.isEmpty()) {
            underNew.refuseIfAny();
            return new Impact(
                    given.name(),
                    title,
                    false,
                    List.of(Text.key("archive.canNowBeDetermined", Text.join("; ", headline(after.orElseThrow())))),
                    Map.of());
        } else if (after.isEmpty()) {
            return new Impact(
                    given.name(),
                    title,
                    published,
                    underNew.all().stream()
                            .map(problem -> Text.key("archive.canNoLongerBeDetermined", problem.text()))
                            .toList(),
                    Map.of());
        }
        Map<String, Object> was = Results.leaves(before.get().results());
        Map<String, Object> is = Results.leaves(after.get().results());
        Set<String> prominent = new HashSet<>(before.get().headline());
        given.expectations().forEach(expectation -> prominent.add(expectation.path()));
        List<Move> moved = Move.between(was, is).stream()
                .sorted(Comparator.comparing(move -> !prominent.contains(move.path())))
                .toList();
        Causes oldCauses = new Causes(before.get(), edits, Edit::before);
        Causes newCauses = new Causes(after.get(), edits, Edit::after);
        Map<List<Place>, List<Move>> moves = new LinkedHashMap<>();
        for (Move move : moved) {
            List<Place> causes = union(oldCauses.of(was.get(move.path())), newCauses.of(is.get(move.path())));
            moves.computeIfAbsent(
                            causes.isEmpty() ? union(oldCauses.inTrace(), newCauses.inTrace()) : causes,
                            key -> new ArrayList<>())
                    .add(move);
        }
        List<Text> broken = given.expectations().stream()
                .filter(expectation -> expectation.miss(before.get().results()).isEmpty())
                .flatMap(expectation -> expectation.miss(after.get().results()).stream())
                .map(miss -> Text.key("archive.noLongerHolds", miss.place().field(), miss.message()))
                .toList();
        boolean answerMoves = moved.stream()
                .anyMatch(move ->
                        prominent.contains(move.path()) || given.expectations().isEmpty());
        Map<String, Text> worded = new HashMap<>();
        moved.forEach(move ->
                worded(was.get(move.path()), is.get(move.path())).ifPresent(text -> worded.put(move.path(), text)));
        return new Impact(given.name(), title, published && answerMoves, broken, moves, worded);
    }

    /** Figures that a report's rounding would make equal are written with more digits. */
    private static Optional<Text> worded(@Nullable Object was, @Nullable Object is) {
        Object named = is instanceof Figure ? is : was;
        Shown before = Shown.of(was instanceof Figure ? was : null);
        Shown after = Shown.of(is instanceof Figure ? is : null);
        return named instanceof Figure figure
                ? figure.label()
                        .map(label -> before.in(Style.ENGLISH).equals(after.in(Style.ENGLISH))
                                ? Text.key(
                                        "archive.change",
                                        figure.unit().heading(label),
                                        requireNonNullElse(was, ""),
                                        figure)
                                : Text.key("archive.change", label, before.text(), after.text()))
                : Optional.empty();
    }

    private static List<Text> headline(Determination<?> result) {
        return result.headline().stream()
                .flatMap(path ->
                        Results.at(result.results(), path)
                                .map(value -> Text.key("archive.impactLine", path, value))
                                .stream())
                .toList();
    }

    private static List<Place> union(Set<Place> some, Set<Place> others) {
        return Stream.concat(some.stream(), others.stream())
                .distinct()
                .sorted(Place.IN_ORDER)
                .toList();
    }

    /** The edited rows and rules behind the figures of one determination, named as the new rulebook has them. */
    private static final class Causes {
        private final Determination<?> determination;
        private final Map<Place, Place> edited = new HashMap<>();
        private final IdentityHashMap<Figure, Set<Place>> known = new IdentityHashMap<>();

        Causes(Determination<?> determination, List<Edit> edits, Function<Edit, @Nullable Place> side) {
            this.determination = determination;
            for (Edit edit : edits) {
                Place place = side.apply(edit);
                if (place != null) {
                    edited.put(place, requireNonNullElse(edit.after(), place));
                }
            }
        }

        Set<Place> inTrace() {
            return among(determination.trace().entries());
        }

        Set<Place> of(@Nullable Object result) {
            if (!(result instanceof Figure figure)) {
                return Set.of();
            }
            Set<Place> causes = known.get(figure);
            if (causes == null) {
                causes = among(Explanation.grounds(figure));
                for (Figure operand : figure.operands()) {
                    causes.addAll(of(operand));
                }
                known.put(figure, causes);
            }
            return causes;
        }

        private Set<Place> among(List<TraceEntry> entries) {
            return entries.stream()
                    .map(entry -> edited.get(entry.place()))
                    .filter(Objects::nonNull)
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }
}
