package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Superseded;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Encodings;
import org.regelwerk.rulebook.plain.PlainCheck;

/** Finds the rules of a topic that have no effect: those that are gone, are not read, or wait for another topic's facts. */
record IdleRules(RulebookFiles files, Topic topic, List<RuleFile> live, List<Topic> topics) {
    private static final Pattern TESTED = Pattern.compile("(?<![\\w$])(\\p{Lu}\\w*) ?\\(");
    private static final Pattern INSERTED =
            Pattern.compile("\\binsert\\w* ?\\( ?(?:new )?(?:\\p{Ll}\\w*\\.)*+(\\p{Lu}\\w*|\\$)?");

    List<Problem> warnings() {
        List<RuleFile> shipped = new Problems()
                .attempt(files::shipped)
                .flatMap(known -> known)
                .map(release -> release.paths().stream()
                        .filter(path -> Catalogue.isRuleFile(path, topic))
                        .map(path -> shipped(release, path))
                        .toList())
                .orElse(List.of());
        return Stream.of(gone(shipped), unread(), misplaced(shipped), superseded(shipped))
                .flatMap(List::stream)
                .toList();
    }

    private RuleFile shipped(RulebookFiles release, String path) {
        return live.stream()
                .filter(file -> file.path().equals(path) && file.text().equals(Encodings.text(release.open(path))))
                .findFirst()
                .orElseGet(() -> RuleFile.read(release, path));
    }

    private static Map<String, RuleFile.Rule> rules(List<RuleFile> files) {
        Map<String, RuleFile.Rule> rules = new LinkedHashMap<>();
        files.forEach(file -> rules.putAll(file.rules()));
        return rules;
    }

    /** A file that must be there and is not has an error of its own. */
    private List<Problem> gone(List<RuleFile> shipped) {
        Map<String, RuleFile.Rule> before = rules(shipped);
        Map<String, RuleFile.Rule> now = rules(live);
        List<RuleFile.Rule> added = new ArrayList<>(now.values());
        added.removeIf(rule -> before.containsKey(rule.entry().rule()));
        List<Problem> found = new ArrayList<>();
        before.forEach((name, rule) -> {
            String path = rule.entry().file();
            RuleFile.Rule kept = now.get(name);
            if ((kept != null && (kept.equals(rule) || !kept.code().matches(".*\\bthen[ ;]*end")))
                    || (topic.ruleFiles().contains(path) && !files.content().containsKey(path))) {
                return;
            }
            added.stream()
                    .filter(other -> replaces(other, rule))
                    .findFirst()
                    .ifPresentOrElse(
                            added::remove,
                            () -> found.add(Problem.warning(
                                    Place.file(path), Text.key("rulebook.shippedRuleIsGoneOrInserts", name))));
        });
        return found;
    }

    /** A new rule takes the place of one if it inserts the same, and tests the same facts or stands in the same file. */
    private static boolean replaces(RuleFile.Rule added, RuleFile.Rule gone) {
        Set<String> tested = types(TESTED, gone);
        tested.removeAll(types(INSERTED, gone));
        return types(INSERTED, added).containsAll(types(INSERTED, gone))
                && (added.entry().file().equals(gone.entry().file())
                        || types(TESTED, added).containsAll(tested));
    }

    private static Set<String> types(Pattern where, RuleFile.Rule rule) {
        return where.matcher(RuleFile.blank(rule.code(), true))
                .results()
                .map(found -> String.valueOf(found.group(1)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A backup may hold earlier versions of the rules that are read. A text file is more likely a slip in saving. */
    private List<Problem> unread() {
        Map<String, RuleFile.Rule> now = rules(live);
        List<Problem> found = new ArrayList<>();
        files.aside().forEach((path, file) -> {
            if (path.equals(Release.ORIGIN)
                    || (!isIn(path, topic) && topics.stream().anyMatch(other -> isIn(path, other)))) {
                return;
            }
            boolean backup = !path.toLowerCase(Locale.ROOT).endsWith(".txt");
            RuleFile.of(path, Encodings.text(file), List.of()).rules().values().stream()
                    .filter(rule -> {
                        RuleFile.Rule read = now.get(rule.entry().rule());
                        return read == null || !(backup || read.code().equals(rule.code()));
                    })
                    .findFirst()
                    .ifPresent(
                            rule -> found.add(Problem.warning(Place.file(path), Text.key("rulebook.fileHoldsRules"))));
        });
        return found;
    }

    private static boolean isIn(String path, Topic topic) {
        return path.startsWith(RulebookFiles.RULES + topic.name() + "/")
                || path.startsWith(RulebookFiles.TABLES + topic.name() + "/");
    }

    /** A type of another calculator never gets here, unless this topic's tables, shipped rules or own rules bring it. */
    private List<Problem> misplaced(List<RuleFile> shipped) {
        List<Problem> found = new ArrayList<>();
        for (RuleFile file : live) {
            for (PlainCheck.Tested tested : shipped.contains(file)
                    ? List.<PlainCheck.Tested>of()
                    : file.plainness().tested()) {
                Class<?> type = tested.type();
                topics.stream()
                        .filter(home -> !home.name().equals(topic.name())
                                && (type.getPackageName() + ".").startsWith("org.regelwerk." + home.name() + "."))
                        .filter(home -> brought(shipped).noneMatch(type::isAssignableFrom))
                        .forEach(home -> found.add(Problem.warning(
                                Place.line(file.path(), tested.line()),
                                Text.key(
                                        "rulebook.rulesOfNeverGetFact",
                                        RulebookFiles.RULES + topic.name(),
                                        type.getSimpleName(),
                                        RulebookFiles.RULES + home.name()))));
            }
        }
        return found;
    }

    private List<Problem> superseded(List<RuleFile> shipped) {
        List<String> codes =
                rules(shipped).values().stream().map(RuleFile.Rule::code).toList();
        List<Problem> found = new ArrayList<>();
        for (RuleFile file :
                Release.of(files).equals(Release.FIRST) || shipped.isEmpty() ? List.<RuleFile>of() : live) {
            if (codes.containsAll(
                    file.rules().values().stream().map(RuleFile.Rule::code).toList())) {
                continue;
            }
            Stream.concat(
                            file.plainness().tested().stream().<Class<?>>map(PlainCheck.Tested::type),
                            file.plainness().inserted().stream())
                    .filter(type -> type.getNestHost().isAnnotationPresent(Superseded.class))
                    .findFirst()
                    .ifPresent(type -> found.add(Problem.warning(
                            Place.file(file.path()),
                            Text.key(
                                    "rulebook.onlyKieSession",
                                    type.getSimpleName(),
                                    type.getNestHost()
                                            .getAnnotation(Superseded.class)
                                            .value()))));
        }
        return found;
    }

    private Stream<Class<?>> brought(List<RuleFile> shipped) {
        return Stream.of(
                        topic.tables().stream().<Class<?>>flatMap(table -> Stream.of(table.question(), table.answer())),
                        shipped.stream()
                                .flatMap(file -> file.plainness().tested().stream())
                                .<Class<?>>map(PlainCheck.Tested::type),
                        live.stream().flatMap(file -> file.plainness().inserted().stream()))
                .flatMap(types -> types);
    }
}
