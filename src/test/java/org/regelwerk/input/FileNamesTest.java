package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.WholeFile;

class FileNamesTest {
    private static final String COMPOSED = "Z\u00fcrich";
    private static final String DECOMPOSED = "Zu\u0308rich";

    private static DataFile file(String name) {
        return new DataFile(name, name.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({COMPOSED + "," + DECOMPOSED, DECOMPOSED + "," + COMPOSED})
    void eitherFormIsFoundAndTheExactOneFirst(String named, String stored, @TempDir Path folder) throws IOException {
        assertThat(CaseFiles.only(Map.of(stored, file(stored)))
                        .open("data/" + named, Limit.CASE_BYTES)
                        .name())
                .isEqualTo(stored);
        assertThat(CaseFiles.only(Map.of(stored, file(stored), named, file(named)))
                        .open(named, Limit.CASE_BYTES)
                        .name())
                .isEqualTo(named);

        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale");
        WholeFile.write(folder.resolve(stored).resolve(stored + ".csv"), new byte[] {1});
        assertThat(CaseFiles.in(folder)
                        .open(named + "/" + named + ".csv", Limit.CASE_BYTES)
                        .bytes())
                .containsExactly(1);
        WholeFile.write(folder.resolve(named).resolve(named + ".csv"), new byte[] {2});
        assertThat(CaseFiles.in(folder)
                        .open(named + "/" + named + ".csv", Limit.CASE_BYTES)
                        .bytes())
                .containsExactly(2);
    }
}
