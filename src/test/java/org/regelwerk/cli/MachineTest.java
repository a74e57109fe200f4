package org.regelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** The command in a Java of its own, on a machine that lacks something. */
@Tag("slow")
class MachineTest {
    private static final Path CASCADE = Shipped.ROOT.resolve("cases/examples/hydro-cascade-synthetic.yaml");
    private static final Path WACC = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");

    @TempDir
    Path folder;

    private static Object[] command(String option, Object... arguments) {
        return Programs.java(List.of("-XX:TieredStopAtLevel=1", option), Main.class, arguments);
    }

    private Ran run(Object... command) throws Exception {
        return Programs.run(folder, Map.of(), command);
    }

    private Path register(int rows) throws IOException {
        return Files.writeString(folder.resolve("rows.csv"), "observations.0.unleveredBeta\n" + "0.6\n".repeat(rows));
    }

    @Test
    void withoutOrToolsACoupledCascadeIsRefused() throws Exception {
        Object[] command = Stream.of(command("-Xmx512m", "run", CASCADE, "--set", "approach=COUPLED"))
                .map(word -> word.toString().replaceAll("[^:;]*ortools[^:;]*[:;]?", ""))
                .toArray();
        Ran ran = run(command);
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("approach", "native library of OR-Tools", "SEPARATE or AGGREGATED");
    }

    @Test
    void whatNeedsTheTemporaryFolderNamesIt() throws Exception {
        Path file = Files.createFile(folder.resolve("no-folder"));
        String option = "-Djava.io.tmpdir=" + file;
        for (Ran ran : List.of(
                run(command(option, "run", CASCADE, "--set", "approach=COUPLED")),
                run(command(option, "batch", WACC, register(1), "--out", "rows.xlsx")))) {
            assertThat(ran.status()).isEqualTo(2);
            assertThat(ran.err()).contains(file.toString(), "temporary folder");
        }
    }

    @Test
    void aBatchThatIsStoppedLeavesNoRowsBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Process batch = new ProcessBuilder(Stream.of(command(
                                "-Djava.io.tmpdir=" + temporary,
                                "batch",
                                WACC,
                                register(2_000_000),
                                "--out",
                                folder.resolve("rows.xlsx")))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (FileUtils.sizeOfDirectory(temporary.toFile()) == 0) {
                assertThat(batch.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
            }
        } finally {
            batch.destroy();
            batch.waitFor();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aCaseThatExhaustsTheHeapHasItsLineLikeTheOthers() throws Exception {
        Files.write(folder.resolve("huge.csv"), new byte[150 << 20]);
        Path huge = Files.writeString(
                folder.resolve("huge.yaml"), Files.readString(CASCADE).replaceFirst("data/\\S+", "huge.csv"));
        Ran ran = run(command("-Xmx128m", "run", WACC, huge, "--format", "jsonl"));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("5.105"),
                        second -> assertThat(second).contains("huge.yaml", "ran out of memory"));
    }

    @Test
    void onAFullDiskInitLeavesNothing() throws Exception {
        Ran ran = run(Stream.concat(
                        Stream.of(Programs.find("sh"), "-c", "trap '' XFSZ; ulimit -f 100; exec \"$@\"", "sh"),
                        Stream.of(command("-XX:-UsePerfData", "init", "draft")))
                .toArray());
        assertThat(ran.err()).contains("cannot be written");
        assertThat(folder).isEmptyDirectory();
    }
}
