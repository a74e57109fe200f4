package org.regelwerk.web;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.report.Explanation;
import org.regelwerk.report.HtmlReport;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.report.Selection;

/** The routes that the workbench's own page calls. They are no part of the API. */
record Workbench(LiveRulebook live, Examples examples) {
    Map<String, Consumer<Exchange>> routes() {
        Map<String, Consumer<Exchange>> routes = new HashMap<>(Assets.routes());
        routes.put(
                "GET /",
                exchange -> exchange.html(HtmlReport.resource(Assets.OWN + "index.html")
                        .replace(
                                "lang=\"en\"",
                                "lang=\"" + exchange.style().language().tag() + "\"")));
        routes.put("GET /workbench/state", exchange -> exchange.json(Json.object("state", Sha256.of(live.state()))));
        routes.put("GET /workbench/examples", exchange -> exchange.json(examples.list(live.now())));
        routes.put(
                "GET /workbench/file",
                exchange -> exchange.send(
                        "application/octet-stream",
                        examples.file(exchange.parameter("name")).bytes()));
        add(
                routes,
                "GET /workbench/example",
                exchange -> exchange.json(examples.open(exchange.parameter("name"), live.now())));
        add(
                routes,
                "GET /workbench/rulebook",
                exchange -> exchange.json(Json.object(
                        "html",
                        HtmlReport.render(
                                "rulebook.jte", RulebookPage.of(live.now().rulebook(), exchange)))));
        add(
                routes,
                "GET /workbench/moves",
                exchange -> exchange.json(Json.object(
                        "html",
                        HtmlReport.render(
                                "moves.jte",
                                new RulebookPage.Moves(examples.diff(live.atStart(), live.now()), exchange.style())))));
        add(routes, "POST /workbench/open", this::open);
        add(
                routes,
                "POST /workbench/case",
                exchange ->
                        exchange.json(Json.object("yaml", FormData.yaml(Upload.caseOf(exchange.http()), live.now()))));
        add(routes, "POST /workbench/report", this::report);
        add(routes, "POST /workbench/explanation", this::explain);
        return routes;
    }

    /** A refusal is an everyday answer while someone types, so it is sent as one and not as a failed request. */
    private static void add(Map<String, Consumer<Exchange>> routes, String route, Consumer<Exchange> handler) {
        routes.put(route, exchange -> {
            try {
                handler.accept(exchange);
            } catch (Refusal refusal) {
                exchange.json(JsonReport.error(refusal, exchange.style()));
            }
        });
    }

    private void open(Exchange exchange) {
        Case given = Upload.caseOf(exchange.http());
        given.requireSoundFrame();
        exchange.json(Json.object("case", FormData.of(given, live.now()), "files", List.of()));
    }

    private void report(Exchange exchange) {
        Case given = Upload.caseOf(exchange.http());
        Determination<?> determination = live.now().determine(given);
        Style style = determination.style(exchange.language());
        Selection shown =
                Selection.whole(determination).without(requireNonNullElse(exchange.list("without"), List.of()));
        exchange.json(
                Json.object(
                        "html",
                        HtmlReport.fragment(shown, exchange.language()),
                        "sections",
                        shown.choices(),
                        "scenario",
                        Scenario.of(determination, style)),
                style);
    }

    private void explain(Exchange exchange) {
        Case given = Upload.caseOf(exchange.http());
        Determination<?> determination = live.now().determine(given);
        Style style = determination.style(exchange.language());
        List<Figure> figures = HtmlReport.figures(determination.report());
        String position = exchange.parameter("figure");
        if (!position.matches("\\d{1,9}") || Integer.parseInt(position) >= figures.size()) {
            throw Refusal.of(Place.NOWHERE, Text.key("web.reportNoLongerHasThisFigure"));
        }
        exchange.json(
                Api.json(Explanation.of(
                        figures.get(Integer.parseInt(position)),
                        Text.key("web.value").in(style),
                        style)),
                style);
    }
}
