package org.regelwerk.web;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Diff;
import org.regelwerk.archive.Edit;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.archive.workspace.Adoption;
import org.regelwerk.archive.workspace.Draft;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.Typed;
import org.regelwerk.report.Json;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;

/** The yearly update: a draft is made, edited, held against the rulebook in force, and adopted. */
record DraftRoutes(Workspace workspace, Rulebooks rulebooks, Examples examples) {

    Map<String, Consumer<Exchange>> routes() {
        return Map.of(
                "GET /workbench/draft", this::show,
                "GET /workbench/draft/moves", this::moves,
                "POST /workbench/draft", this::make,
                "POST /workbench/draft/open", this::open,
                "POST /workbench/draft/adopt", this::adopt,
                "POST /workbench/draft/discard", this::discard);
    }

    /** While a draft has errors its edits are not listed, since a faulty row would look removed. */
    private void show(Exchange exchange) {
        Draft draft = workspace.existing(exchange.parameter("name"));
        String state = draft.state();
        Rulebook proposed = rulebooks.of(draft).rulebook();
        List<Problem> findings = proposed.check().stream()
                .filter(finding -> finding.severity() != Problem.Severity.NOTE)
                .toList();
        boolean sound = findings.stream().noneMatch(Problem::isError);
        Rulebook adopted = rulebooks.lastAdopted().rulebook();
        exchange.json(Json.object(
                "folder", draft.folder().toAbsolutePath().normalize().toString(),
                "state", state,
                "fingerprint", proposed.fingerprint(),
                "against", adopted.fingerprint(),
                "workbooks", Overview.workbooks(proposed),
                "findings",
                        findings.stream()
                                .map(finding -> Json.object(
                                        "severity", Text.plain(finding.severity()),
                                        "error", finding.isError(),
                                        "file", finding.place().file(),
                                        "place", finding.place().text(),
                                        "message", finding.message()))
                                .toList(),
                "edits", sound ? Changes.edits(Edit.between(adopted, proposed)) : null,
                "conflicts", draft.conflicts(),
                "obstacles", workspace.unseen(draft, proposed, rulebooks.now().rulebook())));
    }

    /** The workspace's records count as published determinations. */
    private void moves(Exchange exchange) {
        Regelwerk draft = rulebooks.of(workspace.existing(exchange.parameter("name")));
        Problems unread = new Problems();
        Stream<Case> sealed = RecordRoutes.names(workspace)
                .flatMap(name ->
                        unread
                                .attempt(() -> SealedRecord.read(
                                                workspace.records().file(name))
                                        .toCase())
                                .stream());
        Diff diff = Diff.ofCases(
                rulebooks.lastAdopted(),
                draft,
                Stream.concat(examples.cases(), sealed).toList());
        exchange.json(Changes.of(new Diff(
                diff.edits(),
                diff.impacts(),
                diff.cases(),
                Stream.concat(diff.refused().stream(), unread.all().stream()).toList())));
    }

    /** The field {@code from} is empty, {@code upgrade}, or the number of an adoption. */
    private void make(Exchange exchange) {
        String name = exchange.field("name").strip();
        String from = exchange.field("from");
        String by = System.getProperty("user.name");
        if (from.equals("upgrade")) {
            workspace.draftUpgrade(name, by, exchange.style());
        } else {
            workspace.draft(name, from.isEmpty() ? null : adoption(from), by);
        }
        exchange.json(Json.object("name", name));
    }

    private Adoption adoption(String number) {
        return workspace.history().stream()
                .filter(entry -> Integer.toString(entry.number()).equals(number))
                .findFirst()
                .orElseThrow(() -> Refusal.of(Place.NOWHERE, Text.key("web.noSuchAdoption", Typed.quote(number))));
    }

    private void open(Exchange exchange) {
        Draft draft = workspace.existing(exchange.field("name"));
        String file = exchange.field("file");
        if (!file.endsWith(".xlsx")
                || !RulebookFiles.in(draft.folder()).content().containsKey(file)) {
            throw Refusal.of(Place.file(Typed.quote(file)), Text.key("web.draftHasNoSuchWorkbook"));
        }
        Desktop.open(draft.folder().resolve(file).toAbsolutePath().normalize().toString());
        exchange.json(Json.object());
    }

    private void adopt(Exchange exchange) {
        List<Text> against = workspace.adopt(
                exchange.field("name"),
                exchange.field("reason"),
                exchange.field("by"),
                rulebooks.trust(),
                exchange.field("fingerprint"));
        if (!against.isEmpty()) {
            throw new Refusal(against.stream()
                    .map(text -> Problem.error(Place.NOWHERE, text))
                    .toList());
        }
        exchange.json(Json.object());
    }

    private void discard(Exchange exchange) {
        workspace.discard(exchange.field("name"), exchange.field("state"));
        exchange.json(Json.object());
    }
}
