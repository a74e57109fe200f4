package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Folders;
import org.regelwerk.archive.Replayable;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Sha256;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.testing.Caller;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.regelwerk.testing.Started;

/** What the routes of a workspace write, and what they refuse to. */
@Tag("slow")
class WorkspaceRoutesTest {

    private static final String CAPS = "Contribution caps";
    private static final String RENEWAL = "cases/examples/contribution-renewal-2024.yaml";
    private static final String ROOF =
            "kind: pv-one-off\ninput: {date: 2026-05-20, capacityKw: %s, selfConsumption: true}";

    @TempDir
    Path around;

    private Path folder;
    private Workspace workspace;
    private Server server;
    private Caller caller;

    @BeforeEach
    void start() {
        folder = around.resolve("office");
        assertThat(Ran.regelwerk("init", folder).status()).isZero();
        serve(folder);
    }

    private void serve(Path office) {
        workspace = Workspace.open(office, Clock.system(ZoneId.systemDefault()));
        server = Server.on(workspace, 0, Language.EN, Trust.PLAIN_ONLY);
        caller = new Caller(server.entrance());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void withoutTheSecretOfThisStartNothingIsWritten() throws IOException {
        workspace.draft("next", null, "office");
        String earlier = server.entrance().getQuery();
        server.close();
        serve(folder);
        Map<Path, String> before = contents();
        Object[] parts = {
            "name", "next", "reason", "None", "by", "office", "case", ROOF.formatted(9), "file", file("a.csv", "a\n1")
        };

        for (Caller stranger : List.of(
                new Caller(server.address()), new Caller(server.address().resolve("/?" + earlier)))) {
            assertThat(writingRoutes())
                    .hasSize(9)
                    .allSatisfy(route ->
                            assertThat(stranger.post(route, parts).status()).isEqualTo(403));
            assertThat(stranger.get("/").text()
                            + stranger.get("/workbench/state").text())
                    .doesNotContain(server.entrance().getQuery().substring(7));
        }

        assertThat(contents()).isEqualTo(before);
        assertThat(caller.post("/workbench/save", parts).text()).contains("cases/next.yaml");
    }

    @Test
    void withoutAWorkspaceNoRouteWrites() {
        try (Server plain = Server.start(folder, 0, Language.EN)) {
            assertThat(writingRoutes())
                    .allSatisfy(route -> assertThat(new Caller(plain.entrance())
                                    .post(route, "name", "x")
                                    .status())
                            .isEqualTo(404));
        }
    }

    @Test
    void aPathOutOfTheWorkspaceWritesNothingAndNoRouteTakesRules() throws IOException {
        workspace.draft("next", null, "office");
        Files.createSymbolicLink(
                folder.resolve("cases/linked.yaml"), Files.writeString(around.resolve("other.yaml"), "mine"));
        Files.createSymbolicLink(folder.resolve("records"), Files.createDirectory(around.resolve("elsewhere")));
        Map<Path, String> before = contents();

        for (String name :
                List.of("../../out", "..", "..\\out", around.resolve("out").toString(), "../rules/wacc/own.drl")) {
            assertThat(List.of(
                            caller.post("/workbench/draft", "name", name),
                            caller.post("/workbench/draft/discard", "name", name),
                            caller.post("/workbench/draft/adopt", "name", name, "reason", "None", "by", "office"),
                            caller.post("/workbench/save", "name", name, "case", ROOF.formatted(9)),
                            caller.post(
                                    Caller.route("/workbench/register/run", "case", RENEWAL, "register", name),
                                    "input",
                                    ""),
                            caller.get("/workbench/register/result", "name", name)))
                    .allSatisfy(answer -> assertThat(answer.text()).as(name).contains("cannot name"));
            assertThat(caller.post("/workbench/draft/open", "name", "next", "file", name + ".xlsx")
                            .text())
                    .contains("no such workbook");
        }
        assertThat(caller.post("/workbench/register", "file", file("own.drl", "rule x"))
                        .text())
                .contains("cannot name");
        assertThat(caller.post(
                                "/workbench/save",
                                "name",
                                "x",
                                "case",
                                "kind: wacc\ninput: {yields: own.drl}",
                                "file",
                                file("own.drl", "rule x"))
                        .text())
                .contains("cannot name");
        assertThat(caller.post(
                                "/workbench/save",
                                "name",
                                "linked",
                                "version",
                                Sha256.of("mine"),
                                "case",
                                ROOF.formatted(9))
                        .text())
                .contains("out of the workspace");
        assertThat(seal().text()).contains("out of the workspace");
        assertThat(contents()).isEqualTo(before);

        caller.post("/workbench/register", "file", file("../../plants.csv", "a,b\n1,2"));
        assertThat(contents().keySet())
                .filteredOn(path -> !before.containsKey(path))
                .containsOnly(folder.resolve("registers"), folder.resolve("registers/plants.csv"));
    }

    @Test
    void twoTabsDoNotOverwriteEachOther() {
        String first = save("", 9).json().get("version").asText();
        assertThat(save("", 10).text()).contains("exists already");
        assertThat(save(first, 11).json().has("version")).isTrue();
        assertThat(save(first, 12).text()).contains("saved by someone else");
        assertThat(folder.resolve("cases/Roof.yaml")).content().contains("capacityKw: 11");

        assertThat(Stream.of("a,b\n1,2", "a,b\n3,4", "a,b\n1,2")
                        .map(rows -> caller.post("/workbench/register", "file", file("plants.csv", rows))
                                .json()
                                .get("name")
                                .asText()))
                .containsExactly("plants.csv", "plants (2).csv", "plants.csv");
    }

    @Test
    void whatChangedSinceThePageShowedItIsNeitherAdoptedNorDiscardedNorSealed() {
        EditedRulebook draft = new EditedRulebook(workspace.draft("next", null, "office")).set(CAPS, "F19", 20);
        JsonNode seen = caller.get("/workbench/draft", "name", "next").json();
        draft.set(CAPS, "F19", 2);

        assertThat(caller.post(
                                "/workbench/draft/adopt",
                                "name",
                                "next",
                                "reason",
                                "Lower",
                                "by",
                                "office",
                                "fingerprint",
                                seen.get("fingerprint").asText())
                        .text())
                .contains("saved since");
        assertThat(caller.post(
                                "/workbench/draft/discard",
                                "name",
                                "next",
                                "state",
                                seen.get("state").asText())
                        .text())
                .contains("saved since");
        assertThat(workspace.history()).hasSize(1);
        assertThat(workspace.drafts()).hasSize(1);

        new EditedRulebook(folder).set(CAPS, "F19", 25);
        assertThat(seal().text()).contains("nothing was sealed");
        assertThat(folder.resolve("records")).doesNotExist();
    }

    @Test
    void aSavedCaseRunsOnTheCommandLineWithItsFilesAndWithTheCaseThatItNames() {
        String example = "cases/examples/contribution-from-dispatch-synthetic.yaml";
        JsonNode opened = caller.get("/workbench/example", "name", example).json();
        List<Object> parts = new ArrayList<>(
                List.of("name", "Dam", "case", opened.get("case").toString()));
        opened.get("files")
                .forEach(path -> parts.addAll(List.of(
                        "file",
                        new DataFile(
                                Path.of(path.asText()).getFileName().toString(),
                                caller.get("/workbench/file", "name", path.asText())
                                        .body()))));
        int cases = Replayable.under(List.of(folder.resolve("cases"))).size();

        assertThat(caller.post("/workbench/save", parts.toArray()).text()).contains("cases/Dam.yaml");
        Folders.delete(folder.resolve("cases/examples/data"));

        assertThat(Regelwerk.open(folder)
                        .determine(folder.resolve("cases/Dam.yaml"))
                        .number("npvChf"))
                .isEqualTo(Shipped.regelwerk()
                        .determine(Shipped.ROOT.resolve(example))
                        .number("npvChf"));
        assertThat(caller.get("/workbench/example", "name", "cases/Dam.yaml")
                        .json()
                        .get("files"))
                .hasSameSizeAs(opened.get("files"));
        assertThat(Replayable.under(List.of(folder.resolve("cases")))).hasSize(cases + 1);
    }

    @Test
    void aRecordKeepsItsReportThroughALaterEditAndAnAlteredOneHasNone() throws IOException {
        String name = seal().json().get("name").asText();
        Path file = folder.resolve("records").resolve(name);
        Folders.delete(folder.resolve("rules/pv-one-off"));

        assertThat(Caller.words(caller.get("/api/records/" + name).body()))
                .contains(
                        SealedRecord.read(file).seal(),
                        Shipped.regelwerk().rulebook().fingerprint());

        Files.writeString(file, Files.readString(file).replace("2026-05-20", "2026-05-21"));
        assertThat(caller.get("/api/records/" + name).text()).contains("409", "altered or damaged");
        assertThat(caller.get("/workbench/records").text()).contains("altered or damaged");
    }

    @Test
    void aRunThatIsStoppedLeavesNoFile() {
        caller.post(
                "/workbench/register",
                "file",
                file("many.csv", "Plant,investmentChf\n" + "A,30000000\n".repeat(300_000)));
        String job = caller.post(
                        Caller.route("/workbench/register/run", "case", RENEWAL, "register", "many.csv"),
                        "input",
                        "",
                        "input",
                        "investmentChf")
                .json()
                .get("job")
                .asText();
        Supplier<JsonNode> state =
                () -> caller.get("/workbench/register/run", "job", job).json();
        Started.await(() -> state.get().path("done").asInt() > 0);
        assertThat(state.get().path("total").asInt()).isEqualTo(300_001);

        caller.post(Caller.route("/workbench/register/stop", "job", job));
        Started.await(() -> !state.get().has("running"));

        assertThat(state.get().toString()).contains("was stopped");
        assertThat(folder.resolve("registers/results")).isEmptyDirectory();
    }

    @Test
    void anUpgradeIsOfferedAsADraftWithItsConflictsAndWritesNothingOutside() throws IOException {
        server.close();
        Path old = around.resolve("old");
        EditedRulebook.releaseOne(old)
                .replace(
                        "rules/support/investment-contribution.drl",
                        "limitMw > $application",
                        "limitMw >= $application");
        serve(old);
        assertThat(caller.get("/workbench/overview").json().get("upgradable").asBoolean())
                .isTrue();
        List<String> conflicts = Ran.regelwerk("upgrade", old, "--dry-run")
                .out()
                .lines()
                .filter(line -> line.startsWith("conflict: "))
                .map(line -> line.substring("conflict: ".length()))
                .toList();

        caller.post("/workbench/draft", "name", "Upgrade", "from", "upgrade");
        JsonNode draft = caller.get("/workbench/draft", "name", "Upgrade").json();
        assertThat(draft.get("conflicts"))
                .extracting(JsonNode::asText)
                .isNotEmpty()
                .isEqualTo(conflicts);
        assertThat(caller.post(
                                "/workbench/draft/adopt",
                                "name",
                                "Upgrade",
                                "reason",
                                "Release",
                                "by",
                                "office",
                                "fingerprint",
                                draft.get("fingerprint").asText())
                        .text())
                .isEqualTo("{}");

        assertThat(caller.get("/workbench/overview").json().get("upgradable").asBoolean())
                .isFalse();
        assertThat(Ran.regelwerk("upgrade", old, "--dry-run").out()).contains("up to date");
        assertThat(around.toFile().list()).containsExactlyInAnyOrder("office", "old");
    }

    private List<String> writingRoutes() {
        try (Jobs jobs = new Jobs()) {
            Function<Workspace, Set<String>> routes = some -> new Workbench(
                            new Rulebooks(folder, some, Trust.PLAIN_ONLY), new Examples(folder), new Secret(), jobs)
                    .routes()
                    .keySet();
            Set<String> anywhere = routes.apply(null);
            return routes.apply(workspace).stream()
                    .filter(route -> route.startsWith("POST /workbench/") && !anywhere.contains(route))
                    .map(route -> route.substring("POST ".length()))
                    .toList();
        }
    }

    private Caller.Answer save(String version, int capacityKw) {
        return caller.post("/workbench/save", "name", "Roof", "version", version, "case", ROOF.formatted(capacityKw));
    }

    /** Seals a case that was shown under the shipped rulebook. */
    private Caller.Answer seal() {
        return caller.post(
                "/workbench/seal",
                "case",
                ROOF.formatted(9),
                "fingerprint",
                Shipped.regelwerk().rulebook().fingerprint());
    }

    private static DataFile file(String name, String content) {
        return new DataFile(name, content.getBytes(UTF_8));
    }

    /** Every file and folder in the workspace and around it. */
    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> all = Files.walk(around)) {
            return all.collect(Collectors.toMap(
                    path -> path,
                    path -> Files.isRegularFile(path)
                            ? DataFile.read(path, "", Limit.SERIES_BYTES).sha256()
                            : ""));
        }
    }
}
