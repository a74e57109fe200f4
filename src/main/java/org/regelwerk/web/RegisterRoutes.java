package org.regelwerk.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.BatchDays;
import org.regelwerk.archive.BatchFormat;
import org.regelwerk.archive.BatchMatching;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.archive.workspace.Shelf;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseSchema;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.report.Json;

/** A register is uploaded, its columns are matched to inputs, and it is determined: in force, or against a draft. */
record RegisterRoutes(Workspace workspace, Rulebooks rulebooks, Examples examples, Jobs jobs) {

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HHmmss.SSS", Locale.ROOT);
    private static final int LONGEST_STEM = 100;

    Map<String, Consumer<Exchange>> routes() {
        return Map.of(
                "GET /workbench/registers",
                        exchange -> exchange.json(Json.object(
                                "registers",
                                workspace.registers().names(),
                                "results",
                                results().names())),
                "GET /workbench/register/columns", this::columns,
                "GET /workbench/register/run",
                        exchange -> exchange.json(
                                jobs.named(exchange.parameter("job")).state()),
                "GET /workbench/register/result", this::download,
                "POST /workbench/register", this::upload,
                "POST /workbench/register/run", this::run,
                "POST /workbench/register/stop", this::stop);
    }

    private Shelf results() {
        return workspace.registers().below("results");
    }

    private void upload(Exchange exchange) {
        DataFile file = Upload.onlyFile(exchange.http());
        TableFile.of(file).open("").close();
        exchange.json(Json.object("name", workspace.registers().add(file)));
    }

    private void columns(Exchange exchange) {
        Regelwerk under = rulebooks.askedFor(exchange);
        Case base = examples.named(exchange.parameter("case"));
        BatchPlan plan = new BatchPlan(base, List.of(), Map.of(), List.of(), 1, exchange.parameter("sheet"));
        exchange.json(Json.object(
                "matching", BatchMatching.of(under, plan, register(exchange)),
                "base", FormData.of(base, under),
                "schema", CaseSchema.ofInput(under.rulebook().input(under.calculator(base))),
                "results", headline(under, base)));
    }

    /** A base case may be incomplete until a row is laid over it, and then it has no results to name. */
    private static List<Measured> headline(Regelwerk under, Case base) {
        return new Problems()
                .attempt(() -> Measured.headline(under.determine(base)))
                .orElse(List.of());
    }

    private void run(Exchange exchange) {
        Regelwerk under = rulebooks.askedFor(exchange);
        Regelwerk old = exchange.parameter("draft").isEmpty() ? null : rulebooks.lastAdopted();
        Case base = examples.named(exchange.parameter("case"));
        Path register = register(exchange);
        String sheet = exchange.parameter("sheet");
        BatchMatching matching =
                BatchMatching.of(under, new BatchPlan(base, List.of(), Map.of(), List.of(), 1, sheet), register);
        BatchPlan plan = new BatchPlan(
                base,
                matching.mapping(Upload.fields(exchange.http(), "input")),
                Map.of(),
                Stream.of(exchange.parameter("result"))
                        .filter(path -> !path.isEmpty())
                        .toList(),
                Effort.FULL.threads(),
                sheet,
                exchange.parameter("days").isEmpty() ? null : exchange.choice("days", BatchDays.Order.DAY_FIRST));
        String stem = exchange.parameter("register").replaceFirst("\\.[^.]*$", "");
        Path out = results()
                .file(stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + " "
                        + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))
                        + (exchange.choice("format", BatchFormat.XLSX) == BatchFormat.CSV ? ".csv" : ".xlsx"));
        Style style = new Style(exchange.language(), under.calculator(base).country());
        exchange.json(Json.object("job", jobs.start(progress -> {
            RegisterRun run = new RegisterRun(plan, register, matching, headline(under, base), out, style);
            return old == null ? run.under(under, progress) : run.between(old, under, progress);
        })));
    }

    private Path register(Exchange exchange) {
        return workspace.registers().file(exchange.parameter("register"));
    }

    private void stop(Exchange exchange) {
        jobs.named(exchange.parameter("job")).stop();
        exchange.json(Json.object());
    }

    private void download(Exchange exchange) {
        Path file = results().file(exchange.parameter("name"));
        try {
            exchange.http().contentType("application/octet-stream").result(Files.newInputStream(file));
        } catch (IOException e) {
            throw new Rejection(HttpStatus.NOT_FOUND, Refusal.unreadable(file.toString(), e));
        }
    }
}
