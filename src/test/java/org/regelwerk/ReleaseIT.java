package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.core.Product;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** Runs after packaging, on what the build made. */
class ReleaseIT {
    private static final String NAME = "regelwerk-" + Product.version();

    @Test
    void theZipRunsReadOnlyFromAPathWithSpacesThroughALinkOnABareRuntime(@TempDir Path folder) throws Exception {
        Path home =
                Files.createDirectories(folder.resolve("Programme für alle")).resolve(NAME);
        assertThat(Programs.run(
                                home.getParent(),
                                Map.of(),
                                Programs.find("unzip"),
                                "-q",
                                Shipped.ROOT.resolve("target/" + NAME + ".zip"))
                        .status())
                .isZero();
        Path link = Files.createSymbolicLink(folder.resolve("rw"), folder.relativize(home.resolve("regelwerk")));
        List<String> before = contents(home);
        setWritable(home, false);
        try {
            // Without the compiler's module, the JDK is what a runtime alone has.
            Map<String, String> environment = Map.of(
                    "XDG_CACHE_HOME",
                    folder.resolve("cache").toString(),
                    "JAVA_HOME",
                    System.getProperty("java.home"),
                    "LC_ALL",
                    "C",
                    "REGELWERK_OPTS",
                    "--limit-modules java.se,jdk.unsupported,jdk.charsets");
            Ran run = Programs.run(
                    folder, environment, link, "run", home.resolve("cases/published/wacc-support-2024.yaml"));
            assertThat(run.err()).isEmpty();
            assertThat(run.out()).contains("Large hydro: the WACC from data year 2023 is 5.11 %");
            Ran workbook = Programs.run(
                    folder,
                    environment,
                    link,
                    "run",
                    home.resolve("cases/examples/hydro-cascade-synthetic.yaml"),
                    "--out",
                    "cascade.xlsx");
            assertThat(workbook.status()).as(workbook.err()).isZero();
            assertThat(contents(home)).isEqualTo(before);
        } finally {
            setWritable(home, true);
        }
    }

    @Test
    void theLibraryComesWithItsSourcesAndItsJavadoc() throws IOException {
        for (String part : List.of(
                ".jar:org/regelwerk/Regelwerk.class",
                ".jar:META-INF/kmodule.xml",
                "-sources.jar:org/regelwerk/Regelwerk.java",
                "-javadoc.jar:org/regelwerk/Regelwerk.html")) {
            String[] jarAndEntry = part.split(":", 2);
            try (var jar = new java.util.zip.ZipFile("target/" + NAME + jarAndEntry[0])) {
                assertThat(jar.getEntry(jarAndEntry[1])).as(part).isNotNull();
            }
        }
    }

    private static List<String> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    private static void setWritable(Path folder, boolean writable) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(
                    file -> assertThat(file.toFile().setWritable(writable)).isTrue());
        }
    }
}
