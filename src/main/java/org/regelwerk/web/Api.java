package org.regelwerk.web;

import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseSchema;
import org.regelwerk.input.Typed;
import org.regelwerk.report.Explanation;
import org.regelwerk.report.Filing;
import org.regelwerk.report.Format;
import org.regelwerk.report.HtmlReport;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.rulebook.Rulebook;

/** The routes under {@code /api}. None of them takes or writes rules. */
record Api(Rulebooks rulebooks) {
    Map<String, Consumer<Exchange>> routes() {
        return Map.of(
                "POST /api/determinations", this::determine,
                "POST /api/explanations", this::explain,
                "GET /api/calculators",
                        exchange -> exchange.json(rulebooks.now().calculators().stream()
                                .map(calculator -> Json.object(
                                        "kind",
                                        calculator.kind(),
                                        "title",
                                        calculator.title(),
                                        "schema",
                                        CaseSchema.ofInput(
                                                rulebooks.now().rulebook().input(calculator))))
                                .toList()),
                "GET /api/calculators/{kind}/schema", this::schema,
                "GET /api/records/{name}", this::sealed,
                "GET /api/tables", this::tables,
                "GET /api/openapi.json", exchange -> exchange.json(OpenApi.document(rulebooks.now())),
                "GET /api/docs", exchange -> exchange.html(HtmlReport.resource(Assets.OWN + "api.html")));
    }

    /** The explanation with each of its rows and rules in the form of the trace. */
    static Map<String, Object> json(Explanation explanation) {
        return Json.object(
                "steps",
                explanation.steps().stream()
                        .map(step -> {
                            Map<String, Object> parts = Results.children(step);
                            parts.put(
                                    "grounds",
                                    step.grounds().stream().map(JsonReport::of).toList());
                            return parts;
                        })
                        .toList());
    }

    private void determine(Exchange exchange) {
        Format format = exchange.choice("format", Format.JSON);
        Case given = Upload.of(exchange.http()).given();
        exchange.report(rulebooks.under(exchange, regelwerk -> regelwerk.determine(given)), format, Filing.today());
    }

    private void sealed(Exchange exchange) {
        Workspace workspace = rulebooks
                .workspace()
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND, Refusal.of(Place.NOWHERE, Text.key("web.recordsNeedWorkspace"))));
        new RecordRoutes(workspace, rulebooks).report(exchange);
    }

    private void explain(Exchange exchange) {
        Case given = Upload.of(exchange.http()).given();
        Determination<?> determination = rulebooks.askedFor(exchange).determine(given);
        String path = exchange.parameter("path").isEmpty() ? determination.mainFigure() : exchange.parameter("path");
        if (!(determination.result(path) instanceof Figure figure)) {
            throw Refusal.of(Place.file("request").withField("path"), Text.key("web.notSingleFigure", path));
        }
        Style style = determination.style(exchange.language());
        exchange.json(json(Explanation.of(figure, path, style)), style);
    }

    private void schema(Exchange exchange) {
        String kind = exchange.http().pathParam("kind");
        Regelwerk now = rulebooks.now();
        exchange.json(now.calculators().stream()
                .filter(calculator -> calculator.kind().equals(kind))
                .map(calculator -> CaseSchema.ofCase(calculator, now.rulebook().input(calculator)))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        Refusal.of(Place.NOWHERE, Text.key("web.noCalculator", Typed.quote(kind))))));
    }

    private void tables(Exchange exchange) {
        Rulebook rulebook = rulebooks.now().rulebook();
        exchange.json(Json.object(
                "fingerprint", rulebook.fingerprint(),
                "problems",
                        rulebook.readingProblems().stream().map(JsonReport::of).toList(),
                "tables",
                        rulebook.tables().stream()
                                .map(sheet -> Json.object(
                                        "name",
                                        sheet.table().name(),
                                        "file",
                                        sheet.layout().place().file(),
                                        "sheet",
                                        sheet.layout().place().sheet(),
                                        "title",
                                        Text.shipped(sheet.title()),
                                        "columns",
                                        sheet.layout().columns().stream()
                                                .map(column ->
                                                        Json.object("key", column.key(), "header", column.header()))
                                                .toList(),
                                        "rows",
                                        sheet.rows().stream().map(Api::row).toList()))
                                .toList()));
    }

    private static Map<String, Object> row(TableRow row) {
        Map<String, Object> cells = Json.object("row", row.number());
        for (Column column : row.layout().columns()) {
            row.find(column.key())
                    .or(() -> Optional.of(row.text(column)).filter(word -> !word.isEmpty()))
                    .ifPresent(value -> cells.put(column.key(), value));
        }
        return cells;
    }
}
