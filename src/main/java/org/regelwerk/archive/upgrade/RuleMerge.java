package org.regelwerk.archive.upgrade;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.rulebook.RuleFile;

/** Merges the DRL files of one topic, rule by rule. A rule is known by its name, in whichever file it stands. */
final class RuleMerge {
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*import\\s[^\\n]*");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package\\s[^\\n]*");

    private final Map<String, Sides<RuleFile>> files;
    private final Map<String, Block> unplaced = new LinkedHashMap<>();

    /** A rule, a declaration or a query, in its file. */
    private record Block(RuleFile file, RuleFile.Part part) {
        Object code() {
            return part.code();
        }

        String text() {
            return file.text().substring(part.start(), part.end());
        }
    }

    RuleMerge(Map<String, Sides<RuleFile>> files) {
        this.files = files;
    }

    /** The merged texts, by their paths. */
    Map<String, String> merge(List<Problem> conflicts) {
        Sides.join(blocks(Sides::base), blocks(Sides::user), blocks(Sides::release))
                .forEach((name, three) -> {
                    three.merged(Block::code).ifPresent(block -> unplaced.put(name, block));
                    if (three.isConflict(Block::code)) {
                        conflicts.add(three.conflict(
                                Place.file(requireNonNull(three.user() == null ? three.release() : three.user())
                                        .file
                                        .path()),
                                Block::code));
                    }
                });
        Map<String, String> texts = new TreeMap<>();
        files.forEach(
                (path, three) -> three.merged(RuleFile::text).ifPresent(file -> texts.put(path, rewritten(file))));
        for (Block block : unplaced.values()) {
            String text = texts.getOrDefault(
                    block.file.path(),
                    block.file.text().substring(0, block.file.parts().get(0).start()));
            texts.put(block.file.path(), withImports(text.stripTrailing() + "\n\n" + block.text() + "\n", block.file));
        }
        return texts;
    }

    private Map<String, Block> blocks(Function<Sides<RuleFile>, @Nullable RuleFile> side) {
        Map<String, Block> blocks = new LinkedHashMap<>();
        files.values().stream()
                .flatMap(three -> Stream.ofNullable(side.apply(three)))
                .forEach(file -> file.parts().forEach(part -> blocks.put(part.name(), new Block(file, part))));
        return blocks;
    }

    /** The file with each of its rules as it holds now, and all that stands between them as it is. */
    private String rewritten(RuleFile file) {
        StringBuilder text = new StringBuilder();
        Set<RuleFile> sources = new LinkedHashSet<>();
        int done = 0;
        for (RuleFile.Part part : file.parts()) {
            Block holding = unplaced.remove(part.name());
            if (holding == null || !holding.part.code().equals(part.code())) {
                String before = file.text().substring(done, part.start());
                text.append(holding == null ? before.stripTrailing() : before + holding.text());
                Optional.ofNullable(holding).map(Block::file).ifPresent(sources::add);
                done = part.end();
            }
        }
        String whole = text.append(file.text().substring(done)).toString();
        for (RuleFile source : sources) {
            whole = withImports(whole, source);
        }
        return whole;
    }

    /** The text with the imports of another file, after its own last one. */
    private static String withImports(String text, RuleFile other) {
        Function<String, Stream<String>> imports =
                drl -> IMPORT.matcher(drl).results().map(found -> found.group().strip());
        Set<String> own = imports.apply(text).map(line -> line.replace(";", "")).collect(Collectors.toSet());
        String lacking = imports.apply(other.text())
                .filter(line -> !own.contains(line.replace(";", "")))
                .map(line -> "\n" + line)
                .collect(Collectors.joining());
        int at = Stream.of(PACKAGE, IMPORT)
                .flatMap(pattern -> pattern.matcher(text).results())
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        return text.substring(0, at) + lacking + (at == 0 && !lacking.isEmpty() ? "\n" : "") + text.substring(at);
    }
}
