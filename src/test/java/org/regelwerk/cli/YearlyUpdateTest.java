package org.regelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** Performs the steps of the manual's page on the yearly update: its commands, as they stand there, and its edits. */
@Tag("slow")
class YearlyUpdateTest {
    private static final String RATES = "Published rates";
    private static final String DEBT = "Published cost of debt";

    @TempDir
    Path folder;

    @Test
    void theUpdateOf2026GoesAsThePageSays() throws IOException {
        String text = Files.readString(Shipped.ROOT.resolve("docs/yearly-update-commands.md"));
        Iterator<String> commands =
                text.lines().filter(line -> line.startsWith("regelwerk ")).iterator();
        EditedRulebook before = new EditedRulebook(folder.resolve("before"));
        EditedRulebook draft = new EditedRulebook(folder.resolve("draft"));

        step(commands, 0);
        before.edit(
                RATES, sheet -> IntStream.rangeClosed(32, 36).forEach(row -> sheet.removeRow(sheet.getRow(row - 1))));
        before.edit(DEBT, sheet -> sheet.removeRow(sheet.getRow(14)));
        step(commands, 0);
        assertThat(text).contains(lineWith("2025. ", step(commands, 0).out()));
        assertThat(step(commands, 2).err()).contains("Published rates", "2025");

        String source = "UVEK, rates for 2026";
        draft.append(RATES, 2026, 2026, "HYDRO", 4.28, source, "ASSUMED")
                .append(RATES, 2026, 2026, "BIOMASS", 4.28, source, "ASSUMED")
                .append(RATES, 2026, 2026, "ALPINE_PV", 4.28, source, "PUBLISHED")
                .append(RATES, 2025, 2026, "PV", 3.75, source, "PUBLISHED")
                .append(RATES, 2026, 2026, "GEOTHERMAL, WIND", "none", source, "ASSUMED")
                .append(DEBT, 2026, 2026, 1.75, source, "ASSUMED");
        assertThat(text).contains(lineWith("A35", step(commands, 1).out()));
        draft.set(RATES, "A35", 2026);
        step(commands, 0);

        assertThat(text)
                .contains(step(commands, 1)
                        .out()
                        .lines()
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .replaceFirst(".*?\\. ", ""));
        step(commands, 0);
        assertThat(step(commands, 0).out()).contains("4.28 %", "D32");
        step(commands, 0);
        step(commands, 0);
        assertThat(commands).isExhausted();
    }

    private Ran step(Iterator<String> commands, int status) {
        String command = commands.next();
        Ran ran = Ran.regelwerk(Stream.of(command.split(" "))
                .skip(1)
                .map(word -> word.matches("(before|draft|records|report)([/.].*)?") ? folder.resolve(word) : word)
                .toArray());
        assertThat(ran.status()).as(command + "\n" + ran.err()).isEqualTo(status);
        return ran;
    }

    private static String lineWith(String part, String output) {
        return output.lines().filter(line -> line.contains(part)).findFirst().orElseThrow();
    }
}
