package org.regelwerk.archive.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Folders;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

@Tag("slow")
class WorkspaceTest {

    private static final String CAPS = "Contribution caps";
    private static final String CASE = "cases/examples/contribution-renewal-2024.yaml";

    @TempDir
    Path folder;

    @BeforeEach
    void init() {
        EditedRulebook.copyTo(folder);
    }

    private Workspace on(String day) {
        return Workspace.open(folder, Clock.fixed(Instant.parse(day + "T22:30:00Z"), ZoneId.of("Europe/Zurich")));
    }

    private EditedRulebook draft(String name, int cap) {
        return new EditedRulebook(on("2026-01-10").draft(name, null, "office")).set(CAPS, "F19", cap);
    }

    private Ran ran(Object... arguments) {
        return Ran.regelwerk(Stream.concat(Stream.of(arguments), Stream.of("--workspace", folder))
                .toArray());
    }

    private Ran adopt(String name) {
        return ran("adopt", name, "--reason", "For " + name, "--by", "office");
    }

    @Test
    void anAdoptedDraftIsInForceAndTheEarlierLawStaysKnownAndCanComeBack() throws IOException {
        Path book = draft("lower cap", 20).file(CAPS);
        Files.writeString(book.resolveSibling("~$" + book.getFileName()), "open in Excel");
        assertThat(ran("run", CASE).out()).contains("9,000,000");

        assertThat(on("2026-03-01").adopt("lower cap", "The new ordinance", "office", Trust.ALL))
                .isEmpty();
        assertThat(folder.resolve("drafts/lower cap")).doesNotExist();
        assertThat(Regelwerk.open(folder).determine(Path.of(CASE)).number("contributionChf"))
                .isEqualByComparingTo("6000000");
        assertThat(ran("run", CASE, "--as-known", "2026-02-01", "--format", "json")
                        .out())
                .containsPattern("contributionChf\" ?: ?9000000");
        assertThat(Stream.of("2026-02-28", "2026-03-01", "2026-03-01T23:29+01:00", "2026-03-01T22:30Z")
                        .map(when -> on("2026-06-01").asKnown(when).number()))
                .containsExactly(1, 2, 1, 2);
        assertThatThrownBy(() -> on("2026-06-01").asKnown("2026-01-09"))
                .hasMessageContaining("history begins at 2026-01-10");

        assertThat(ran("draft", "back", "--as-known", "2026-02-01").status()).isZero();
        assertThat(adopt("back").status()).isZero();
        String first = Shipped.regelwerk().rulebook().fingerprint();
        assertThat(ran("history").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("2026-01-10T23:30+01:00")
                                .endsWith(first),
                        line -> assertThat(line)
                                .contains("office  The new ordinance")
                                .doesNotContain(first),
                        line -> assertThat(line).contains("For back").endsWith(first));
    }

    @Test
    void aFaultyDraftAndOneThatWouldOverwriteAnotherEditAreRefused() {
        draft("faulty", 400);
        draft("first", 20);
        draft("second", 25);
        assertThat(adopt("faulty"))
                .satisfies(refused -> assertThat(refused.status() + refused.err())
                        .startsWith("1")
                        .contains("F19"));
        assertThat(adopt("first").status()).isZero();
        assertThat(adopt("second"))
                .satisfies(refused -> assertThat(refused.status() + refused.err())
                        .startsWith("1")
                        .contains("For first", "F19", "20"));
        assertThat(folder.resolve("drafts/second/decision-tables")).exists();

        draft("third", 22);
        new EditedRulebook(folder).set(CAPS, "F17", 55);
        assertThat(ran("history").err()).contains("not adopted");
        assertThat(adopt("third"))
                .satisfies(refused -> assertThat(refused.status() + refused.err())
                        .startsWith("1")
                        .contains("by hand", "F17"));
        assertThat(ran("draft", "as edited").status()).isZero();
        assertThat(adopt("as edited").status()).isZero();
        assertThat(ran("history").err()).isEmpty();
    }

    @Test
    void anAdoptionThatWasKilledIsFinishedByTheNextUse() {
        Path draft = draft("killed", 20).folder();
        String fingerprint = Regelwerk.open(draft).rulebook().fingerprint();
        new History(folder)
                .add(
                        Folders.ofRulebook(draft),
                        OffsetDateTime.parse("2026-02-01T12:00Z"),
                        "office",
                        "Killed",
                        fingerprint,
                        false);
        assertThat(Regelwerk.open(folder).rulebook().fingerprint()).isNotEqualTo(fingerprint);

        assertThat(on("2026-03-01").hasEditsInForce()).isFalse();
        assertThat(Regelwerk.open(folder).rulebook().fingerprint()).isEqualTo(fingerprint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out", "a/b", ".hidden", "..", "a\\b", " "})
    void aNameThatIsAPathWritesNothing(String name) {
        assertThat(ran("draft", name).err()).contains("cannot name a draft");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("decision-tables", "rules");
    }

    @Test
    void diffSaysWhatAReformCostsOnARegister(@TempDir Path work) throws IOException {
        Path register = Files.writeString(
                work.resolve("plants.csv"),
                "name,project,investmentChf\nA,RENEWAL,30000000\nB,NEW,30000000\nC,RENEWAL,much\nD,RENEWAL,40000000\n");
        Ran ran = Ran.regelwerk(
                "diff",
                folder,
                draft("reform", 20).folder(),
                "--cases",
                CASE,
                "--register",
                register,
                "--out",
                work.resolve("moves.csv"));

        assertThat(ran.out())
                .as(ran.err())
                .containsSubsequence(
                        "before 36,000,000.00, after 29,000,000.00, change -7,000,000.00",
                        "Gain: 0. Lose: 2. Unchanged: 1",
                        "number: 1",
                        "(D)",
                        "(A)",
                        "#".repeat(30) + " | Lose over 20 to 50 %: 2",
                        " " + "#".repeat(15) + " | Unchanged: 1");
        assertThat(Files.readString(work.resolve("moves.csv"))).contains("A,RENEWAL,30000000,9000000,6000000,-3000000");
    }
}
