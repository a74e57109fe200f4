package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.RuleFile;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/**
 * One difference between two rulebooks: a cell, a row or a rule.
 *
 * @param before the row or the rule in the old rulebook, or null if it was added
 * @param after the same in the new one, or null if it was removed
 * @param place where to look: the cell, if it is one
 */
public record Edit(@Nullable Place before, @Nullable Place after, Place place, Text what) {
    /** The edits from one rulebook to another. A row that only moved up or down is none. */
    public static List<Edit> between(Rulebook old, Rulebook now) {
        List<Edit> edits = new ArrayList<>();
        Map<String, List<TableRow>> oldRows = rows(old);
        Map<String, List<TableRow>> newRows = rows(now);
        Stream.concat(newRows.keySet().stream(), oldRows.keySet().stream())
                .distinct()
                .forEach(table -> edits.addAll(RowEdits.between(
                        oldRows.getOrDefault(table, List.of()), newRows.getOrDefault(table, List.of()))));
        Map<List<String>, Place> oldEntries = entries(old);
        Map<List<String>, Place> newEntries = entries(now);
        oldEntries.forEach((cells, place) -> {
            if (newEntries.remove(cells) == null) {
                edits.add(new Edit(place, null, place, Text.key("archive.removed", Text.join("; ", cells))));
            }
        });
        newEntries.forEach((cells, place) ->
                edits.add(new Edit(null, place, place, Text.key("archive.added", Text.join("; ", cells)))));
        Map<String, RuleFile> oldFiles = files(old);
        Map<String, RuleFile> newFiles = files(now);
        Stream.concat(oldFiles.keySet().stream(), newFiles.keySet().stream())
                .distinct()
                .forEach(path -> {
                    RuleFile none = RuleFile.empty(path, List.of());
                    edits.addAll(ofRules(oldFiles.getOrDefault(path, none), newFiles.getOrDefault(path, none)));
                });
        return edits;
    }

    public Text text() {
        return Text.key("archive.labelled", place.text(), what);
    }

    private static List<Edit> ofRules(RuleFile old, RuleFile now) {
        List<Edit> edits = new ArrayList<>();
        old.rules().forEach((name, was) -> {
            RuleFile.Rule is = now.rules().get(name);
            Place before = was.entry().place();
            if (is == null) {
                edits.add(new Edit(before, null, before, Text.key("archive.ruleWasRemoved", name)));
            } else if (!is.code().equals(was.code())) {
                edits.add(new Edit(
                        before, is.entry().place(), is.entry().place(), Text.key("archive.ruleWasChanged", name)));
            }
        });
        now.rules().forEach((name, is) -> {
            if (!old.rules().containsKey(name)) {
                edits.add(
                        new Edit(null, is.entry().place(), is.entry().place(), Text.key("archive.ruleWasAdded", name)));
            }
        });
        if (edits.isEmpty() && !old.text().equals(now.text())) {
            edits.add(new Edit(null, null, Place.file(now.path()), Text.key("archive.fileWasChangedOutsideItsRules")));
        }
        return edits;
    }

    private static Map<String, List<TableRow>> rows(Rulebook rulebook) {
        Map<String, List<TableRow>> rows = new LinkedHashMap<>();
        rulebook.tables()
                .forEach(sheet -> rows.put(
                        Vocabularies.topic(sheet.layout().place().file()) + "/"
                                + sheet.table().name(),
                        sheet.rows()));
        return rows;
    }

    /** The rows of the vocabularies, by their filled cells. */
    private static Map<List<String>, Place> entries(Rulebook rulebook) {
        Map<List<String>, Place> entries = new LinkedHashMap<>();
        rulebook.lists()
                .forEach(sheet -> sheet.entries()
                        .forEach(entry -> entries.put(
                                sheet.columns().stream()
                                        .filter(column -> !entry.text(column).isEmpty())
                                        .map(column -> column + ": " + entry.text(column))
                                        .toList(),
                                entry.place())));
        return entries;
    }

    private static Map<String, RuleFile> files(Rulebook rulebook) {
        Map<String, RuleFile> files = new TreeMap<>();
        rulebook.ruleFiles().forEach(file -> files.put(file.path(), file));
        return files;
    }
}
