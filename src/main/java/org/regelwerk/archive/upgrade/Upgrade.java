package org.regelwerk.archive.upgrade;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Edit;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.rulebook.Dressing;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RuleFile;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.Zips;
import org.regelwerk.rulebook.legacy.Correction;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/**
 * A rulebook as it is after an upgrade. Nothing is written until {@link UpgradeFiles} gets it.
 *
 * @param files those that are new or different, by their paths
 * @param removed the paths of those that go
 * @param conflicts where both sides changed something, and the user's holds
 * @param edits what differs from the rulebook before
 * @param corrections those that it lacked
 */
public record Upgrade(
        Map<String, DataFile> files,
        Set<String> removed,
        List<Problem> conflicts,
        List<Edit> edits,
        List<Correction> corrections) {
    /** Merges a user's rulebook with a release. One with errors is refused, since its faulty rows would look deleted. */
    public static Upgrade of(RulebookFiles own, RulebookFiles later) {
        Rulebook user = sound(own, Text.key("archive.correctThisBeforeUpgrade"));
        Rulebook release = sound(later.asRelease(), Text.key("archive.releaseHasErrors"));
        if (!Release.of(later).equals(Release.PRESENT)) {
            throw Refusal.of(Place.file("--rulebook"), Text.key("archive.rulebookIsOfEarlierRelease"));
        }
        Rulebook base = open(own.shipped().orElseThrow().asRelease());
        List<Problem> conflicts = new ArrayList<>();
        Map<String, DataFile> merged = new TreeMap<>(new WorkbookMerge(base, user, release, conflicts).merge());
        mergeRules(base, user, release, conflicts)
                .forEach((path, text) -> merged.put(
                        path,
                        Stream.of(own, later)
                                .flatMap(
                                        side -> Stream.ofNullable(side.content().get(path)))
                                .filter(file -> Encodings.text(file).equals(text))
                                .findFirst()
                                .orElseGet(() -> new DataFile(path, text.getBytes(StandardCharsets.UTF_8)))));
        merged.put(
                Release.FILE,
                requireNonNull((Release.of(own).equals(Release.PRESENT) ? own : later)
                        .content()
                        .get(Release.FILE)));
        Text misfit = Text.key("archive.nothingWasChanged");
        Dressing dressing = new Dressing(sound(RulebookFiles.of(merged).asRelease(), misfit));
        merged.replaceAll((path, file) -> path.endsWith(".xlsx") ? dressing.of(path) : file);
        Rulebook after = sound(RulebookFiles.of(merged).asRelease(), misfit);
        if (merged.entrySet().stream()
                .anyMatch(file -> file.getKey().endsWith(".drl") && !isIn(file, own) && !isIn(file, later))) {
            refuse(user.errors().isEmpty() ? after.errors() : List.of(), misfit);
        }
        Set<String> removed = new TreeSet<>(own.content().keySet());
        removed.removeAll(merged.keySet());
        merged.entrySet().removeIf(file -> isIn(file, own));
        noteOrigin(own, release, base, merged, removed);
        return new Upgrade(
                merged,
                removed,
                List.copyOf(conflicts),
                Edit.between(user, after),
                Correction.since(Release.of(own))
                        .filter(correction -> correction.seat() == Correction.Seat.RULEBOOK)
                        .toList());
    }

    public boolean changesNothing() {
        return files.isEmpty() && removed.isEmpty();
    }

    /** A release that the product does not carry is kept in the rulebook, as the base of its next upgrade. */
    private static void noteOrigin(
            RulebookFiles own, Rulebook release, Rulebook base, Map<String, DataFile> files, Set<String> removed) {
        if (!release.fingerprint().equals(base.fingerprint())) {
            if (!release.fingerprint()
                    .equals(open(Release.PRESENT.shipped().orElseThrow()).fingerprint())) {
                files.put(
                        Release.ORIGIN,
                        new DataFile(Release.ORIGIN, Zips.pack(release.files().content())));
            } else if (own.aside().containsKey(Release.ORIGIN)) {
                removed.add(Release.ORIGIN);
            }
        }
    }

    private static Map<String, String> mergeRules(
            Rulebook base, Rulebook user, Rulebook release, List<Problem> conflicts) {
        Function<Rulebook, Map<String, RuleFile>> own = book -> book.ruleFiles().stream()
                .filter(file -> book.files().content().containsKey(file.path()))
                .collect(Collectors.toMap(RuleFile::path, file -> file, (first, second) -> first, TreeMap::new));
        Map<String, Map<String, Sides<RuleFile>>> byTopic = new TreeMap<>();
        Sides.join(own.apply(base), own.apply(user), own.apply(release))
                .forEach(
                        (path, three) -> byTopic.computeIfAbsent(Vocabularies.topic(path), key -> new LinkedHashMap<>())
                                .put(path, three));
        Map<String, String> texts = new TreeMap<>();
        byTopic.values().forEach(files -> texts.putAll(new RuleMerge(files).merge(conflicts)));
        return texts;
    }

    private static boolean isIn(Map.Entry<String, DataFile> file, RulebookFiles files) {
        DataFile other = files.content().get(file.getKey());
        return other != null && other.sha256().equals(file.getValue().sha256());
    }

    private static Rulebook open(RulebookFiles files) {
        return Regelwerk.open(files).rulebook();
    }

    private static Rulebook sound(RulebookFiles files, Text lead) {
        Rulebook rulebook = open(files);
        refuse(rulebook.readingProblems().stream().filter(Problem::isError).toList(), lead);
        return rulebook;
    }

    private static void refuse(List<Problem> errors, Text lead) {
        if (!errors.isEmpty()) {
            throw new Refusal(Stream.concat(Stream.of(Problem.error(Place.NOWHERE, lead)), errors.stream())
                    .toList());
        }
    }
}
