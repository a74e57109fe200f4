package org.regelwerk.rulebook;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Extension;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.sheet.FieldNames;
import org.regelwerk.rulebook.sheet.Shape;

/**
 * Which files the product reads, and for whom. Any other in a rulebook is refused by name, since its edits would have no
 * effect.
 */
public record Catalogue(List<Calculator<?, ?>> calculators, List<Topic> topics, Edition edition) {
    public Catalogue {
        topics = topics.stream().distinct().toList();
    }

    static boolean isRuleFile(String path, Topic topic) {
        return path.startsWith(RulebookFiles.RULES + topic.name() + "/") && path.endsWith(".drl");
    }

    List<String> workbooks() {
        return shapes().stream().map(shape -> shape.place().file()).distinct().toList();
    }

    List<String> workbooks(Topic topic) {
        return topic.tables().stream()
                .filter(edition::has)
                .map(table -> edition.shape(table).place().file())
                .distinct()
                .toList();
    }

    List<Shape> shapesIn(String workbook) {
        return shapes().stream()
                .filter(shape -> shape.place().file().equals(workbook))
                .toList();
    }

    /** The fields that a condition column of a table can test. */
    FieldNames fields(Table<?, ?> table, Vocabulary vocabulary) {
        List<String> kinds = table.readers().kinds();
        return new FieldNames(
                table,
                calculators.stream()
                        .filter(each -> each.topic().tables().contains(table)
                                && (kinds.isEmpty() || kinds.contains(each.kind())))
                        .flatMap(each -> vocabulary.fields(each).stream())
                        .toList());
    }

    /** The fields of every kind that fires a topic. */
    List<CaseField> fields(Topic topic, Vocabulary vocabulary) {
        return calculators.stream()
                .filter(each -> each.topic().name().equals(topic.name()))
                .flatMap(each -> vocabulary.fields(each).stream())
                .toList();
    }

    /** The unknown files that may have been meant for this topic: those in its folders, and those in no topic's. */
    List<Problem> strays(List<String> paths, Topic topic) {
        List<String> workbooks = workbooks();
        return paths.stream()
                .filter(path -> !path.equals(Release.FILE) && !Declarations.isVocabulary(path))
                .filter(path ->
                        !workbooks.contains(path) && topics.stream().noneMatch(known -> isRuleFile(path, known)))
                .filter(path ->
                        isInFolders(path, topic) || topics.stream().noneMatch(known -> isInFolders(path, known)))
                .map(this::stray)
                .toList();
    }

    boolean isInFolders(String path, Topic topic) {
        return path.startsWith(Declarations.folder(topic.name()))
                || path.startsWith(RulebookFiles.RULES + topic.name() + "/")
                || workbooks(topic).stream()
                        .anyMatch(file -> path.startsWith(file.substring(0, file.lastIndexOf('/') + 1)));
    }

    /** The inputs of every kind that fires a topic. */
    List<InputType.Group> inputs(Topic topic, Vocabulary vocabulary) {
        return calculators.stream()
                .filter(each -> each.topic().name().equals(topic.name()))
                .map(each -> Extension.of(each, vocabulary))
                .toList();
    }

    private Problem stray(String path) {
        if (path.startsWith(RulebookFiles.RULES)) {
            return Problem.error(
                    Place.file(path),
                    Text.key(
                            "rulebook.fileWouldHaveNoEffect",
                            topics.stream()
                                    .map(topic -> RulebookFiles.RULES + topic.name())
                                    .toList()));
        } else if (topics.stream()
                .flatMap(topic -> topic.tables().stream())
                .anyMatch(table -> table.place().file().equals(path))) {
            return Problem.error(Place.file(path), Text.key("rulebook.workbookIsOfLaterRelease", Release.FILE));
        }
        String nearest = workbooks().stream()
                .min(Comparator.comparing(
                        known -> LevenshteinDistance.getDefaultInstance().apply(known, path)))
                .orElse("");
        return Problem.error(Place.file(path), Text.key("rulebook.noCalculatorReadsFile", nearest));
    }

    /** Every table, as this edition keeps it. */
    public List<Shape> shapes() {
        return topics.stream()
                .flatMap(topic -> topic.tables().stream())
                .distinct()
                .filter(edition::has)
                .map(edition::shape)
                .toList();
    }
}
