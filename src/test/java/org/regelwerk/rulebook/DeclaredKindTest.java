package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.WholeFile;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.Result;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.FishPass;
import org.regelwerk.testing.Ran;
import org.regelwerk.web.Server;

class DeclaredKindTest {
    private static final String RULES = "rules/fish-pass/grant.drl";

    @TempDir
    Path folder;

    private EditedRulebook copy;
    private Path example;

    @BeforeEach
    void install() throws IOException {
        copy = FishPass.installIn(EditedRulebook.copyTo(folder.resolve("rulebook")));
        example = Files.writeString(folder.resolve("pass.yaml"), FishPass.example());
    }

    @ParameterizedTest
    @CsvSource({
        "date, 2026-08-01, 280000",
        "date, 2026-06-30, 320000",
        "type, Umgehungsgerinne, 400000",
        "plant.capacityKw, 300, 280000",
        "plant.capacityKw, 299.9, 0"
    })
    void theRulesGiveTheGrant(String field, String value, int grant) {
        assertThat(determine(field, value).number("grantChf")).isEqualByComparingTo(BigDecimal.valueOf(grant));
    }

    @Test
    void itRunsThroughEveryCommand() throws IOException {
        assertThat(run("check").out()).contains("Errors: 0. Warnings: 0.");
        assertThat(run("run", example, "--plain-only", "--lang", "de").out())
                .contains("Beitrag: 280’000 CHF", "Ansatz");
        assertThat(run("run", example, "--set", "plant.capacityKw=10", "--format", "jsonl")
                        .out())
                .contains("\"ratePct\":null,\"objections\":[\"TOO_SMALL\"]");
        assertThat(run("explain", example, "grantChf").out())
                .contains("800,000 × 35 %", "Grant rate", "The grant is the rate of the cost");
        assertThat(run("tables", "fish-pass").out()).contains("rate (%)", "2026-07-01", "plant.capacityKw");
        Path rows = Files.writeString(folder.resolve("rows.csv"), "Cost (1000 CHF),type\n100,BYPASS\n");
        assertThat(run("batch", example, rows).out()).contains("100,BYPASS,50000");
        run("run", example, "--set", "type=BYPASS", "--record", folder.resolve("records"));
        assertThat(regelwerk("replay", folder.resolve("records"), "--plain-only")
                        .status())
                .isZero();
        run("init", folder.resolve("draft"));
        new EditedRulebook(folder.resolve("draft")).set("Grant rate", "D3", 30);
        assertThat(regelwerk("diff", copy.folder(), folder.resolve("draft"), "--cases", example)
                        .out())
                .contains("35 -> 30", "grantChf: 280,000 -> 240,000");
    }

