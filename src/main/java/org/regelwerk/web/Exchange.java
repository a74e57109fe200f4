package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.report.Filing;
import org.regelwerk.report.Format;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;

/** A request and its answer, in the language that it asks for or else the server's. */
record Exchange(Context http, Language usual) {
    Language language() {
        return choice("lang", usual);
    }

    Style style() {
        return Style.of(language());
    }

    String parameter(String name) {
        return requireNonNullElse(http.queryParam(name), "");
    }

    /** A field of the form in the request's body. */
    String field(String name) {
        return Upload.fields(http, name).stream().findFirst().orElse("");
    }

    /** The entries of a parameter that lists them with commas; null if the request lacks it. */
    @Nullable
    List<String> list(String name) {
        List<String> given = http.queryParams(name);
        return given.isEmpty() ? null : List.of(String.join(",", given).split(",", -1));
    }

    <E extends Enum<E>> E choice(String name, E otherwise) {
        Class<E> type = otherwise.getDeclaringClass();
        try {
            return parameter(name).isEmpty() ? otherwise : type.cast(Typed.choice(type, parameter(name)));
        } catch (Unreadable e) {
            throw Refusal.of(Place.file("request").withField(name), e.reason());
        }
    }

    void json(Object value) {
        json(value, style());
    }

    void json(Object value, Style style) {
        send(Format.JSON.mediaType(), Json.line(value, style));
    }

    /** Answers with the sections that the request chose. JSON comes on one line, and a page or a PDF as a download. */
    void report(Determination<?> determination, Format format, Filing filing) {
        byte[] body = (format == Format.JSON ? Format.JSONL : format)
                .write(determination, language(), list("sections"), filing);
        if (format == Format.HTML || format == Format.PDF) {
            http.header(
                    "Content-Disposition",
                    "attachment; filename=\"" + determination.kind() + "."
                            + format.name().toLowerCase(Locale.ROOT) + "\"");
        }
        send(format.mediaType(), body);
    }

    void html(String html) {
        send(Format.HTML.mediaType(), html);
    }

    void send(String mediaType, String text) {
        send(mediaType, text.getBytes(UTF_8));
    }

    void send(String mediaType, byte[] body) {
        http.res().setContentLength(body.length);
        http.contentType(mediaType).result(body);
    }

    /** Answers with a problem as RFC 9457 has it. */
    void problem(HttpStatus status, Refusal refusal) {
        Style style = Style.of(new Problems().attempt(this::language).orElse(usual));
        http.status(status);
        send(
                "application/problem+json",
                Json.line(
                        Json.object(
                                "type", "about:blank",
                                "title", status.getMessage(),
                                "status", status.getCode(),
                                "detail", refusal.message(style),
                                "problems",
                                        refusal.problems().stream()
                                                .map(JsonReport::of)
                                                .toList()),
                        style));
    }
}
