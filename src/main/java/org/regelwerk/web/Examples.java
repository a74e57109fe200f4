package org.regelwerk.web;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Installation;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.input.Node;
import org.regelwerk.input.Typed;
import org.regelwerk.report.Json;

/** The cases that the workbench offers: the shipped ones, or those of its folder, the saved ones included. */
record Examples(@Nullable Path rulebook) {
    /** Each case of a kind that this rulebook knows, with its kind, its title and the fields that it gives. */
    List<Map<String, Object>> list(Regelwerk now) {
        return cases().filter(given ->
                        new Problems().attempt(() -> now.calculator(given)).isPresent())
                .map(given -> Json.object(
                        "name",
                        given.name(),
                        "kind",
                        now.calculator(given).kind(),
                        "title",
                        Text.shipped(given.caption().title()),
                        "fields",
                        given.input() instanceof Node.Fields input
                                ? List.copyOf(input.fields().keySet())
                                : List.of()))
                .toList();
    }

    /** A case as the form takes it, with the shipped files that it names. */
    Map<String, Object> open(String name, Regelwerk now) {
        SortedMap<String, DataFile> files = Installation.cases(rulebook);
        Case given = Case.read(file(files, name), CaseFiles.only(Map.of()));
        Set<String> named = new TreeSet<>();
        collect(given, files, named, now);
        Map<String, String> byName = new HashMap<>();
        for (String path : named) {
            String hash = file(files, path).sha256();
            if (!byName.computeIfAbsent(path.substring(path.lastIndexOf('/') + 1), last -> hash)
                    .equals(hash)) {
                throw Refusal.of(Place.file(path), Text.key("web.twoDifferentFilesHaveThisName"));
            }
        }
        Map<String, Object> data = FormData.of(given, now);
        data.putAll(Json.object(
                "title",
                Text.shipped(given.caption().title()),
                "source",
                Text.shipped(given.caption().source())));
        return Json.object(
                "case",
                data,
                "files",
                List.copyOf(named),
                "version",
                file(files, name).sha256());
    }

    Case named(String name) {
        SortedMap<String, DataFile> files = Installation.cases(rulebook);
        return read(file(files, name), files);
    }

    DataFile file(String name) {
        return file(Installation.cases(rulebook), name);
    }

    /** Each case that can be read. */
    Stream<Case> cases() {
        SortedMap<String, DataFile> files = Installation.cases(rulebook);
        return files.values().stream()
                .filter(file -> Case.isFileName(file.name()) && !Replayable.isAttachment(file.name()))
                .flatMap(file -> new Problems().attempt(() -> read(file, files)).stream());
    }

    private static Case read(DataFile file, Map<String, DataFile> files) {
        return Case.read(file, (path, limit) -> file(files, beside(file.name(), path)));
    }

    private static void collect(Case given, Map<String, DataFile> files, Set<String> named, Regelwerk now) {
        for (Object value : Results.leaves(FormData.of(given, now)).values()) {
            String path = beside(given.name(), value.toString());
            DataFile file = files.get(path);
            if (file != null && named.add(path) && Case.isFileName(path)) {
                new Problems()
                        .attempt(() -> Case.read(file, given.files()))
                        .ifPresent(other -> collect(other, files, named, now));
            }
        }
    }

    private static String beside(String name, String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (name + "/../" + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static DataFile file(Map<String, DataFile> files, String name) {
        return Optional.ofNullable(files.get(name))
                .orElseThrow(() -> Refusal.of(Place.file(Typed.quote(name)), Text.key("web.examplesHaveNoSuchFile")));
    }
}