    @Test
    void itsWorkbookHasLiveFormulas() throws IOException {
        run("run", example, "--out", folder.resolve("pass.xlsx"));
        List<Double> calculated = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("pass.xlsx")))) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA
                        && cell.getCellFormula().contains("*")) {
                    calculated.add(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(cell)
                            .getNumberValue());
                }
            })));
        }
        assertThat(calculated).contains(280_000.0);
    }

    @Test
    void itHasASchemaAFormAndTheApi() throws Exception {
        try (Server server = Server.start(copy.folder(), 0, Language.EN)) {
            assertThat(ask(server, "api/calculators/fish-pass/schema", ""))
                    .contains("\"enum\":[\"LADDER\",\"BYPASS\"]", "\"x-unit\":\"kW\"", "bypass channel");
            assertThat(ask(server, "api/openapi.json", "")).contains("#/components/schemas/fish-pass");
            assertThat(ask(server, "workbench/open", FishPass.example())).contains("\"capacityKw\":\"1200\"");
            assertThat(ask(server, "api/determinations", FishPass.example())).contains("\"grantChf\":280000");
        }
    }

    @Test
    void aKieSessionGivesItsResults() {
        try (KieSession session = copy.open().kieBase("fish-pass").newKieSession()) {
            session.insert(new Request(
                    "fish-pass",
                    LocalDate.of(2026, 7, 1),
                    List.of(Input.of("costChf", 1000), Input.of("plant.capacityKw", 500), Input.of("type", "BYPASS"))));
            session.fireAllRules();
            assertThat(session.getQueryResults("Result"))
                    .map(row -> (Result) row.get("$fact"))
                    .map(result -> result.path() + "=" + result.value())
                    .containsExactlyInAnyOrder("ratePct=50", "grantChf=500");
        }
    }

    @Test
    void itInstallsInARulebookOfTheFirstRelease() throws IOException {
        Path old = folder.resolve("old");
        Release.FIRST
                .shipped()
                .orElseThrow()
                .content()
                .forEach((path, file) -> WholeFile.write(old.resolve(path), file.bytes()));
        assertThat(FishPass.installIn(new EditedRulebook(old))
                        .open()
                        .determine(example)
                        .number("grantChf"))
                .isEqualByComparingTo("280000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date             |            | date: this field is missing
            date             | 2024-12-31 | Their rows start on 2025-01-01
            costChf          |            | the case lacks costChf
            plant.capacityKw |            | the case lacks plant.capacityKw
            costChf          | -1         | it must be at least 0
            type             | LADER      | Did you mean LADDER?
            """)
    void aFaultyCaseIsRefused(String field, @Nullable String value, String message) {
        assertThatThrownBy(() -> determine(field, value == null ? "" : value)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C1 | typ          | cell C1: the header "typ" names no column of this table and no field of its cases. Did you mean "type"?
            D1 | rate (%)     | the table needs a column such as "Answer: rate (%)"
            A3 | 2026-07-02   | Such a case has date=2026-07-01 type=LADDER
            D3 | 0.35         | cell D3: 0.35 % is outside the usual range of 10 to 80. Did you mean 35?
            """)
    void aFaultOfATableIsFound(String cell, String value, String message) {
        assertThat(copy.set("Grant rate", cell, value).findings())
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "TOO_SMALL"            | "TO_SMALL"            | no list has the code TO_SMALL. Did you mean TOO_SMALL?
            Result.none("ratePct") | Result.none("ratPct") | the sheet Results has no path "ratPct". Did you mean ratePct?
            "grantChf"             | "ratePct"             | no rule in rules/fish-pass gives the result grantChf
            """)
    void aSlipInARuleIsFound(String text, String slip, String message) throws IOException {
        assertThat(copy.replace(RULES, text, slip).findings())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aResultThatNoRuleDecidedIsRefusedAndNeverNull() throws IOException {
        copy.replace(RULES, "insert(Result.none(\"ratePct\"));", "");
        assertThatThrownBy(() -> determine("plant.capacityKw", "1"))
                .hasMessageContaining("no rule decided the result ratePct");
    }

    @Test
    void sizeClassesMustCoverEverySize() {
        copy.edit("Power limit", sheet -> {
            Sheet classes = sheet.getWorkbook().createSheet("Slices");
            for (String line : List.of(
                    "Date from,Date until,Class above (kW),Class up to (kW),Answer: share (%),Source,Status",
                    "2025,,,30,5,x,LAW", "2025,,40,,none,x,LAW")) {
                Row row = classes.createRow(classes.getLastRowNum() + 1);
                Stream.of(line.split(",", -1))
                        .forEach(text -> row.createCell(Math.max(0, row.getLastCellNum()))
                                .setCellValue(text));
            }
        });
        assertThat(copy.findings())
                .singleElement()
                .asString()
                .contains("cell C3: the band starts at 40, but the one before it (D2) ends at 30");
        copy.set("Slices", "C3", 30);
        assertThat(determine("costChf", "100").number("grantChf")).isEqualByComparingTo("35");
    }

    private Determination<?> determine(String field, String value) {
        return copy.open().determine(Case.read(example).set(field, value));
    }

    private Ran run(Object... arguments) {
        Ran ran = regelwerk(Stream.concat(Stream.of(arguments), Stream.of("--rulebook", copy.folder()))
                .toArray());
        assertThat(ran.status()).as(ran.out() + ran.err()).isZero();
        return ran;
    }

    private static String ask(Server server, String route, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.address().resolve("/" + route));
        return HttpClient.newHttpClient()
                .send(
                        (body.isEmpty() ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
