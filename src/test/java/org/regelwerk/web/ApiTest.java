package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Refusal;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.testing.Caller;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

class ApiTest {
    private static final Path CASES = Shipped.ROOT.resolve("cases");
    private static final Path WACC = CASES.resolve("published/wacc-support-2024.yaml");
    private static final String GEOTHERMAL = "/results/years/2023/rates/GEOTHERMAL/waccPct";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private EditedRulebook rulebook;
    private Server server;

    @BeforeEach
    void start(@TempDir Path folder) {
        rulebook = EditedRulebook.copyTo(folder);
        server = Server.start(folder, 0, Language.EN);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void theApiReturnsWhatTheCommandLineDoesAlsoWithUploadedFiles() throws Exception {
        assertThat(json(post("", Files.readString(WACC)))).isEqualTo(commandLine(WACC));
        Path hydro = CASES.resolve("examples/hydro-run-of-river-synthetic.yaml");
        StringBuilder body = new StringBuilder();
        for (Path file : List.of(
                hydro,
                hydro.resolveSibling("data/synthetic-prices-2025-26.csv"),
                hydro.resolveSibling("data/synthetic-inflow-2025-26.csv"))) {
            body.append("--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(file.equals(hydro) ? "case" : "file", file.getFileName(), Files.readString(file)));
        }
        assertThat(json(send(
                        request("", body + "--b--\r\n").header("Content-Type", "multipart/form-data; boundary=b"))))
                .isEqualTo(commandLine(hydro));
    }

    @Test
    void anUploadedCaseMayGiveAFilesDetailsAndComeWithOtherJson() throws Exception {
        String part = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n%s\r\n";
        String body = part.formatted("case.json", """
                        {"kind": "hydro-revenue", "input": {"waterYear": 2025, "prices": {"file": "p.csv", "unit": "EUR/MWh"},
                         "plant": {"type": "RUN_OF_RIVER", "turbineMw": 4, "inflowGwh": 20}}}""")
                + part.formatted("series.json", "{\"price\": [1]}")
                + part.formatted(
                        "p.csv", Files.readString(CASES.resolve("examples/data/synthetic-prices-2025-26.csv")));
        JsonNode answer =
                json(send(request("", body + "--b--\r\n").header("Content-Type", "multipart/form-data; boundary=b")));
        assertThat(answer.at("/files/0/file").asText()).isEqualTo("p.csv");
    }

    @Test
    void fiftyParallelRequestsGetTheirOwnAnswersWhileATableIsSaved() throws Exception {
        List<Path> kinds = Stream.of(
                        "published/wacc-support-2024.yaml",
                        "published/wind-lcoe-2022-2025.yaml",
                        "published/pv-supermarket-lease.yaml",
                        "examples/market-premium-2023.yaml",
                        "examples/contribution-small-2020.yaml")
                .map(CASES::resolve)
                .toList();
        Path table = rulebook.file("Beta offsets");
        byte[] whole = Files.readAllBytes(table);
        List<CompletableFuture<HttpResponse<String>>> answers = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            Files.write(table, i % 2 == 0 ? Arrays.copyOf(whole, whole.length / 2) : whole);
            String titled =
                    Files.readString(kinds.get(i % kinds.size())).replaceFirst("(?m)^title: .*", "title: Request " + i);
            answers.add(CLIENT.sendAsync(request("", titled).build(), HttpResponse.BodyHandlers.ofString()));
        }
        for (int i = 0; i < 50; i++) {
            JsonNode answer = json(answers.get(i).get());
            assertThat(answer.path("title").asText())
                    .as(answer.path("detail").asText())
                    .isEqualTo("Request " + i);
            assertThat(answer.get("results"))
                    .isEqualTo(commandLine(kinds.get(i % kinds.size())).get("results"));
        }
    }

    @Test
    void aSavedTableTakesEffectAndABrokenOneGivesItsErrorsAndNoStaleFigure() throws Exception {
        assertThat(json(post("", Files.readString(WACC))).at(GEOTHERMAL).asText())
                .isEqualTo("5.56");
        rulebook.set("Beta offsets", "E18", 0.2);
        assertThat(json(post("", Files.readString(WACC))).at(GEOTHERMAL).asText())
                .isEqualTo("6.015");
        rulebook.set("Beta offsets", "E18", "much");
        assertProblem(post("", Files.readString(WACC)), 400, "cell E18: \"much\" is not a number");
        rulebook.set("Beta offsets", "E18", 0.1);
        assertThat(json(post("", Files.readString(WACC))).at(GEOTHERMAL).asText())
                .isEqualTo("5.56");
    }

    @Test
    void badInputIsAProblemWithEachFaultInTheLanguageAskedFor() throws Exception {
        assertProblem(post("?lang=de", "{\"kind\": \"wacc\", \"input\": {}}"), 400, "scheme: dieses Feld fehlt");
        assertProblem(post("?format=docx", Files.readString(WACC)), 400, "\"docx\" is not one of the choices");
        assertProblem(
                send(request("", "nonsense").header("Content-Type", "multipart/form-data; boundary=b")),
                400,
                "multipart");
        assertProblem(get("/api/rules"), 404, "There is no such route");
    }

    @Test
    void aPathNeverNamesAFileOfTheServer() throws Exception {
        for (Object path : List.of(
                CASES.resolve("examples/data/synthetic-yields.csv"), "cases/examples/data/synthetic-yields.csv")) {
            assertProblem(
                    post(
                            "",
                            "kind: wacc\ninput: {scheme: GRID, yields: '" + path
                                    + "', observations: [{dataYear: 2023}]}"),
                    400,
                    "no file of this name came with the case");
        }
    }

    @Test
    void aForeignHostOrOriginIsRefused() throws Exception {
        String own = "Host: " + server.address().getAuthority();
        assertThat(statusOf("GET /api/tables", own, "Origin: " + server.address()))
                .isEqualTo(200);
        assertThat(statusOf(
                        "GET /api/tables",
                        "Host: other.example:" + server.address().getPort()))
                .isEqualTo(403);
        for (String origin :
                List.of("http://other.example", "null", "http://127.0.0.1:1", server.address() + ".example")) {
            assertThat(statusOf("GET /api/tables", own, "Origin: " + origin)).isEqualTo(403);
        }
    }

    @Test
    void anOversizedBodyIsRefusedWhetherItsLengthIsDeclaredOrNot() throws Exception {
        int tooLong = (50 << 20) + 1;
        assertThat(statusOf(
                        "POST /api/determinations",
                        "Host: " + server.address().getAuthority(),
                        "Content-Length: " + tooLong,
                        "Expect: 100-continue"))
                .isEqualTo(413);
        assertProblem(
                send(request("", "")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(new byte[tooLong])))),
                413,
                "50 MB for an HTTP request");
    }

    @Test
    void aFormRunsUpToTheLimitsOfTheManualAndPastOneTheRefusalNamesIt() throws IOException {
        Caller caller = new Caller(server.address());
        String wacc = Files.readString(WACC);
        IntFunction<Caller.Answer> withParts = count -> caller.post(
                "/api/determinations",
                IntStream.range(0, count)
                        .mapToObj(part -> part == 0
                                ? List.of("case", wacc)
                                : List.of("file", new DataFile(part + ".csv", new byte[1])))
                        .flatMap(List::stream)
                        .toArray());

        assertThat(caller.post("/api/determinations", "case", wacc + "# remark\n".repeat(30_000))
                        .json()
                        .at(GEOTHERMAL)
                        .asText())
                .isEqualTo("5.56");
        assertThat(caller.post("/api/determinations", "case", wacc + "# remark\n".repeat(600_000))
                        .text())
                .contains("5 MB for a case file");
        assertThat(withParts.apply(5_000).json().at(GEOTHERMAL).asText()).isEqualTo("5.56");
        assertThat(withParts.apply(5_001).text()).contains("413", "5,000 parts for an HTTP request");
    }

    @Test
    void anUploadIsFoundWhetherItsUmlautIsComposedOrNotAndAnExactMatchComesFirst() throws IOException {
        Caller caller = new Caller(server.address());
        byte[] prices = Files.readAllBytes(CASES.resolve("examples/data/synthetic-prices-2025-26.csv"));
        String hydro =
                "kind: hydro-revenue\ninput: {waterYear: 2025, prices: %s, plant: {type: RUN_OF_RIVER, turbineMw: 4, inflowGwh: 20}}";
        List<String> spellings = List.of("Z\u00fcrich.csv", "Zu\u0308rich.csv");
        for (int one = 0; one < 2; one++) {
            String named = hydro.formatted(spellings.get(one));
            String other = spellings.get(1 - one);

            assertThat(caller.post("/api/determinations", "case", named, "file", new DataFile(other, prices))
                            .status())
                    .isEqualTo(200);
            assertThat(caller.post(
                                    "/api/determinations",
                                    "case",
                                    named,
                                    "file",
                                    new DataFile(other, new byte[1]),
                                    "file",
                                    new DataFile(spellings.get(one), prices))
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void theCalculatorsTheTablesAnExplanationAndTheDescriptionAreServed() throws Exception {
        JsonNode calculators = json(get("/api/calculators"));
        assertThat(calculators)
                .extracting(each -> each.get("kind").asText())
                .isEqualTo(Shipped.regelwerk().calculators().stream()
                        .map(Calculator::kind)
                        .toList());
        assertThat(calculators
                        .at("/0/schema/properties/observations/items/properties/creditSpreadBp/x-unit")
                        .asText())
                .isEqualTo("bp");
        assertThat(json(get("/api/calculators/pv/schema"))
                        .at("/properties/kind/const")
                        .asText())
                .isEqualTo("pv");
        assertThat(get("/api/tables").body())
                .contains("{\"row\":16,\"from\":2017,\"until\":2023,\"lower\":0.65,\"upper\":0.75,\"applied\":0.7,");
        assertThat(json(send(request("", Files.readString(WACC))
                                .uri(server.address().resolve("/api/explanations"))))
                        .at("/steps/0/formula")
                        .asText())
                .isEqualTo("3.98 + 1.125");
        JsonNode description = json(get("/api/openapi.json"));
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> description.at(reference.substring(1)).isMissingNode());
        assertThat(description.get("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(new Api(new Rulebooks(rulebook.folder(), null, Trust.ALL))
                        .routes().keySet().stream()
                                .map(route -> route.split(" ", 2)[1])
                                .filter(path -> !path.equals("/api/docs"))
                                .toList());
    }

    @Test
    void theRouteGivesAPdf() throws IOException {
        Caller.Answer answer = new Caller(server.address())
                .post("/api/determinations?format=pdf&lang=de", "case", Files.readString(WACC));

        assertThat(answer.type()).isEqualTo("application/pdf");
        assertThat(Caller.words(answer.body())).contains("5.11 %", "Seite 1 von");
    }

    @Test
    void aTakenPortIsNamed() {
        assertThatThrownBy(() -> Server.start(null, server.address().getPort(), Language.EN))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("is probably taken");
    }

    private static void assertProblem(HttpResponse<String> response, int status, String detail) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(json(response).get("status").asInt()).isEqualTo(status);
        assertThat(json(response).get("detail").asText()).contains(detail);
    }

    /** The JDK's client does not let a test choose these headers. */
    private int statusOf(String request, String... headers) throws IOException {
        try (Socket socket =
                new Socket(server.address().getHost(), server.address().getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private static JsonNode commandLine(Path file) throws IOException {
        return JSON.readTree(Ran.regelwerk("run", file, "--format", "json").out());
    }

    private static JsonNode json(HttpResponse<String> response) throws IOException {
        return JSON.readTree(response.body());
    }

    private HttpRequest.Builder request(String query, String body) {
        return HttpRequest.newBuilder(server.address().resolve("/api/determinations" + query))
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    @Test
    void theRouteGivesChosenSectionsAndRefusesAWrongName() throws Exception {
        String lease = Files.readString(CASES.resolve("published/pv-supermarket-lease.yaml"));

        assertThat(post("?format=text&sections=key-data,cash-flows", lease).body())
                .contains("Key data", "Cash flows")
                .doesNotContain("Profitability");
        assertThat(post("?format=html&sections=", lease).body()).contains("has no section", "key-data");
    }

    private HttpResponse<String> post(String query, String body) throws Exception {
        return send(request(query, body));
    }

    private HttpResponse<String> get(String path) throws Exception {
        return send(HttpRequest.newBuilder(server.address().resolve(path)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
