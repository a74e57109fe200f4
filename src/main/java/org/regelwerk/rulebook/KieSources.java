package org.regelwerk.rulebook;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regelwerk.core.table.Topic;

/** The DRL from which the KIE sessions on the class path are built: the same that the product compiles, and queries. */
public final class KieSources {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import\\s+(org\\.regelwerk\\.[\\w.]+)");

    private KieSources() {}

    /** The sources of a topic by their paths on the class path. A rulebook with errors is refused. */
    public static Map<String, String> of(Rulebook rulebook, Topic topic) {
        Rulebook.refuseErrors(rulebook.readingProblems());
        Map<String, String> sources = new TreeMap<>();
        Set<String> types = new TreeSet<>();
        for (TableSheet sheet : rulebook.sheets(topic)) {
            sources.put(
                    new Template(sheet.table()).packageName().replace('.', '/') + "/table.drl",
                    new TableDrl(sheet).drl());
            types.add(sheet.table().answer().getCanonicalName());
        }
        for (RuleFile file : rulebook.ruleFiles(topic)) {
            sources.put("org/regelwerk/" + file.path(), file.text());
            IMPORT.matcher(file.text())
                    .results()
                    .map(found -> found.group(1))
                    .filter(type -> Pattern.compile("insert\\(\\s*(new\\s+)?" + simpleName(type) + "\\b")
                            .matcher(file.text())
                            .find())
                    .forEach(types::add);
        }
        sources.put(
                "org/regelwerk/queries/" + topic.name() + "/queries.drl",
                types.stream()
                        .map(type -> "\nquery \"" + simpleName(type) + "\"\n    $fact : " + type + "()\nend\n")
                        .collect(Collectors.joining("", "package org.regelwerk.queries." + topic.name() + ";\n", "")));
        return sources;
    }

    private static String simpleName(String type) {
        return type.substring(type.lastIndexOf('.') + 1);
    }
}
