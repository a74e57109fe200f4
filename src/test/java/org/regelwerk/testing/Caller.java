package org.regelwerk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.DataFile;

/** Calls a server as the workbench's page does, with the secret that its address has, if any. */
public record Caller(URI entrance) {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer. */
    public record Answer(int status, String type, DataFile content) {
        public byte[] body() {
            return content.bytes();
        }

        public String text() {
            return new String(body(), UTF_8);
        }

        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(body());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A route with its parameters, given as names and values in turn. */
    public static String route(String path, String... parameters) {
        return path
                + IntStream.range(0, parameters.length / 2)
                        .mapToObj(i -> parameters[2 * i] + "=" + URLEncoder.encode(parameters[2 * i + 1], UTF_8))
                        .collect(Collectors.joining("&", "?", ""));
    }

    /** The text of a PDF, with one space between its words. */
    public static String words(byte[] pdf) throws IOException {
        try (PdfReader reader = new PdfReader(pdf)) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
            return text.toString().replaceAll("[\\s\\h]+", " ");
        }
    }

    public Answer get(String path, String... parameters) {
        return send(HttpRequest.newBuilder(entrance.resolve(route(path, parameters))))
                .join();
    }

    /** Sends a form, whose parts are given as names and values in turn. A {@link DataFile} is uploaded. */
    public Answer post(String route, Object... parts) {
        return begin(route, parts).join();
    }

    public CompletableFuture<Answer> begin(String route, Object... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < parts.length; i += 2) {
            String name = parts[i + 1] instanceof DataFile file ? "; filename=\"" + file.name() + "\"" : "";
            body.writeBytes(("--part\r\nContent-Disposition: form-data; name=\"" + parts[i] + "\"" + name + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(
                    parts[i + 1] instanceof DataFile file
                            ? file.bytes()
                            : parts[i + 1].toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--part--\r\n".getBytes(UTF_8));
        return send(HttpRequest.newBuilder(entrance.resolve(route))
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    private CompletableFuture<Answer> send(HttpRequest.Builder request) {
        if (entrance.getQuery() != null) {
            request.header("X-Regelwerk-Secret", entrance.getQuery().replace("secret=", ""));
        }
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(response -> new Answer(
                        response.statusCode(),
                        response.headers().firstValue("Content-Type").orElse(""),
                        new DataFile("answer", response.body())));
    }
}
