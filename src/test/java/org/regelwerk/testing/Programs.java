package org.regelwerk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs other programs. A test that needs one that is not installed is skipped. */
public final class Programs {
    private Programs() {}

    public static Path find(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), "needs " + names[0] + " on the PATH");
        return found.orElseThrow();
    }

    public static Ran run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path errors = Files.createTempFile("stderr", ".txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectError(errors.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Ran(process.waitFor(), out, new String(Files.readAllBytes(errors), UTF_8));
        } finally {
            Files.delete(errors);
        }
    }

    /** The command that runs a class of the product or the tests in a Java of its own. */
    public static Object[] java(List<String> options, Class<?> main, Object... arguments) {
        return Stream.of(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                        options,
                        List.of("-cp", classPath(), "-Dregelwerk.home=" + Shipped.ROOT, main.getName()),
                        List.of(arguments))
                .flatMap(List::stream)
                .toArray();
    }

    /** Has LibreOffice open a workbook, type into one cell, and save it where it is. */
    public static void typeInLibreOffice(Path workbook, String sheet, String cell, String typed, Path profile)
            throws IOException, InterruptedException {
        Path soffice = find("soffice", "libreoffice");
        String settings = "-env:UserInstallation=" + profile.toUri();
        Path macros = profile.resolve("user/basic/Standard/Module1.xba");
        if (!Files.exists(macros)) {
            run(Files.createDirectories(profile), Map.of(), soffice, settings, "--headless", "--terminate_after_init");
        }
        Files.writeString(macros, """
                <script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
                Sub Edit
                  book = StarDesktop.loadComponentFromURL("%s", "_blank", 0, Array())
                  book.Sheets.getByName("%s").getCellRangeByName("%s").Formula = "%s"
                  book.store()
                  book.close(True)
                End Sub
                </script:module>""".formatted(workbook.toUri(), sheet, cell, typed));
        assertThat(run(profile, Map.of(), soffice, settings, "--headless", "macro:///Standard.Module1.Edit")
                        .status())
                .isZero();
    }

    /** Opens the workbooks in LibreOffice, and saves them from there into a folder. */
    public static void saveInLibreOffice(List<Path> workbooks, Path into) throws IOException, InterruptedException {
        Files.createDirectories(into);
        List<Object> command = new ArrayList<>(List.of(
                find("soffice", "libreoffice"),
                "-env:UserInstallation="
                        + Shipped.ROOT
                                .resolve("target/libreoffice" + System.getProperty("fork", ""))
                                .toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                into));
        command.addAll(workbooks);
        assertThat(run(into, Map.of(), command.toArray()).status()).isZero();
    }

    /** That of the tests, which holds in any working folder. */
    public static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
