package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.cli.Main;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Caller;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Started;

/** Servers in processes of their own, which are killed or run out of memory. */
@Tag("slow")
class KilledServerTest {

    @TempDir
    Path around;

    /** Each path is there for a moment: as the entry is written, once it holds, and as the tables are replaced. */
    @ParameterizedTest
    @ValueSource(strings = {"history/.000002-draft", "history/000002/not-yet-in-force", "decision-tables/.upgrade"})
    void killingTheServerDuringAnAdoptionLosesNothing(String sign) throws IOException {
        Path folder = EditedRulebook.copyTo(around.resolve("office")).folder();
        String before = fingerprint(folder);
        Path draft = new EditedRulebook(
                        Workspace.open(folder, Clock.systemUTC()).draft("next", null, "office"))
                .set("Contribution caps", "F19", 20)
                .set("Beta offsets", "E18", 0.2)
                .folder();
        for (int note = 0; note < 300; note++) {
            Files.writeString(
                    draft.resolve("decision-tables/note-" + note + ".md"), "Each file makes the adoption last longer.");
        }
        String after = fingerprint(draft);
        Object[] adoption = {"name", "next", "reason", "Lower", "by", "office", "fingerprint", after};

        try (Started killed = serve(List.of(), "--workspace", folder)) {
            var answer = new Caller(killed.entrance()).begin("/workbench/draft/adopt", adoption);
            Started.await(() -> Files.exists(folder.resolve(sign)) || answer.isDone());
        }
        assertThat(folder.resolve(sign)).as("the adoption was under way").exists();

        try (Started again = serve(List.of(), "--workspace", folder)) {
            if (sign.endsWith("-draft")) {
                assertThat(List.of(fingerprint(folder), fingerprint(draft))).containsExactly(before, after);
                assertThat(new Caller(again.entrance())
                                .post("/workbench/draft/adopt", adoption)
                                .text())
                        .isEqualTo("{}");
            }
            assertThat(fingerprint(folder)).isEqualTo(after);
        }
        assertThat(Workspace.open(folder, Clock.systemUTC()).history())
                .extracting(entry -> fingerprint(entry.folder()))
                .containsExactly(before, after);
        assertThat(folder.resolve("decision-tables/note-299.md")).exists();
    }

    @Test
    void aRequestThatExhaustsTheHeapGetsAProblemThatSaysSoAndTheServerGoesOn() throws IOException {
        try (Started small = serve(List.of("-Xmx100m"))) {
            Caller caller = new Caller(small.entrance());
            Caller.Answer answer = caller.post(
                    "/api/determinations",
                    "case",
                    "kind: wacc\ninput: {}",
                    "file",
                    new DataFile("long.csv", new byte[45 << 20]));

            assertThat(answer.status() + " " + answer.type()).isEqualTo("500 application/problem+json");
            assertThat(answer.json().get("detail").asText()).contains("ran out of memory");
            assertThat(caller.get("/workbench/state").status()).isEqualTo(200);
        }
    }

    private Started serve(List<String> options, Object... arguments) throws IOException {
        return Started.by(
                around.resolve("log"),
                Map.of(),
                Programs.java(
                        Stream.concat(options.stream(), Stream.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"))
                                .toList(),
                        Main.class,
                        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(arguments))
                                .toArray()));
    }

    private static String fingerprint(Path folder) {
        return Regelwerk.open(folder).rulebook().fingerprint();
    }
}
