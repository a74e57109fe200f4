package org.regelwerk.archive.upgrade;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.RowEdits;
import org.regelwerk.core.Code;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.Edition;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.legacy.MovedTariffs;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.vocabulary.ListSheet;
import org.regelwerk.rulebook.vocabulary.ListSheet.Entry;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/** Merges the vocabularies and the tables of three rulebooks, and writes the outcome into the workbooks. */
final class WorkbookMerge {
    private final Rulebook base;
    private final Rulebook user;
    private final Rulebook release;
    private final MovedTariffs moved;
    private final BookEdits books;
    private final List<Problem> conflicts;

    WorkbookMerge(Rulebook base, Rulebook user, Rulebook release, List<Problem> conflicts) {
        this.base = base;
        this.user = user;
        this.release = release;
        this.conflicts = conflicts;
        this.moved = new MovedTariffs(side(base), side(user), release);
        this.books = new BookEdits(sides(book -> {
            Map<String, DataFile> workbooks = new TreeMap<>(book.files().content());
            workbooks.keySet().removeIf(path -> !path.endsWith(".xlsx"));
            return workbooks;
        }));
    }

    /** An upgrade compiles no DRL that is not plain. */
    private static MovedTariffs.Side side(Rulebook book) {
        Regelwerk plain = Regelwerk.open(book.files()).plainOnly();
        return new MovedTariffs.Side(
                book, given -> plain.determine(given, Effort.FULL.only(List.of("feedInValueCtKwh"))));
    }

