package org.regelwerk.rulebook.proof;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Problem;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableCheck;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.input.Vocabulary;

/**
 * Cuts the cases that can ask a table along one axis after the other, until the same rows apply to all that are left.
 * No row there is a gap, and two are an overlap. The rows that were shipped are carried along, to tell what is gone.
 */
public final class Proof {
    /** Past this many findings of one kind, more would not help. */
    private static final int ENOUGH = 50;

    private final Layout layout;
    private final List<TableRow> rows;
    private final List<TableRow> shipped;
    private final LocalDate shippedEnd;
    private final Validity span;
    private final Axes axes;
    private final Map<List<Integer>, Problem> overlaps = new LinkedHashMap<>();
    private final Map<Object, Gap> gaps = new LinkedHashMap<>();

    /**
     * @param rows at least one, each with single values in its cells
     * @param shipped the same table's rows as they were shipped, or none
     * @param fieldOf the field of the case behind a component of the question
     */
    public Proof(
            List<TableRow> rows,
            List<TableRow> shipped,
            Vocabulary vocabulary,
            Function<String, Optional<CaseField>> fieldOf) {
        this.layout = rows.get(0).layout();
        this.rows = rows;
        this.span = span(rows);
        this.shipped = shipped;
        this.shippedEnd = shipped.isEmpty() ? Validity.OPEN : span(shipped).last();
        this.axes = new Axes(layout, span, vocabulary, fieldOf);
        Stream<TableRow> lasting = shipped.stream()
                .map(row -> row.validity().last().equals(shippedEnd) ? row.with(Column.UNTIL, null) : row);
        if (layout.table().is(Table.Trait.PARTS)) {
            walk(axes.toTogether(), Stream.concat(rows.stream(), lasting).toList(), new ArrayList<>(), this::findGap);
            walk(axes.all(), rows, new ArrayList<>(), this::findOverlap);
        } else {
            walk(axes.all(), Stream.concat(rows.stream(), lasting).toList(), new ArrayList<>(), path -> {
                findGap(path);
                findOverlap(path);
            });
        }
    }

    public List<Problem> overlaps() {
        return List.copyOf(overlaps.values());
    }

    /** The numbers of each two rows that overlap, or of the first fifty such pairs. */
    public Set<List<Integer>> overlapping() {
        Set<List<Integer>> pairs = new LinkedHashSet<>(overlaps.keySet());
        walk(axes.all(), rows, new ArrayList<>(), path -> {
            List<TableRow> applying = path.get(path.size() - 1).stretch().rows();
            applying.forEach(one -> applying.stream()
                    .filter(other -> one.number() < other.number())
                    .forEach(other -> pairs.add(List.of(one.number(), other.number()))));
        });
        return pairs;
    }

    /**
     * The rows that would close every gap. Where one of the given rows of another sheet applies they have its answer, and
     * elsewhere they say none.
     */
    public List<TableRow> fillings(List<TableRow> behind) {
        Fillings fillings = new Fillings(layout);
        walk(
                layout.table().is(Table.Trait.PARTS) ? axes.toTogether() : axes.all(),
                Stream.concat(rows.stream(), behind.stream()).toList(),
                new ArrayList<>(),
                path -> {
                    Stretch last = path.get(path.size() - 1).stretch();
                    if (own(last).findAny().isEmpty()) {
                        last.rows().forEach(like -> fillings.add(stretches(path), like));
                        if (last.rows().isEmpty() && isDue(stretches(path))) {
                            fillings.add(stretches(path), null);
                        }
                    }
                });
        return fillings.rows();
    }

    public List<Gap> gaps() {
        return List.copyOf(gaps.values());
    }

    /** What the table's own checks find among the rows that give an answer. */
    public Set<Problem> ofChecks() {
        Set<Problem> found = new LinkedHashSet<>();
        check(layout.table().checks(), axes.toTogether(), found);
        check(layout.table().checksAcross(), axes.toAcross(), found);
        return found;
    }

    private void check(List<TableCheck> checks, List<Axis> along, Set<Problem> found) {
        if (!checks.isEmpty()) {
            walk(along, rows.stream().filter(row -> !row.none()).toList(), new ArrayList<>(), path -> {
                List<TableRow> together = path.get(path.size() - 1).stretch().rows();
                checks.stream()
                        .filter(check -> !together.isEmpty())
                        .forEach(check -> check.check(together, found::add));
            });
        }
    }

    /** A stretch among those into which its axis was cut. */
    private record Step(List<Stretch> all, int index) {
        Stretch stretch() {
            return all.get(index);
        }
    }

    private void walk(List<Axis> along, List<TableRow> left, List<Step> path, Consumer<List<Step>> end) {
        if (path.size() == along.size()) {
            end.accept(path);
            return;
        }
        List<Stretch> stretches = along.get(path.size()).split(left);
        for (int index = 0; index < stretches.size() && overlaps.size() < ENOUGH; index++) {
            path.add(new Step(stretches, index));
            walk(along, stretches.get(index).rows(), path, end);
            path.remove(path.size() - 1);
        }
    }

