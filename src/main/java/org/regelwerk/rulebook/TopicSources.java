package org.regelwerk.rulebook;

import java.util.List;
import java.util.Map;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Asking;
import org.regelwerk.rulebook.sheet.RuleGrid;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * All that a topic's session is built from.
 *
 * @param grids one for each sheet
 * @param fields those of the kinds that fire it
 */
public record TopicSources(
        Topic topic,
        Edition edition,
        List<TableSheet> sheets,
        List<RuleGrid> grids,
        List<RuleFile> files,
        List<CaseField> fields) {
    /** The name of the engine's own rule. */
    static final String ASKING = "A fact puts its questions to the tables";

    /** The DRL that the engine adds, by its package. */
    public Map<String, String> engineRules() {
        String name = "org.regelwerk.tables." + topic.name().replace("-", "") + ".asking";
        return !edition.asksItself() ? Map.of() : Map.of(name, """
                package %s;

                rule "%s"
                    salience 2
                when
                    $asking : %s()
                    $question : Object() from $asking.questions()
                    not Record(this == $question)
                then
                    insert($question);
                end
                """.formatted(name, ASKING, Asking.class.getName()));
    }
}
