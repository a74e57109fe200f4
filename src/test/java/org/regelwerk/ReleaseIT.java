package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.core.Product;
import org.regelwerk.core.WholeFile;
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
            assertTheArchiveIsKeptUnlessDamaged(folder, environment, link);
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

    private static void assertTheArchiveIsKeptUnlessDamaged(Path folder, Map<String, String> environment, Path launcher)
            throws Exception {
        Path cache = folder.resolve("cache/regelwerk");
        List<Path> made = archives(cache);
        assertThat(made).hasSize(1);
        long at = made.get(0).toFile().lastModified();
        Map<String, String> elsewhere = new HashMap<>(environment);
        elsewhere.putAll(Map.of("TZ", "Pacific/Auckland", "REGELWERK_OPTS", ""));
        assertThat(Programs.run(folder, elsewhere, launcher, "--version").status())
                .isZero();
        assertThat(archives(cache)).isEqualTo(made);
        assertThat(made.get(0).toFile().lastModified()).isEqualTo(at);

        for (boolean cut : List.of(true, false)) {
            try (RandomAccessFile archive =
                    new RandomAccessFile(archives(cache).get(0).toFile(), "rw")) {
                if (cut) {
                    archive.setLength(archive.length() / 2);
                } else {
                    archive.seek(archive.length() / 4);
                    archive.write(new byte[(int) archive.length() / 2]);
                }
            }
            assertThat(Programs.run(folder, elsewhere, launcher, "--version").out())
                    .startsWith("Regelwerk");
        }
    }

    private static List<Path> archives(Path cache) throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    void theZipNamesEachBundledComponentWithItsLicence() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target/" + NAME + ".zip"))) {
            Path home = zip.getPath(NAME);
            String listed = Files.readString(home.resolve("licences/THIRD-PARTY.txt"));
            JsonNode bom = new ObjectMapper().readTree(Files.readString(home.resolve("bom.cdx.json")));
            assertThat(bom.get("components")).hasSizeGreaterThan(60).allSatisfy(component -> {
                assertThat(component.get("licenses")).isNotEmpty();
                assertThat(listed)
                        .contains(":" + component.get("name").asText() + ":"
                                + component.get("version").asText());
            });
            assertThat(home.resolve("licences/NOTICE.md"))
                    .content()
                    .contains("XStream", "ANTLR", "Protocol Buffers", "COIN-OR");
            assertThat(home.resolve("licences/texts/EPL-2.0.txt")).content().contains("Eclipse Public License");
            assertThat(home.resolve("licences/carried"))
                    .isDirectoryRecursivelyContaining("glob:**/poi-5*/META-INF/NOTICE");
            assertThat(home.resolve("README.md")).content().contains("needs a checkout");
        }
    }

    @Test
    void aQuickBuildHasNeitherSessionsNorTheirRules(@TempDir Path classes) throws IOException {
        List<Path> stale = List.of(classes.resolve("META-INF/kmodule.xml"), classes.resolve("org/old.drl"));
        stale.forEach(file -> WholeFile.write(file, new byte[1]));
        Packaging.main(new String[] {Shipped.ROOT.toString(), classes.toString(), "true"});
        assertThat(stale).noneMatch(Files::exists);
    }
}
