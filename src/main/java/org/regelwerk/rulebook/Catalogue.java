package org.regelwerk.rulebook;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Topic;

/** Which files the product reads. Any other in a rulebook is refused by name, since its edits would have no effect. */
record Catalogue(List<Topic> topics) {
    Catalogue {
        topics = topics.stream().distinct().toList();
    }

    static boolean isRuleFile(String path, Topic topic) {
        return path.startsWith(RulebookFiles.RULES + topic.name() + "/") && path.endsWith(".drl");
    }

    List<String> workbooks() {
        return tables().map(Table::file).distinct().toList();
    }

    List<Table<?, ?>> tablesOf(String workbook) {
        return tables().filter(table -> table.file().equals(workbook)).toList();
    }

    /** The unknown files that may have been meant for this topic: those in its folders, and those in no topic's. */
    List<Problem> strays(List<String> paths, Topic topic) {
        List<String> workbooks = workbooks();
        return paths.stream()
                .filter(path -> !path.equals(Release.FILE))
                .filter(path ->
                        !workbooks.contains(path) && topics.stream().noneMatch(known -> isRuleFile(path, known)))
                .filter(path ->
                        isInFolders(path, topic) || topics.stream().noneMatch(known -> isInFolders(path, known)))
                .map(this::stray)
                .toList();
    }

    private static boolean isInFolders(String path, Topic topic) {
        return path.startsWith(RulebookFiles.RULES + topic.name() + "/")
                || topic.tables().stream()
                        .anyMatch(table -> path.startsWith(
                                table.file().substring(0, table.file().lastIndexOf('/') + 1)));
    }

    private Problem stray(String path) {
        if (path.startsWith(RulebookFiles.RULES)) {
            return Problem.error(
                    Place.file(path),
                    Text.of(
                            "this file would have no effect. Rules are read from .drl files in the folders {0}: move it there, or out of the rulebook.",
                            "diese Datei bliebe wirkungslos. Regeln werden aus .drl-Dateien in den Ordnern {0} gelesen: Verschieben Sie sie dorthin oder aus dem Regelwerk.",
                            topics.stream()
                                    .map(topic -> RulebookFiles.RULES + topic.name())
                                    .toList()));
        }
        String nearest = workbooks().stream()
                .min(Comparator.comparing(
                        known -> org.apache.commons.text.similarity.LevenshteinDistance.getDefaultInstance()
                                .apply(known, path)))
                .orElse("");
        return Problem.error(
                Place.file(path),
                Text.of(
                        "no calculator reads a file of this name, so its edits would have no effect. Save it as the workbook that it replaces, such as {0}, or move it out of the rulebook.",
                        "kein Rechner liest eine Datei dieses Namens; ihre Änderungen blieben wirkungslos. Speichern Sie sie als die Arbeitsmappe, die sie ersetzt, etwa {0}, oder verschieben Sie sie aus dem Regelwerk.",
                        nearest));
    }

    private Stream<Table<?, ?>> tables() {
        return topics.stream().flatMap(topic -> topic.tables().stream()).distinct();
    }
}
