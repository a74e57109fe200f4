package org.regelwerk.archive.upgrade;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.archive.RowEdits;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.Edition;
import org.regelwerk.rulebook.proof.Gap;
import org.regelwerk.rulebook.proof.Proof;
import org.regelwerk.rulebook.sheet.FieldNames;
import org.regelwerk.rulebook.sheet.Singles;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Merges one table row by row, so that it has no gap and no overlap afterwards. */
final class TableMerge {
    private final Layout layout;
    private final Vocabulary vocabulary;
    private final boolean wasSilent;
    private final boolean merged;
    private final List<Problem> conflicts = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /**
     * A row after the merge, and what it is in the user's rulebook and in the release.
     *
     * @param taken whether its content is a change that the release brings
     */
    record Line(
            TableRow row,
            @Nullable TableRow ofUser,
            @Nullable TableRow ofRelease,
            boolean taken) {}

    /** @param old how the user's rulebook is read */
    TableMerge(Sides<TableSheet> sheets, Edition old, Vocabulary vocabulary) {
        TableSheet release = requireNonNull(sheets.release());
        this.vocabulary = vocabulary;
        this.layout = layout(sheets);
        this.wasSilent = old.shape(release.table()).silent();
        List<TableRow> user = rows(sheets.user(), old);
        List<TableRow> base = rows(sheets.base(), old);
        pair(base, user, release.rows());
        if (base.stream()
                .map(TableMerge::content)
                .toList()
                .equals(user.stream().map(TableMerge::content).toList())) {
            orderAsReleased();
        }
        // A proof lists only so many overlaps at a time.
        List<TableRow> yielded = new ArrayList<>();
        for (List<TableRow> more = giveWay(); !more.isEmpty(); more = giveWay()) {
            yielded.addAll(more);
        }
        fill(yielded);

        this.merged = isSound();
        if (!merged) {
            conflicts.clear();
            lines.clear();
            user.forEach(row -> lines.add(new Line(row, row, null, false)));
            fill(List.of());
            conflicts.add(Problem.warning(
                    layout.place(),
                    Text.key(
                            "archive.yourRowsOfAndThose",
                            layout.table().name(),
                            Text.join(
                                    " | ",
                                    release.rows().stream().map(RowEdits::whole).toList()))));
        }
    }

    /** Whether the rows of both sides fit together. Else the user's table holds whole. */
    boolean isMerged() {
        return merged;
    }

    Layout layout() {
        return layout;
    }

    List<Line> lines() {
        return lines;
    }

    List<Problem> conflicts() {
        return conflicts;
    }

    /** What a row says, wherever it stands and whichever columns its sheet has besides. */
    static Object content(TableRow row) {
        Map<String, String> cells = new HashMap<>();
        row.values().forEach((key, value) -> cells.put(key, TableRow.spelling(value)));
        return List.of(cells, row.none());
    }

    private static List<TableRow> rows(@Nullable TableSheet sheet, Edition edition) {
        return sheet == null ? List.of() : edition.inPresentShape(sheet);
    }

    /** The columns of both sides. */
    private static Layout layout(Sides<TableSheet> sheets) {
        Layout release = requireNonNull(sheets.release()).layout();
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.concat(
                        release.columns().stream(),
                        Stream.ofNullable(sheets.user()).flatMap(sheet -> sheet.layout().columns().stream()))
                .forEach(column -> columns.putIfAbsent(column.key(), column));
        return new Layout(release.table(), release.place(), List.copyOf(columns.values()), Map.of());
    }

