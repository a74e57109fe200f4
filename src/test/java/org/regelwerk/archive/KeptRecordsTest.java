package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** Records survive what people and their tools do to a folder. */
class KeptRecordsTest {
    private static final Path CASE = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");

    @TempDir
    Path folder;

    private Path record;

    @BeforeEach
    void seal() {
        record = SealedRecord.write(folder, Shipped.regelwerk().determine(CASE), Shipped.regelwerk());
    }

    private List<Path> objects() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("objects"))) {
            return files.toList();
        }
    }

    @Test
    void noOutputReplacesARecordOrWhatItKeeps() throws IOException {
        Path renamed = Files.copy(record, folder.resolve("decision.json"));
        for (Path file : List.of(record, renamed, objects().get(0))) {
            byte[] before = Files.readAllBytes(file);
            Ran ran = regelwerk("run", CASE, "--out", file);
            assertThat(ran.status()).isEqualTo(2);
            assertThat(ran.err()).contains(file + ": this file is a sealed record");
            assertThat(regelwerk("replay", CASE, "--junit", file).status()).isEqualTo(2);
            assertThat(file).hasBinaryContent(before);
        }
        Path result = folder.resolve("result.json");
        regelwerk("run", CASE, "--out", result);
        assertThat(regelwerk("run", CASE, "--out", result).status()).isZero();
    }

    @Test
    void aRecordInASubFolderFindsTheObjectsAbove() throws IOException {
        Files.createDirectories(folder.resolve("2024/wacc/objects"));
        Path sorted = Files.move(record, folder.resolve("2024/wacc").resolve(record.getFileName()));
        assertThat(Replay.asRecorded().of(sorted).verdict()).isEqualTo(Replay.Verdict.HOLDS);
    }

    @Test
    void textObjectsWithWindowsLineEndsReplay() throws IOException {
        int changed = 0;
        for (Path file : Stream.concat(objects().stream(), Stream.of(record)).toList()) {
            String text = Files.readString(file, ISO_8859_1);
            if (!text.startsWith("PK")) {
                Files.writeString(file, text.replace("\n", "\r\n"), ISO_8859_1);
                changed++;
            }
        }
        assertThat(changed).isGreaterThan(1);
        assertThat(Replay.asRecorded().of(record).verdict()).isEqualTo(Replay.Verdict.HOLDS);
    }

    @Test
    void anObjectThatLostItsWindowsLineEndsGetsThemBack() throws IOException {
        DataFile series = new DataFile("series.csv", "a\r\nb\r\n".getBytes(ISO_8859_1));
        Files.writeString(folder.resolve("objects").resolve(series.sha256()), "a\nb\n");
        assertThat(new Blobs(folder).load("series.csv", series.sha256()).bytes())
                .isEqualTo(series.bytes());
    }
}
