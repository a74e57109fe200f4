package org.regelwerk.report;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.input.Case;

/** The object that the json and jsonl formats, the HTTP API and records have for a determination. */
public final class JsonReport {
    private JsonReport() {}

    public static Map<String, Object> of(Determination<?> determination) {
        return Json.object(
                "kind", determination.kind(),
                "title", determination.title(),
                "rulebook", Json.object("fingerprint", determination.fingerprint()),
                "results", determination.results(),
                "warnings", determination.warnings(),
                "files", determination.filesRead(),
                "trace",
                        determination.trace().entries().stream()
                                .map(JsonReport::of)
                                .toList());
    }

    /** The object for a case that failed. Its kind and title are there if it could be read. */
    public static Map<String, Object> failed(String file, @Nullable Case given, Refusal refusal, Style style) {
        return Json.object(
                "kind",
                given == null ? null : given.kind(),
                "title",
                given == null ? null : given.caption().title(),
                "file",
                file,
                "error",
                error(refusal, style));
    }

    public static Map<String, Object> error(Refusal refusal, Style style) {
        return Json.object(
                "message",
                refusal.message(style),
                "problems",
                refusal.problems().stream().map(JsonReport::of).toList());
    }

    public static Map<String, Object> of(Problem problem) {
        Place place = problem.place();
        return Json.object(
                "severity", problem.severity(),
                "file", given(place.file()),
                "sheet", given(place.sheet()),
                "cell", given(place.cell()),
                "line", place.line() > 0 ? place.line() : null,
                "field", given(place.field()),
                "message", problem.message());
    }

    public static Map<String, Object> of(TraceEntry entry) {
        return Json.object(
                "rule",
                entry.rule(),
                "file",
                entry.file(),
                "sheet",
                given(entry.sheet()),
                entry.isTableRow() ? "row" : "line",
                entry.row(),
                "source",
                Text.cited(entry.source()),
                "status",
                entry.status(),
                "validity",
                entry.isTableRow() ? entry.validity() : null,
                "says",
                entry.says());
    }

    private static @Nullable String given(String text) {
        return text.isEmpty() ? null : text;
    }
}
