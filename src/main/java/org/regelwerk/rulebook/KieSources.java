package org.regelwerk.rulebook;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.None;
import org.regelwerk.facts.Refused;
import org.regelwerk.facts.Result;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.facts.Unmet;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/** The DRL from which a topic's KIE session is built: the same that the product compiles, and queries. */
public final class KieSources {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import\\s+(org\\.regelwerk\\.[\\w.]+)");

    private KieSources() {}

    /** The sources of a topic by their paths on the class path. A rulebook with errors is refused. */
    public static Map<String, String> of(Rulebook rulebook, Topic topic) {
        Rulebook.refuseErrors(rulebook.readingProblems());
        TopicSources sources = rulebook.sources(topic);
        Map<String, String> all = besideTables(sources);
        sources.grids().forEach(grid -> all.put(grid.packageName().replace('.', '/') + "/table.drl", grid.drl()));
        return all;
    }

    /** The rule files, the engine's rules, and a query for each type of fact that a table or a rule inserts or answers. */
    public static Map<String, String> besideTables(TopicSources sources) {
        Map<String, String> all = new TreeMap<>();
        Map<String, String> types = new TreeMap<>();
        Consumer<String> query = type -> types.putIfAbsent(simpleName(type), type);
        sources.sheets().forEach(sheet -> query.accept(sheet.table().answer().getCanonicalName()));
        for (RuleFile file : sources.files()) {
            String name =
                    "org.regelwerk.rules." + Vocabularies.topic(file.path()).replace("-", "");
            String path = file.path().split("/", 3)[2].replace('/', '-');
            all.put(name.replace('.', '/') + "/" + path, RuleFile.inPackage(file.text(), name));
            IMPORT.matcher(file.text())
                    .results()
                    .map(found -> found.group(1))
                    .filter(type -> Pattern.compile("insert\\(\\s*(new\\s+)?" + simpleName(type) + "\\b")
                            .matcher(file.text())
                            .find())
                    .forEach(query);
        }
        Stream.concat(
                        sources.sheets().stream().map(sheet -> sheet.table().question()),
                        Stream.of(
                                None.class,
                                TableAnswer.class,
                                Result.class,
                                NotTested.class,
                                Unmet.class,
                                Refused.class))
                .forEach(type -> query.accept(type.getCanonicalName()));
        sources.files().stream()
                .flatMap(file -> IMPORT.matcher(file.text()).results())
                .map(found -> found.group(1))
                .filter(KieSources::canBeFact)
                .forEach(query);
        sources.engineRules().forEach((name, drl) -> all.put(name.replace('.', '/') + "/rules.drl", drl));
        all.put(
                queriesPath(sources.topic()),
                types.values().stream()
                        .map(type -> "\nquery \"" + simpleName(type) + "\"\n    $fact : " + type + "()\nend\n")
                        .collect(Collectors.joining("", "package " + queriesPackage(sources.topic()) + ";\n", "")));
        return all;
    }

    /** A rule may insert what a variable or a method gives it, so each record that it imports gets a query. */
    private static boolean canBeFact(String type) {
        try {
            return !type.startsWith(Text.class.getPackageName())
                    && ClassUtils.getClass(KieSources.class.getClassLoader(), type, false)
                            .isRecord();
        } catch (ClassNotFoundException declaredByTable) {
            return false;
        }
    }

    /** The package of a topic's queries, by which its sessions are known. */
    static String queriesPackage(Topic topic) {
        return "org.regelwerk.queries." + topic.name().replace("-", "");
    }

    static String queriesPath(Topic topic) {
        return queriesPackage(topic).replace('.', '/') + "/queries.drl";
    }

    private static String simpleName(String type) {
        return type.substring(type.lastIndexOf('.') + 1);
    }
}
