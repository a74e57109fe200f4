package org.regelwerk.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.WholeFile;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

class RecordTest {
    private static final Path WACC = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");

    @TempDir
    Path folder;

    /** These files were written by the first release. They never change, and every later version must replay them. */
    @TestFactory
    Stream<DynamicTest> recordsOfFormatOneReplay() {
        return ReplayTests.of(Shipped.ROOT.resolve("src/test/resources/records/format-1"));
    }

    @Test
    void aRecordReplaysUnderItsOwnRulebookAfterTheOriginalsAreGone(@TempDir Path work) throws IOException {
        regelwerk("init", work);
        new EditedRulebook(work)
                .set("Published rates", row -> row.validity().first().getYear() == 2024, "waccPct", 6);
        Path nested = work.resolve("cases/examples/contribution-from-dispatch-synthetic.yaml");
        assertThat(regelwerk("run", nested, "--rulebook", work, "--set", "years=50", "--record", folder)
                        .status())
                .isZero();
        try (Stream<Path> originals = Files.walk(work)) {
            originals
                    .filter(Files::isRegularFile)
                    .forEach(file -> assertThat(file.toFile().delete()).isTrue());
        }
        assertThat(regelwerk("replay", folder).status()).isZero();
        Ran other = regelwerk("replay", folder, "--rulebook", Shipped.ROOT);
        assertThat(other.status()).isEqualTo(1);
        assertThat(other.out()).contains("waccPct: 6 -> 5.11");
    }

    @Test
    void eachFileIsStoredOnceAndWritersCanShareAFolder() throws IOException {
        List<Path> records = IntStream.range(0, 12)
                .parallel()
                .mapToObj(i -> record(Case.read(WACC).set("observations.0.creditSpreadBp", Integer.toString(100 + i))))
                .toList();
        assertThat(records)
                .doesNotHaveDuplicates()
                .allMatch(file -> Replay.asRecorded().of(file).verdict() == Replay.Verdict.HOLDS);
        assertThat(folder.resolve("objects").toFile().list())
                .hasSize(Shipped.regelwerk().rulebook().files().content().size());
    }

    @ParameterizedTest
    @CsvSource({
        "5.105, 5.205",
        "0.68, 0.58",
        "Support instruments, Support",
        "LAW, ASSUMED",
        "'\"format\": 1,', ''",
        "'\"seal\"', '\"Seal\"'",
        "'\"results\": {', '\"results\": ['"
    })
    void anAlteredRecordIsDetected(String text, String replacement) throws IOException {
        Path record = record(Case.read(WACC));
        Files.writeString(record, Files.readString(record).replace(text, replacement));
        Ran replay = regelwerk("replay", folder);
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out()).contains("the record was altered or damaged");
    }

    @Test
    void otherLineEndsAndAnotherNameAreNoAlteration() throws IOException {
        Path renamed = Files.writeString(
                folder.resolve("2024.json"),
                Files.readString(record(Case.read(WACC))).replace("\n", "\r\n"));
        assertThat(Replay.asRecorded().of(renamed))
                .matches(result -> result.verdict() == Replay.Verdict.HOLDS && result.compared() > 100);
    }

    @Test
    void anAlteredStoredFileIsDetectedAndTheNextRecordMendsIt() throws IOException {
        Path record = record(Case.read(WACC));
        Files.writeString(
                folder.resolve("objects")
                        .resolve(Shipped.regelwerk()
                                .rulebook()
                                .files()
                                .content()
                                .get("rules/wacc/peers.drl")
                                .sha256()),
                "//",
                StandardOpenOption.APPEND);
        assertThat(Replay.asRecorded().of(record).findings())
                .singleElement()
                .asString()
                .contains("the stored copy of rules/wacc/peers.drl was altered");
        record(Case.read(WACC));
        assertThat(Replay.asRecorded().of(record).findings()).isEmpty();
    }

    @Test
    void aLaterFormatAsksForALaterVersion() throws IOException {
        Path record = record(Case.read(WACC));
        Files.writeString(record, Files.readString(record).replace("\"format\": 1", "\"format\": 2"));
        assertThatThrownBy(() -> SealedRecord.read(record))
                .hasMessageContaining("the record has format 2, and this version reads up to 1");
    }

    @Test
    void aWriteThatFailsOrWasKilledDamagesNoEarlierRecord() throws IOException {
        Path record = record(Case.read(WACC));
        assertThatThrownBy(() -> WholeFile.write(record, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("cannot be written: No space left on device.");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("objects", record.getFileName().toString());
        Files.writeString(folder.resolve(".draft-left-by-a-killed-writer"), "{\"format\": 1, \"prod");
        assertThat(regelwerk("replay", folder).out()).contains("Hold: 1. Differ: 0. Refused: 0.");
    }

    private Path record(Case given) {
        return SealedRecord.write(folder, Shipped.regelwerk().determine(given), Shipped.regelwerk());
    }
}