    /** The user's rows keep their order, and a new one of the release follows the row that it follows there. */
    private void pair(List<TableRow> base, List<TableRow> user, List<TableRow> release) {
        Map<TableRow, TableRow> toUser = RowEdits.pairs(base, user);
        Map<TableRow, TableRow> toRelease = RowEdits.pairs(base, release);
        Map<TableRow, Sides<TableRow>> sides = new HashMap<>();
        for (TableRow row : base) {
            Sides<TableRow> three = new Sides<>(row, toUser.get(row), toRelease.get(row));
            Stream.of(three.user(), three.release()).filter(Objects::nonNull).forEach(side -> sides.put(side, three));
            if (three.isConflict(TableMerge::content)) {
                conflicts.add(three.conflict(
                        three.user() == null ? layout.place() : three.user().place(), RowEdits::whole));
            }
        }
        for (TableRow row : user) {
            Sides<TableRow> three = sides.getOrDefault(row, new Sides<>(null, row, null));
            three.merged(TableMerge::content)
                    .ifPresent(merged -> lines.add(new Line(
                            merged, row, three.release(), !content(merged).equals(content(row)))));
        }
        int next = 0;
        for (TableRow row : release) {
            int known = IntStream.range(0, lines.size())
                    .filter(line -> row.equals(lines.get(line).ofRelease)
                            || content(row).equals(content(lines.get(line).row)))
                    .findFirst()
                    .orElse(-1);
            if (known < 0 && !sides.containsKey(row)) {
                lines.add(next++, new Line(row, null, row, true));
            } else if (known >= 0) {
                next = known + 1;
            }
        }
    }

    /** A table that the user left alone gets the release's order. A row that would have to move up is written anew. */
    private void orderAsReleased() {
        lines.sort(Comparator.comparing(line -> line.ofRelease == null ? Integer.MAX_VALUE : line.ofRelease.number()));
        int last = 0;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.ofUser != null && line.ofUser.number() < last) {
                lines.set(index, new Line(line.row, null, line.ofRelease, line.taken));
            } else if (line.ofUser != null) {
                last = line.ofUser.number();
            }
        }
    }

    /** Takes out each row of the release that overlaps one of the user's, and gives those. */
    private List<TableRow> giveWay() {
        List<Line> yielding = new ArrayList<>();
        for (List<Integer> pair : proof().map(Proof::overlapping).orElse(Set.of())) {
            Line one = lines.get(pair.get(0));
            Line other = lines.get(pair.get(1));
            if (one.taken != other.taken) {
                Line ours = one.taken ? one : other;
                TableRow theirs = (one.taken ? other : one).row;
                yielding.add(ours);
                if (!(wasSilent && ours.row.none())) {
                    conflicts.add(new Sides<>(null, theirs, ours.row).conflict(theirs.place(), RowEdits::whole));
                }
            }
        }
        lines.removeAll(yielding);
        return yielding.stream().distinct().map(Line::row).toList();
    }

    /** Gives every case that has no row what a row said that had to give way, or else none. */
    private void fill(List<TableRow> yielded) {
        List<TableRow> behind = yielded.stream()
                .flatMap(row -> new Singles(vocabulary).of(row).stream())
                .toList();
        for (TableRow row : proof().map(proof -> proof.fillings(behind)).orElse(List.of())) {
            boolean made = row.find(Column.SOURCE).isEmpty();
            TableRow whole = !made
                    ? row
                    : row.with(Column.SOURCE, "No row applied to these cases before the upgrade")
                            .with(Column.STATUS, Status.ASSUMED);
            lines.add(new Line(whole, null, null, false));
            if (made && !wasSilent) {
                conflicts.add(Problem.warning(
                        layout.place(), Text.key("archive.noRowWasLeftForSome", RowEdits.whole(whole))));
            }
        }
    }

    private boolean isSound() {
        return proof().filter(proof -> proof.overlaps().isEmpty()
                        && proof.gaps().stream().noneMatch(Gap::due)
                        && proof.ofChecks().stream().noneMatch(Problem::isError))
                .isPresent();
    }

    /** The proof of the lines, whose rows have their positions for numbers. */
    private Optional<Proof> proof() {
        List<TableRow> singles = IntStream.range(0, lines.size())
                .mapToObj(line -> new TableRow(
                        layout,
                        line,
                        lines.get(line).row.values(),
                        lines.get(line).row.none()))
                .flatMap(row -> new Singles(vocabulary).of(row).stream())
                .toList();
        FieldNames fields = new FieldNames(
                layout.table(),
                layout.columns().stream()
                        .flatMap(column -> Stream.ofNullable(column.field()))
                        .toList());
        return singles.isEmpty()
                ? Optional.empty()
                : Optional.of(new Proof(singles, List.of(), vocabulary, fields::behind));
    }
}
