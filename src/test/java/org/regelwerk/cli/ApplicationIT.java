package org.regelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.report.Format;
import org.regelwerk.testing.Caller;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Started;

/** The application folder that the profile "application" builds, on a machine whose PATH has no Java. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "application", matches = ".+")
class ApplicationIT {

    @TempDir
    Path home;

    @Test
    void itOpensTheBrowserOnANewWorkspaceAndCompilesSolvesAndReportsOnItsOwnRuntime() throws Exception {
        Path programs = Path.of(System.getProperty("application"), "Regelwerk/bin");
        Path opened = Started.opener(home.resolve("bin"));
        Path office = home.resolve("office");
        Map<String, String> environment = Map.of(
                "PATH", home.resolve("bin").toString(),
                "JAVA_HOME", "",
                "DISPLAY", "",
                "LC_ALL", "C.UTF-8",
                "XDG_CACHE_HOME", home.resolve("cache").toString());

        try (Started application =
                Started.by(home.resolve("log"), environment, programs.resolve("Regelwerk"), office)) {
            Caller caller = new Caller(application.entrance());
            Started.await(() -> Started.text(opened).endsWith("\n"));
            assertThat(opened).content().isEqualTo(application.entrance() + "\n");
            assertThat(Started.text(Path.of("/proc/" + application.process().pid() + "/maps"))
                            .lines()
                            .filter(line -> line.endsWith("libjvm.so")))
                    .isNotEmpty()
                    .allMatch(line -> line.contains("Regelwerk/lib/runtime"));

            String wacc = Files.readString(office.resolve("cases/published/wacc-support-2024.yaml"));
            new EditedRulebook(office).set("Beta offsets", "E18", 0.2);
            assertThat(caller.post("/api/determinations?format=text", "case", wacc)
                            .text())
                    .containsPattern("Geothermal +6.02 +%");
            for (Format format : Format.values()) {
                assertThat(caller.post("/api/determinations?format=" + format, "case", wacc)
                                .status())
                        .isEqualTo(200);
            }
        }
        Ran cascade = Programs.run(
                office,
                environment,
                programs.resolve("regelwerk-cli"),
                "run",
                "cases/examples/hydro-cascade-synthetic.yaml",
                "--set",
                "approach=COUPLED");
        assertThat(cascade.status()).as(cascade.err()).isZero();
    }
}
