package org.regelwerk.web;

import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Replay;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;
import org.regelwerk.report.Filing;
import org.regelwerk.report.Format;
import org.regelwerk.report.Json;

/** What the daily work keeps: cases are saved, and determinations are sealed and replayed. */
record RecordRoutes(Workspace workspace, Rulebooks rulebooks) {

    private static final int PAGE = 50;

    Map<String, Consumer<Exchange>> routes() {
        return Map.of(
                "POST /workbench/save", this::save,
                "POST /workbench/seal", this::seal,
                "GET /workbench/records", this::list,
                "GET /workbench/replay", this::replay);
    }

    /** The names of the records, the latest first. */
    static Stream<String> names(Workspace workspace) {
        return workspace.records().names().stream().filter(name -> name.endsWith(SealedRecord.ENDING));
    }

    private void save(Exchange exchange) {
        Upload upload = Upload.of(exchange.http());
        upload.given().requireSoundFrame();
        DataFile saved = new SavedCase(workspace.cases(), upload.files(), rulebooks.now())
                .save(upload.given(), exchange.field("name").strip() + ".yaml", exchange.field("version"));
        exchange.json(Json.object("name", "cases/" + saved.name(), "version", saved.sha256()));
    }

    /** Seals only what the page showed: the rulebook must be the one that its report was made under. */
    private void seal(Exchange exchange) {
        Regelwerk now = rulebooks.now();
        Determination<?> determination =
                now.determine(Upload.of(exchange.http()).given());
        if (!determination.fingerprint().equals(exchange.field("fingerprint"))) {
            throw Refusal.of(Place.NOWHERE, Text.key("web.rulebookChangedSinceReport"));
        }
        Path file = SealedRecord.write(workspace.records().folder(), determination, now);
        exchange.json(entry(String.valueOf(file.getFileName())));
    }

    private void list(Exchange exchange) {
        List<String> names = names(workspace).toList();
        int skipped = exchange.parameter("after").isEmpty() ? 0 : names.indexOf(exchange.parameter("after")) + 1;
        exchange.json(Json.object(
                "records",
                names.stream().skip(skipped).limit(PAGE).map(this::entry).toList(),
                "more",
                names.size() > skipped + PAGE));
    }

    private Map<String, Object> entry(String name) {
        try {
            SealedRecord sealed = SealedRecord.read(workspace.records().file(name));
            return Json.object(
                    "name", name, "title", Text.shipped(sealed.about().title()), "about", sealed.about());
        } catch (Refusal refusal) {
            return Json.object("name", name, "damage", refusal.problems().get(0).message());
        }
    }

    private void replay(Exchange exchange) {
        Replay replay = exchange.parameter("under").isEmpty()
                ? Replay.asRecorded(rulebooks.trust())
                : Replay.under(rulebooks.now());
        Replay.Result result = replay.of(file(exchange.parameter("name")));
        exchange.json(
                Json.object("verdict", result.verdict(), "compared", result.compared(), "findings", result.findings()));
    }

    /** The report of a record, made anew under its own rulebook. One that no longer holds has none. */
    void report(Exchange exchange) {
        Format format = exchange.choice("format", Format.PDF);
        Path file = file(exchange.http().pathParam("name"));
        Replay.Result replayed = Replay.asRecorded(rulebooks.trust()).of(file);
        if (replayed.verdict() != Replay.Verdict.HOLDS) {
            throw new Rejection(
                    HttpStatus.CONFLICT,
                    new Refusal(Stream.concat(
                                    Stream.of(Text.key("web.recordDoesNotHold")),
                                    replayed.findings().stream().limit(PAGE))
                            .map(finding -> Problem.error(Place.NOWHERE, finding))
                            .toList()));
        }
        SealedRecord sealed = SealedRecord.read(file);
        Determination<?> determination =
                Regelwerk.open(sealed.rulebook()).trusting(rulebooks.trust()).determine(sealed.toCase());
        exchange.report(determination, format, Filing.today().sealed(sealed.seal()));
    }

    private Path file(String name) {
        if (names(workspace).noneMatch(name::equals)) {
            throw new Rejection(
                    HttpStatus.NOT_FOUND,
                    Refusal.of(Place.file(Typed.quote(name)), Text.key("web.workspaceHasNoSuchFile")));
        }
        return workspace.records().file(name);
    }
}