    private void findOverlap(List<Step> path) {
        List<TableRow> applying = own(path.get(path.size() - 1).stretch()).toList();
        if (applying.size() > 1) {
            overlaps.computeIfAbsent(
                    List.of(applying.get(0).number(), applying.get(1).number()), pair -> {
                        Problem found = Findings.overlap(applying.get(0), applying.get(1), stretches(path));
                        return Problem.error(
                                found.place(), Findings.withCase(found.message(), axes.scope(), stretches(path)));
                    });
        }
    }

    private void findGap(List<Step> path) {
        Stretch last = path.get(path.size() - 1).stretch();
        if (own(last).findAny().isPresent() || gaps.size() >= ENOUGH) {
            return;
        }
        List<Stretch> stretches = stretches(path);
        Validity days = days(stretches);
        boolean required = isRequired(stretches);
        boolean due = isDue(stretches);
        TableRow was = last.rows().stream()
                .filter(row -> due || !days.first().isAfter(shippedEnd))
                .findFirst()
                .map(row -> shipped.stream()
                        .filter(each -> each.number() == row.number())
                        .findFirst()
                        .orElse(row))
                .orElse(null);
        if (!due && was == null) {
            return;
        }
        Step open = path.stream()
                .filter(step -> own(step.stretch()).findAny().isEmpty())
                .findFirst()
                .orElseThrow();
        Optional<TableRow> before = neighbour(open, -1);
        Optional<TableRow> after = neighbour(open, 1);
        boolean inner =
                before.isPresent() && after.isPresent() && !(open.stretch().axis() instanceof ChoiceAxis);
        Problem found = due && inner
                ? Findings.between(open.stretch(), before.get(), after.get())
                : Problem.error(layout.place(), due || was == null ? Findings.missing(days) : Findings.gone(was, days));
        Gap gap = new Gap(
                found.place(),
                Findings.withCase(found.message(), axes.scope(), stretches),
                along(open.stretch().axis(), required && !inner),
                due,
                inner,
                was,
                span.contains(days.first()) || (was != null && !was.validity().overlaps(span)));
        gaps.putIfAbsent(
                due || was == null
                        ? List.of(
                                path.subList(0, path.indexOf(open) + 1).stream()
                                        .map(Step::index)
                                        .toList(),
                                was != null)
                        : List.of(was.number(), gap.inside()),
                gap);
    }

    private boolean isRequired(List<Stretch> path) {
        return path.stream()
                .anyMatch(each ->
                        each.member() != null && layout.table().members().contains(each.member()));
    }

    private boolean isDue(List<Stretch> path) {
        return span.contains(days(path).first())
                && (isRequired(path) || hasJoined(path, days(path).first()));
    }

    private Gap.Along along(Axis axis, boolean required) {
        if (axes.isBand(axis)) {
            return Gap.Along.BAND;
        }
        return required ? Gap.Along.REQUIRED_MEMBER : axis instanceof TimeAxis ? Gap.Along.TIME : Gap.Along.OTHER;
    }

    /** Whether the member, if the cases have one, has had a row of its own by this day. A set without members has not begun. */
    private boolean hasJoined(List<Stretch> path, LocalDate day) {
        Stretch innermost = null;
        for (Stretch stretch : path) {
            innermost = stretch.axis() instanceof ChoiceAxis axis && axis.ofSet() ? stretch : innermost;
        }
        if (innermost == null) {
            return true;
        }
        List<Column> columns = ((ChoiceAxis) innermost.axis()).subject().columns();
        boolean named = innermost.member() != null;
        return own(innermost)
                .anyMatch(row -> (!named || Axis.isLimited(row, columns))
                        && !row.validity().first().isAfter(day));
    }

    /** A row of the nearest stretch on one side that has any. */
    private Optional<TableRow> neighbour(Step step, int direction) {
        for (int index = step.index() + direction;
                index >= 0 && index < step.all().size();
                index += direction) {
            Optional<TableRow> row = own(step.all().get(index)).findFirst();
            if (row.isPresent()) {
                return row;
            }
        }
        return Optional.empty();
    }

    private Stream<TableRow> own(Stretch stretch) {
        return stretch.rows().stream().filter(row -> row.layout() == layout);
    }

    private static List<Stretch> stretches(List<Step> path) {
        return path.stream().map(Step::stretch).toList();
    }

    static Validity days(List<Stretch> path) {
        return path.stream()
                .flatMap(stretch -> Stream.ofNullable(stretch.days()))
                .findFirst()
                .orElseThrow();
    }

    private static Validity span(List<TableRow> rows) {
        List<Validity> periods =
                Validity.union(rows.stream().map(TableRow::validity).toList());
        return new Validity(
                periods.get(0).first(),
                periods.get(periods.size() - 1).last(),
                periods.get(0).monthly());
    }
}
