package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.Calculators;
import org.regelwerk.rates.PublishedRates;
import org.regelwerk.testing.EditedRulebook;

class CacheTest {
    @TempDir
    Path folder;

    @Test
    void anEditCompilesOnlyItsOwnTable(@TempDir Path rulebook) throws IOException {
        EditedRulebook copy = EditedRulebook.copyTo(rulebook);
        prepare(rulebook);
        int compiled = entries(".rules").size();
        prepare(copy.set("Published rates", "D11", 4.99).folder());
        assertThat(entries(".rules")).hasSize(compiled + 1);
    }

    @Test
    void aDamagedEntryIsMadeAgain() throws IOException {
        assertThat(get("first")).isEqualTo("first");
        assertThat(get("second")).isEqualTo("first");
        Path entry = entries(".text").get(0);
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length - 1]++;
        Files.write(entry, bytes);
        assertThat(get("third")).isEqualTo("third");
        Files.write(entry, new byte[3]);
        assertThat(get("fourth")).isEqualTo("fourth");
    }

    @Test
    void whatOthersCouldHaveWrittenIsNotUsed() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX permissions");
        get("planted");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(get("fresh")).isEqualTo("fresh");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFolderThatCannotBeMadeCostsOnlyTime() throws IOException {
        Cache none = new Cache(Files.writeString(folder.resolve("file"), "").resolve("cache"));
        assertThat(none.get("text", "key", () -> new byte[] {7})).containsExactly(7);
    }

    private void prepare(Path rulebook) {
        new Rulebook(
                        RulebookFiles.in(rulebook),
                        () -> Calculators.catalogue(RulebookFiles.in(rulebook)),
                        new Cache(folder))
                .prepare(PublishedRates.TOPIC);
    }

    private String get(String made) {
        return new String(new Cache(folder).get("text", "key", () -> made.getBytes(UTF_8)), UTF_8);
    }

    private List<Path> entries(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