    /** The merged workbooks, by their paths. */
    Map<String, DataFile> merge() {
        sides(book -> index(book.lists(), ListSheet::place)).forEach(this::mergeList);
        Map<String, List<Code>> choices = new HashMap<>();
        Stream.of(release, user)
                .forEach(book -> book.vocabulary()
                        .choices()
                        .forEach((list, codes) -> choices.merge(
                                list,
                                codes,
                                (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .distinct()
                                        .toList())));
        Vocabulary vocabulary = new Vocabulary(choices, Map.of());
        sides(WorkbookMerge::tables).values().forEach(sheets -> mergeTable(sheets, vocabulary));
        return books.finish();
    }

    private <K, T> Map<K, Sides<T>> sides(Function<Rulebook, Map<K, T>> part) {
        return Sides.join(part.apply(base), part.apply(user), part.apply(release));
    }

    private static <K, T> Map<K, T> index(List<T> things, Function<T, K> key) {
        return things.stream()
                .collect(Collectors.toMap(key, thing -> thing, (first, second) -> first, LinkedHashMap::new));
    }

    /** The tables of a rulebook's own files. Those that an old one is only supplied with are new to it. */
    private static Map<String, TableSheet> tables(Rulebook book) {
        return index(
                book.tables().stream()
                        .filter(sheet -> book.files()
                                .content()
                                .containsKey(sheet.layout().place().file()))
                        .toList(),
                sheet -> Vocabularies.topic(sheet.layout().place().file()) + "/"
                        + sheet.table().name());
    }

    private void mergeList(Place place, Sides<ListSheet> sheets) {
        ListSheet target = sheets.release();
        if (target == null || !books.has(place.file()) || !books.isUsers(place)) {
            return;
        }
        SheetEdit edit = books.edit(place, books.cells(place, SheetCells::lists));
        Function<@Nullable ListSheet, Map<List<String>, Entry>> entries =
                sheet -> sheet == null ? Map.of() : index(sheet.entries(), sheet::key);
        Function<Entry, Object> content = target::texts;
        int last = entries.apply(sheets.user()).values().stream()
                .mapToInt(entry -> entry.row().number())
                .max()
                .orElse(0);
        Map<String, Integer> positions = requireNonNull(sheets.user()).positions();
        Sides.join(entries.apply(sheets.base()), entries.apply(sheets.user()), entries.apply(target))
                .values()
                .forEach(three -> {
                    Entry own = three.user();
                    if (three.isConflict(content)) {
                        conflicts.add(three.conflict(own == null ? place : own.place(), content));
                    }
                    Entry merged = three.merged(content).orElse(null);
                    Map<Integer, Object> cells = new HashMap<>();
                    positions.forEach((column, position) -> {
                        if (merged != null && (own == null || !own.text(column).equals(merged.text(column)))) {
                            cells.put(position, merged.stored(column));
                        }
                    });
                    if (own == null && merged != null) {
                        edit.insertAfter(last, cells);
                    } else if (own != null && merged == null) {
                        edit.delete(own.row().number());
                    } else if (own != null) {
                        cells.forEach((position, value) -> edit.set(own.row().number(), position, value));
                    }
                });
    }

    private void mergeTable(Sides<TableSheet> sheets, Vocabulary vocabulary) {
        Function<TableSheet, Object> content =
                sheet -> sheet.rows().stream().map(TableMerge::content).toList();
        TableSheet own = sheets.user();
        TableSheet target = sheets.release();
        if (target == null
                || (own == null && sheets.base() != null)
                || !books.has(target.layout().place().file())) {
            if (own != null && own.table().is(Table.Trait.RETIRED)) {
                books.remove(own.layout().place());
            } else if (sheets.isConflict(content)) {
                conflicts.add(sheets.conflict(
                        requireNonNull(own == null ? target : own).layout().place(),
                        sheet -> sheet.table().name()));
            } else if (own != null && sheets.isUntouched(content)) {
                books.remove(own.layout().place());
            }
            return;
        }
        Place place = target.layout().place();
        if (own != null && !own.layout().place().equals(place)) {
            books.remove(own.layout().place());
        }
        List<TableRow> carried = own == null ? carried(target) : List.of();
        TableMerge merge = carried.isEmpty()
                ? new TableMerge(sheets, user.catalogue().edition(), vocabulary)
                : new TableMerge(
                        new Sides<>(null, new TableSheet(target.layout(), "", "", carried, carried), target),
                        Edition.PRESENT,
                        vocabulary);
        if (!carried.isEmpty() && !merge.isMerged()) {
            conflicts.add(notCarried(
                    target,
                    Text.join(" | ", carried.stream().map(RowEdits::whole).toList())));
            return;
        }
        for (Problem conflict : merge.conflicts()) {
            if (carried.isEmpty()) {
                conflicts.add(conflict);
            } else if (conflict.place().line() == MovedTariffs.ADDED) {
                conflicts.add(Problem.warning(place, conflict.message()));
            }
        }
        boolean inUsers = books.isUsers(place);
        SheetCells cells = books.cells(place, SheetCells::tables);
        SheetEdit edit = books.edit(place, cells);
        TableSheet standing =
                !inUsers ? target : own != null ? own : new TableSheet(neighbour(place), "", "", List.of(), List.of());
        new TableWriter(standing, cells, edit).write(merge, line -> inUsers ? line.ofUser() : line.ofRelease());
        if (sheets.base() != null && inUsers) {
            edit.reword(sheets.base().about(), target.about());
        }
    }

    /** The user's edits of the tables that this one replaces. Where they cannot be found out, that is a conflict. */
    private List<TableRow> carried(TableSheet target) {
        try {
            return moved.rowsFor(target);
        } catch (Refusal refusal) {
            conflicts.add(notCarried(target, refusal.problems().get(0).text()));
            return List.of();
        }
    }

    private static Problem notCarried(TableSheet target, Text why) {
        return Problem.warning(
                target.layout().place(),
                Text.key(
                        "archive.tableTakesPlace",
                        MovedTariffs.formerNames(target.table().name()).toList(),
                        why));
    }

    /** The layout of another parameter, for one that is new on the user's sheet. */
    private Layout neighbour(Place place) {
        return user.tables().stream()
                .map(TableSheet::layout)
                .filter(layout -> layout.place().equals(place))
                .findFirst()
                .orElseThrow(() -> Refusal.of(place, Text.key("archive.releaseHasTableOfThisName")));
    }
}
