package org.regelwerk.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Installation;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Language;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.plain.Trust;

/** Serves the API and the workbench to this machine alone. */
public final class Server implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final int HIGHEST_PORT = 65_535;
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

    private final Javalin javalin;

    private final Secret secret;
    private final Jobs jobs;

    private Server(Javalin javalin, Secret secret, Jobs jobs) {
        this.javalin = javalin;
        this.secret = secret;
        this.jobs = jobs;
    }

    /**
     * Starts a server, which runs until it is closed.
     *
     * @param rulebook the folder to follow, or null for the installed rulebook
     * @param port 0 for any free one
     */
    public static Server start(@Nullable Path rulebook, int port, Language language) {
        return start(rulebook, port, language, Trust.ALL);
    }

    /** A server that runs DRL only if it is plain or this trust allows it, also after an edit. */
    public static Server start(@Nullable Path rulebook, int port, Language language, Trust trust) {
        Path folder = rulebook == null ? Installation.folder().orElse(null) : rulebook;
        return start(new Rulebooks(folder, null, trust), new Examples(rulebook), port, language);
    }

    /** A server that keeps the work of those who come by its {@link #entrance} in a workspace. */
    public static Server on(Workspace workspace, int port, Language language, Trust trust) {
        return start(
                new Rulebooks(workspace.folder(), workspace, trust), new Examples(workspace.folder()), port, language);
    }

    private static Server start(Rulebooks rulebooks, Examples examples, int port, Language language) {
        Bounds.between(0, HIGHEST_PORT).violation(BigDecimal.valueOf(port)).ifPresent(violation -> {
            throw Refusal.of(Place.file("--port"), violation);
        });
        Secret secret = new Secret();
        Jobs jobs = new Jobs();
        Map<String, Consumer<Exchange>> routes = new LinkedHashMap<>(new Api(rulebooks).routes());
        routes.putAll(new Workbench(rulebooks, examples, secret, jobs).routes());
        try {
            return new Server(
                    Javalin.create(config -> configure(config, routes, language))
                            .start(HOST, port),
                    secret,
                    jobs);
        } catch (JavalinException e) {
            throw Refusal.of(Place.file("--port"), Text.key("web.portCannotBeUsed", port))
                    .causedBy(e);
        }
    }

    public URI address() {
        return URI.create("http://" + HOST + ":" + javalin.port());
    }

    /** The address with the secret of this start, without which nothing is written. */
    public URI entrance() {
        return secret.in(address());
    }

    @Override
    public void close() {
        jobs.close();
        javalin.stop();
    }

    private static void configure(JavalinConfig config, Map<String, Consumer<Exchange>> routes, Language language) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = io.javalin.compression.CompressionStrategy.NONE;
        config.http.maxRequestSize = Limit.REQUEST_BYTES.most();
        config.jetty.multipartConfig.maxTotalRequestSize(Limit.REQUEST_BYTES.most(), SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize((int) Limit.REQUEST_BYTES.most(), SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(context -> {
            context.setMaxFormContentSize((int) Limit.REQUEST_BYTES.most());
            context.setMaxFormKeys((int) Limit.REQUEST_PARTS.most());
        });
        config.routes.before(Server::guard);
        routes.forEach((route, handler) -> {
            String path = route.substring(route.indexOf(' ') + 1);
            if (route.startsWith("POST ")) {
                config.routes.post(path, http -> answer(handler, new Exchange(http, language)));
            } else {
                config.routes.get(path, http -> answer(handler, new Exchange(http, language)));
                config.routes.head(path, http -> answer(handler, new Exchange(http, language)));
            }
        });
        config.routes.exception(
                Refusal.class,
                (refusal, http) -> new Exchange(http, language).problem(HttpStatus.BAD_REQUEST, refusal));
        config.routes.exception(
                Rejection.class,
                (rejection, http) -> new Exchange(http, language).problem(rejection.status(), rejection.refusal()));
        config.routes.exception(
                HttpResponseException.class,
                (unknown, http) -> new Exchange(http, language)
                        .problem(
                                HttpStatus.forStatus(unknown.getStatus()),
                                Refusal.of(Place.NOWHERE, unanswered(routes.keySet(), http))));
        config.routes.exception(
                Exception.class,
                (failure, http) ->
                        new Exchange(http, language).problem(HttpStatus.INTERNAL_SERVER_ERROR, Refusal.from(failure)));
    }

    /** The web server would answer these errors with an empty body. */
    private static void answer(Consumer<Exchange> handler, Exchange exchange) {
        try {
            handler.accept(exchange);
        } catch (VirtualMachineError | LinkageError e) {
            exchange.problem(HttpStatus.INTERNAL_SERVER_ERROR, Refusal.from(e));
        }
    }

    /** Why no route answers. Where the path has other methods, the header Allow names them. */
    private static Text unanswered(Set<String> routes, Context http) {
        String allowed = routes.stream()
                .map(route -> route.split(" ", 2))
                .filter(route -> http.path()
                        .matches(route[1].replaceAll("\\{\\w+}", "[^/]+").replaceAll("<\\w+>", ".+")))
                .map(route -> route[0].equals("GET") ? "GET, HEAD" : route[0])
                .collect(Collectors.joining(", "));
        if (allowed.isEmpty()) {
            return Text.key("web.noSuchRoute");
        }
        http.header("Allow", allowed);
        return Text.key("web.routeTakesOnly", allowed);
    }

    /** Keeps out pages of other sites, which a browser on this machine would otherwise let call the server. */
    private static void guard(Context http) {
        http.header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store")
                .header("Referrer-Policy", "same-origin")
                .header("Content-Security-Policy", POLICY);
        int port = http.req().getLocalPort();
        Predicate<String> isOwn = name -> Stream.of(HOST, "localhost")
                .anyMatch(own -> name.equalsIgnoreCase(own + ":" + port) || (port == 80 && name.equalsIgnoreCase(own)));
        String origin = http.header("Origin");
        if (!isOwn.test(String.valueOf(http.header("Host")))
                || (origin != null
                        && !(origin.startsWith("http://") && isOwn.test(origin.substring("http://".length()))))) {
            throw new Rejection(
                    HttpStatus.FORBIDDEN, Refusal.of(Place.NOWHERE, Text.key("web.requestHostOrOrigin", HOST, port)));
        }
        if (http.req().getContentLengthLong() > Limit.REQUEST_BYTES.most()) {
            throw Rejection.tooLarge();
        }
    }
}
