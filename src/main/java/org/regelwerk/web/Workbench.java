package org.regelwerk.web;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Diff;
import org.regelwerk.archive.workspace.Draft;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Status;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Case;
import org.regelwerk.report.Explanation;
import org.regelwerk.report.HtmlReport;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.report.Selection;

/** The routes that the workbench's own page calls. They are no part of the API. */
record Workbench(Rulebooks rulebooks, Examples examples, Secret secret, Jobs jobs) {

    private static final String WORDS = "web.page.";

    /** Those of a workspace exist only where there is one, and each of their POSTs needs the secret. */
    Map<String, Consumer<Exchange>> routes() {
        Map<String, Consumer<Exchange>> routes = new HashMap<>(Assets.routes());
        routes.put(
                "GET /",
                exchange -> exchange.html(HtmlReport.resource(Assets.OWN + "index.html")
                        .replace(
                                "<html lang=\"en\"",
                                "<html lang=\"" + exchange.language().tag() + "\"")));
        routes.put("GET /workbench/words", exchange -> exchange.json(words()));
        routes.put("GET /workbench/state", this::state);
        routes.put(
                "GET /workbench/file",
                exchange -> exchange.send(
                        "application/octet-stream",
                        examples.file(exchange.parameter("name")).bytes()));
        pages().forEach((route, handler) -> routes.put(route, everyday(handler)));
        rulebooks.workspace().stream()
                .flatMap(workspace -> Stream.of(
                        new DraftRoutes(workspace, rulebooks, examples).routes(),
                        new RecordRoutes(workspace, rulebooks).routes(),
                        new RegisterRoutes(workspace, rulebooks, examples, jobs).routes()))
                .forEach(some -> some.forEach((route, handler) -> routes.put(
                        route, route.startsWith("POST ") ? secret.guarding(everyday(handler)) : everyday(handler))));
        return routes;
    }

    private Map<String, Consumer<Exchange>> pages() {
        return Map.of(
                "GET /workbench/overview", exchange -> exchange.json(Overview.of(rulebooks)),
                "GET /workbench/examples", exchange -> exchange.json(examples.list(rulebooks.now())),
                "GET /workbench/example",
                        exchange -> exchange.json(examples.open(exchange.parameter("name"), rulebooks.now())),
                "GET /workbench/rulebook",
                        exchange -> exchange.json(Json.object(
                                "html",
                                HtmlReport.render(
                                        "rulebook.jte",
                                        RulebookPage.of(rulebooks.now().rulebook(), exchange)))),
                "GET /workbench/moves", this::moves,
                "POST /workbench/open", this::open,
                "POST /workbench/case",
                        exchange -> exchange.json(Json.object(
                                "yaml", FormData.yaml(Upload.of(exchange.http()).given(), rulebooks.now()))),
                "POST /workbench/report", this::report,
                "POST /workbench/explanation", this::explain);
    }

    /** A refusal is an everyday answer while someone types, so it is sent as one and not as a failed request. */
    private static Consumer<Exchange> everyday(Consumer<Exchange> handler) {
        return exchange -> {
            try {
                handler.accept(exchange);
            } catch (Refusal refusal) {
                exchange.json(JsonReport.error(refusal, exchange.style()));
            }
        };
    }

    /** The phrases that the scripts use, with their placeholders; the one by which they know an empty field; and the statuses. */
    private static Map<String, Text> words() {
        Properties bundle = new Properties();
        try {
            bundle.load(new StringReader(HtmlReport.resource(Assets.OWN + "messages_en.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Text> words = new TreeMap<>(Map.of("input.fieldIsMissing", Text.key("input.fieldIsMissing")));
        bundle.stringPropertyNames().stream()
                .filter(key -> key.startsWith(WORDS))
                .forEach(key -> words.put(key.substring(WORDS.length()), Text.key(key)));
        Stream.of(Status.values()).forEach(status -> words.put("status." + status.name(), Text.plain(status)));
        return words;
    }

    /** What a page asks every few seconds, to learn of saves in Excel and of other people's work. */
    private void state(Exchange exchange) {
        Optional<Workspace> workspace = rulebooks.workspace();
        exchange.json(Json.object(
                "state", rulebooks.state(),
                "drafts",
                        workspace
                                .flatMap(each -> new Problems()
                                        .attempt(() -> each.drafts().stream()
                                                .collect(Collectors.toMap(
                                                        Draft::name, Draft::state, (one, other) -> one, TreeMap::new))))
                                .orElse(null),
                "workspace",
                        workspace
                                .map(each -> each.folder()
                                        .toAbsolutePath()
                                        .normalize()
                                        .toString())
                                .orElse(null),
                "writable", secret.isKnownTo(exchange),
                "user", workspace.map(each -> System.getProperty("user.name")).orElse(null)));
    }

    private void moves(Exchange exchange) {
        Regelwerk now = rulebooks.now();
        exchange.json(Changes.of(
                Diff.ofCases(rulebooks.atStart(), now, examples.cases().toList())));
    }

    private void open(Exchange exchange) {
        Case given = Upload.of(exchange.http()).given();
        given.requireSoundFrame();
        exchange.json(Json.object("case", FormData.of(given, rulebooks.now()), "files", List.of()));
    }

    private void report(Exchange exchange) {
        Case given = Upload.of(exchange.http()).given();
        Determination<?> determination = rulebooks.askedFor(exchange).determine(given);
        Style style = determination.style(exchange.language());
        Selection shown =
                Selection.whole(determination).without(requireNonNullElse(exchange.list("without"), List.of()));
        exchange.json(
                Json.object(
                        "html",
                        HtmlReport.fragment(shown, exchange.language()),
                        "sections",
                        shown.choices(),
                        "fingerprint",
                        determination.fingerprint(),
                        "adoption",
                        rulebooks
                                .workspace()
                                .filter(workspace ->
                                        !exchange.parameter("asKnown").isEmpty())
                                .map(workspace -> Overview.of(workspace.asKnown(exchange.parameter("asKnown"))))
                                .orElse(null),
                        "cautions",
                        Stream.concat(
                                        determination.notTested().stream().map(NotTested::text),
                                        determination.warnings().stream().map(Warning::message))
                                .toList(),
                        "scenario",
                        Scenario.of(determination, style)),
                style);
    }

    private void explain(Exchange exchange) {
        Case given = Upload.of(exchange.http()).given();
        Determination<?> determination = rulebooks.askedFor(exchange).determine(given);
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
