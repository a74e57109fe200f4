package org.regelwerk.web;

import java.util.List;
import java.util.Map;
import org.regelwerk.archive.Diff;
import org.regelwerk.archive.Edit;
import org.regelwerk.archive.Impact;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.report.Json;

/** The edits between two rulebooks, and the determinations that they move, as the pages take them. */
final class Changes {

    private static final int LISTED_MOVES = 40;

    private Changes() {}

    static List<Map<String, Object>> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> Json.object("place", edit.place().text(), "what", edit.what()))
                .toList();
    }

    static Map<String, Object> of(Diff diff) {
        return Json.object(
                "summary", diff.summary(),
                "edits", edits(diff.edits()),
                "impacts", diff.impacts().stream().map(Changes::of).toList(),
                "refused", diff.refused().stream().map(Problem::text).toList());
    }

    private static Map<String, Object> of(Impact impact) {
        return Json.object(
                "title", impact.title().isEmpty() ? impact.name() : Text.shipped(impact.title()),
                "published", impact.altersPublished(),
                "notes", impact.notes(),
                "causes",
                        impact.moves().entrySet().stream()
                                .map(cause -> Json.object(
                                        "through", Diff.through(cause.getKey()),
                                        "count", cause.getValue().size(),
                                        "moves",
                                                cause.getValue().stream()
                                                        .limit(LISTED_MOVES)
                                                        .map(impact::word)
                                                        .toList()))
                                .toList());
    }
}
