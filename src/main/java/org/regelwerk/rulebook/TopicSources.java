package org.regelwerk.rulebook;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Asking;
import org.regelwerk.facts.Given;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.rulebook.kinds.FactTypes;
import org.regelwerk.rulebook.sheet.RuleGrid;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/**
 * All that a topic's session is built from.
 *
 * @param grids one for each sheet
 * @param fields those of the kinds that fire it
 * @param types null unless the topic, or the one that it uses, has no Java
 */
public record TopicSources(
        Topic topic,
        Edition edition,
        List<TableSheet> sheets,
        List<RuleGrid> grids,
        List<RuleFile> files,
        List<CaseField> fields,
        @Nullable FactTypes types) {

    /** The DRL that the engine adds, by its package. */
    public Map<String, String> engineRules() {
        String name = "org.regelwerk.tables." + topic.name().replace("-", "");
        Map<String, String> all = new TreeMap<>(asking(name + ".asking"));
        if (types != null) {
            all.put(types.packageName(), types.declarations());
            all.put(
                    "org.regelwerk.tables." + types.topic().replace("-", "") + ".facts",
                    types.rules(readsInputs(types)));
        }
        all.putAll(new ConditionRules(sheets).drl(name + ".untested"));
        return all;
    }

    /** Whether a rule or a condition of the topic without Java tests a value by its path. */
    private boolean readsInputs(FactTypes declared) {
        List<RuleFile> own = files.stream()
                .filter(file -> Vocabularies.topic(file.path()).equals(declared.topic()))
                .toList();
        return own.stream()
                        .anyMatch(file -> file.text().contains(Input.class.getSimpleName())
                                || file.text().contains(Given.class.getSimpleName()))
                || !new ConditionRules(sheets.stream()
                                .filter(sheet -> sheet.table().question() == Request.class)
                                .toList())
                        .asked(List.of())
                        .isEmpty();
    }

    private Map<String, String> asking(String name) {
        return !edition.asksItself() || (types != null && types.topic().equals(topic.name()))
                ? Map.of()
                : Map.of(name, """
                package %s;

                rule "%sa fact puts its questions"
                    salience 2
                when
                    $asking : %s()
                    $question : Object() from $asking.questions()
                    not Record(this == $question)
                then
                    insert($question);
                end
                """.formatted(name, FactTypes.OWN, Asking.class.getName()));
    }
}
