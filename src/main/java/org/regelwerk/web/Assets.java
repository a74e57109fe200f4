package org.regelwerk.web;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.report.HtmlReport;

/** The scripts and style sheets of the pages. Each is served from the jar by its name, and nothing else is. */
final class Assets {
    static final String OWN = "/org/regelwerk/web/";

    private static final String SWAGGER = "/META-INF/resources/webjars/swagger-ui/5.35.1/";

    private Assets() {}

    static Map<String, Consumer<Exchange>> routes() {
        return Stream.concat(
                        Stream.of(
                                HtmlReport.ECHARTS,
                                SWAGGER + "swagger-ui-bundle.js",
                                SWAGGER + "swagger-ui.css",
                                "/org/regelwerk/report/charts.js",
                                "/org/regelwerk/report/report.css"),
                        Stream.of(
                                        "workbench.css",
                                        "workbench.js",
                                        "case.js",
                                        "changes.js",
                                        "comparison.js",
                                        "dom.js",
                                        "draft.js",
                                        "explanation.js",
                                        "files.js",
                                        "form.js",
                                        "labels.js",
                                        "numbers.js",
                                        "outcome.js",
                                        "records.js",
                                        "register.js",
                                        "rulebook.js",
                                        "server.js",
                                        "start.js",
                                        "update.js",
                                        "words.js",
                                        "api.js")
                                .map(name -> OWN + name))
                .collect(Collectors.toMap(
                        resource -> "GET /assets" + resource.substring(resource.lastIndexOf('/')),
                        resource -> exchange -> exchange.send(
                                (resource.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8",
                                HtmlReport.resource(resource))));
    }
}
