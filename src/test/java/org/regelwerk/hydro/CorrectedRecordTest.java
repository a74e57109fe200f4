package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.archive.Replay;
import org.regelwerk.testing.Shipped;

/** A record that release 1 sealed, of a storage plant that holds a reserve and was allowed downward control. */
class CorrectedRecordTest {
    private static final Path RECORDS = Shipped.ROOT.resolve("src/test/resources/records");
    private static final String RECORD = "hydro-revenue-98f337748233c8bd.record.json";

    @Test
    void aReplayNamesBothCorrections(@TempDir Path folder) throws IOException {
        Path objects = Files.createDirectory(folder.resolve("objects"));
        for (String fixtures : List.of("format-1", "../corrected-record")) {
            try (Stream<Path> files = Files.list(RECORDS.resolve(fixtures).resolve("objects"))) {
                for (Path file : files.toList()) {
                    Files.copy(file, objects.resolve(file.getFileName()));
                }
            }
        }

        Replay.Result result = Replay.asRecorded()
                .of(Files.copy(RECORDS.resolve("../corrected-record").resolve(RECORD), folder.resolve(RECORD)));

        assertThat(result.findings().toString())
                .contains(
                        "reserveEur: 100,000 -> 1,000,000",
                        "paid in full",
                        "ancillary.SRL_DOWN.counted: yes -> no",
                        "least output");
    }
}
